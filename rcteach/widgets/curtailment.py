"""The ends of a secondary beam's bars under sliders, with its material diagram."""

import html

import ipywidgets

from rcteach.derivation.pages import HtmlPage, page_for
from rcteach.derivation.pages.html import STYLE as WORKING_STYLE
from rcteach.drawing import Picture
from rcteach.errors import bad_input
from rcteach.project.choices import CHOICES
from rcteach.project.drawings.elevation import elevation
from rcteach.project.result import Project
from rcteach.project.schedule import secondary
from rcteach.text import Text, _
from rcteach.text.message import USUAL_SYMBOLS
from rcteach.widgets.explorer import Live

_ENDS = ("cut_b_left", "cut_b_right", "cut_c")
_SHORTEST, _STEP = 300, 50


class CurtailmentExplorer(Live):
    """`project` is the present design, and `controls` holds the slider of each end."""

    def __init__(self, project: Project) -> None:
        if not isinstance(project, Project):
            raise bad_input("project", project, _("give a project from rcteach.floor.project."))
        project.require_complete()
        super().__init__()
        self._moved = _ENDS[1]
        self._page = page_for(HtmlPage, self._language, USUAL_SYMBOLS)
        # Every other choice is held, or the program would mend a short bar with other steel.
        self.project = project.choose(**project.choices)
        longest = int(700 * project.choices["span"]) // _STEP * _STEP
        self.controls, boxes = {}, []
        for name in _ENDS:
            start = project.choices[name]
            slider = self.controls[name] = ipywidgets.IntSlider(
                start, min=min(_SHORTEST, start), max=max(longest, start), step=_STEP
            )
            slider.layout.width = "auto"
            slider.add_class(f"rcteach-input-{name}")
            slider.observe(lambda change, name=name: self._move(name, change["new"]), "value")
            words = Text("{what}, {unit}").fill(
                what=CHOICES[name].meaning, unit=CHOICES[name].unit.label
            )
            label = ipywidgets.HTML(self._page.words(words))
            boxes.append(ipywidgets.VBox([label, slider], layout={"width": "290px"}))
        self._working = ipywidgets.HTML()
        controls = ipywidgets.HBox(boxes).add_class("rcteach-controls").add_class("rcteach-sliders")
        style = f"<style>{WORKING_STYLE}</style>"
        self._stack(controls, self._picture, self._result, self._working, style=style)
        self._show()

    def _move(self, name: str, value: int) -> None:
        self.project, self._moved = self.project.choose(**{name: value}), name
        self._show()

    def picture(self) -> Picture:
        return elevation(secondary(self.project.run), drawn_out=False)

    def _verdict(self) -> Text:
        work = self.project["cut_diagram"]
        if work.passed:
            return _("The envelope is covered everywhere")
        message = _(
            "At {x} mm from the wall the shifted envelope asks for {asked} kN·m, and the bars "
            "give {given}."
        )
        return message.fill(x=work["x"], asked=round(work["M_Ed"], 1), given=round(work["M_Rd"], 1))

    def _show(self) -> None:
        self._picture.value = self.picture().as_inline_html(self._language)
        look = "" if self.project["cut_diagram"].passed else ' class="rcteach-alert"'
        self._result.value = f"<p{look}>{html.escape(self._verdict().render(self._language))}</p>"
        working = self.project[self._moved].excerpt("x_th", "long_enough")
        self._working.value = working.render(HtmlPage, self._language)

    def __repr__(self) -> str:
        return str(self._verdict())

    def _still(self) -> list[str]:
        return [self.picture()._repr_markdown_(), repr(self)]
