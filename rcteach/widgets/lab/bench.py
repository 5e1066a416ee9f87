"""The test itself: a prediction, then the rig, its plot and its log, step by step."""

import html
from collections.abc import Callable

import ipywidgets

from rcteach.derivation.pages import HtmlPage, page_for
from rcteach.derivation.printable import Document
from rcteach.drawing import Picture
from rcteach.errors import InputError
from rcteach.labs import report
from rcteach.labs.journal import Readings, symbol
from rcteach.labs.plots import BENCH_SIZE, Plot, Series
from rcteach.text import Text, _, current_language, in_language
from rcteach.widgets.fields import answer_field, form_box
from rcteach.widgets.lab.sitting import Sitting

# The reversed column keeps the newest row of a long log in view.
_STYLE = """<style>
.rcteach-form .rcteach-rig svg { max-width: 100%; height: auto; }
.rcteach-log { overflow: auto; }
.rcteach-growing { max-height: 360px; display: flex; flex-direction: column-reverse; }
.rcteach-log .rcteach-table td, .rcteach-log .rcteach-table th { padding: 1px 7px;
  text-align: right; white-space: nowrap; line-height: 1.5; }
.rcteach-log th { position: sticky; top: 0; background: var(--jp-layout-color1, white); }
</style>"""


def _show(view: ipywidgets.HTML, picture: Picture) -> None:
    """It may shrink by a quarter, so that rig and plot stay side by side on a laptop."""
    view.value = picture.as_inline_html(current_language())
    view.layout.flex = f"1 1 {0.75 * picture.width:.0f}px"
    view.layout.max_width = f"{picture.width:.0f}px"


class Panel:
    """A part of a lab's notebook. What its buttons have to say appears in `message`."""

    def __init__(self, sitting: Sitting) -> None:
        self.sitting, self.message = sitting, ipywidgets.HTML()
        self.buttons: dict[str, ipywidgets.Button] = {}
        self._page = page_for(HtmlPage, sitting.language, sitting.lab.code.symbols)

    def _button(
        self, name: str, label: Text, action: Callable[[], Text | None], **look: str
    ) -> ipywidgets.Button:
        whole = {"width": "auto", "flex": "none"}
        button = ipywidgets.Button(description=str(label), layout=whole, **look)
        button.on_click(lambda _button: self._attempt(action))
        self.buttons[name] = button
        return button

    def _attempt(self, action: Callable[[], Text | None]) -> None:
        with in_language(self.sitting.language):
            try:
                said = action()
            except InputError as error:
                self.message.value = f'<p class="rcteach-alert">{html.escape(str(error))}</p>'
            else:
                self.message.value = self._page.paragraph(self._page.words(said)) if said else ""

    def _follow(self, refresh: Callable[[], None]) -> None:
        self.sitting.listeners.append(refresh)
        with in_language(self.sitting.language):
            refresh()


class Bench(Panel):
    def __init__(self, sitting: Sitting) -> None:
        super().__init__(sitting)
        quantity, words = sitting.lab.predicted, self._page.words
        prompt = _("Predict before you load. {meaning}:").fill(meaning=quantity.meaning)
        self.guess, row = answer_field("prediction", f"{words(prompt)} {words(symbol(quantity))} =")
        self.guess.layout.width = "110px"
        record = self._button("predict", _("Record the prediction"), self._predict)
        row.children += (ipywidgets.HTML(words(quantity.unit.label)), record)
        self.status, self.rig, self.plot, self.advice = (ipywidgets.HTML() for _view in range(4))
        widest = max(len(log.columns) for log in sitting.lab.journal.logs)
        self.log = ipywidgets.HTML(layout={"flex": f"1 1 {72 * widest + 90}px", "min_width": "0"})
        controls = [
            self._button("next", _("Next step"), lambda: sitting.load(1), button_style="primary"),
            self._button("end", _("To the end"), sitting.load),
            self._button("log", _("Save the log as XLSX"), self._save_log),
            self.status,
        ]
        views = [self.rig.add_class("rcteach-rig"), self.plot.add_class("rcteach-rig"), self.log]
        self.widget = form_box(
            ipywidgets.HTML(_STYLE),
            row,
            ipywidgets.HBox(controls),
            self.message,
            ipywidgets.HBox(views, layout={"flex_flow": "row wrap", "align_items": "flex-start"}),
            self.advice,
        )
        self._follow(self._refresh)

    def _predict(self) -> None:
        self.sitting.predict(self.guess.value)

    def _save_log(self) -> Text:
        return _("Saved {path}").fill(path=str(self.sitting.save_log()))

    def _refresh(self) -> None:
        sitting, lab = self.sitting, self.sitting.lab
        try:
            readings, step, guess = sitting.readings, sitting.step, sitting.prediction
        except InputError as error:
            self.status.value = html.escape(str(error))
            for control in (self.guess, *self.buttons.values()):
                control.disabled = True
            return
        if guess is not None:
            self.guess.value = str(Text("{value}").fill(value=guess))
        self.guess.disabled = self.buttons["predict"].disabled = sitting.is_live and step > 0
        for name in ("next", "end"):
            self.buttons[name].disabled = guess is None or sitting.finished
        self.buttons["log"].disabled = not step
        state = _("The test is over") if sitting.finished else _("Step {step}").fill(step=step)
        source = report.source(lab, sitting.sheet.simulated)
        self.status.value = self._page.words(Text("{a}. {b}.").fill(a=state, b=source))
        seen = sitting.seen
        _show(self.rig, lab.picture(readings, step))
        _show(self.plot, self._trace(seen, guess).picture(BENCH_SIZE))
        logs = Document(None, list(report.logs(lab, seen))).render(HtmlPage, sitting.language)
        look = "rcteach-log" if sitting.finished else "rcteach-log rcteach-growing"
        self.log.value = f'<div class="{look}"><div>{logs}</div></div>'
        rows = report.rows_to_use(sitting.work()) if sitting.finished else None
        self.advice.value = rows.render(HtmlPage, sitting.language) if rows else ""

    def _trace(self, seen: Readings, guess: float | None) -> Plot:
        plot = self.sitting.lab.trace(seen)
        if guess is None:
            return plot
        reach = max((x for each in plot.series for x, _y in each.points), default=0)
        level = Series([(0, guess), (max(reach, 0.1), guess)], _("Your prediction"), "theory")
        return plot._replace(series=[*plot.series, level])
