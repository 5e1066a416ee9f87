"""A calculation under sliders: its picture, result and working change together."""

import html
from collections.abc import Mapping, Sequence
from typing import Any

import ipywidgets

from rcteach.derivation import Calculation, Derivation
from rcteach.derivation.inputs import RulesInput
from rcteach.derivation.pages import MathJaxPage, page_for
from rcteach.derivation.steps import Entry, Step, Tone, is_given, role_of
from rcteach.errors import InputError, bad_input
from rcteach.text import _, current_language, in_language
from rcteach.widgets.controls import Control

Controls = Sequence[str] | Mapping[str, tuple[object, object] | None] | None

STYLE = """<style>
.rcteach-explorer { font-size: 16px; }
.rcteach-explorer .widget-html-content, .rcteach-explorer .widget-htmlmath-content {
  font-size: 16px; line-height: 1.35; min-width: 0; }
.rcteach-controls { flex-flow: row wrap; gap: 0 14px; }
.rcteach-control { width: 176px; overflow: visible; }
.rcteach-control .widget-html { margin: 0 2px; height: 26px; overflow: visible; }
.rcteach-explorer .widget-html p { margin: 4px 0; }
.rcteach-picture svg { max-width: 100%; height: auto; display: block; }
.rcteach-stale { opacity: 0.25; }
.rcteach-result .widget-html-content { font-size: 20px; }
.rcteach-alert { border-left: 4px solid #D55E00; padding-left: 8px; font-size: 16px; }
.rcteach-step { margin: 2px 0 8px; }
.rcteach-step mjx-container[display] { text-align: left !important;
  margin: 3px 0 3px 1em !important; overflow: auto hidden; }
.rcteach-source { opacity: 0.65; font-size: 85%; }
.rcteach-working ul { margin: 2px 0 6px; }
</style>"""


class Live:
    """Live in Jupyter; in the book, and before a kernel runs, its `_still` parts in Markdown."""

    _hint = _("Run this cell in JupyterLab to move the sliders.")

    def __init__(self) -> None:
        self._language = current_language()
        self._picture = ipywidgets.HTML().add_class("rcteach-picture")
        self._result = ipywidgets.HTML().add_class("rcteach-result")

    def _stack(self, *parts: ipywidgets.Widget, style: str = "") -> None:
        self.widget = ipywidgets.VBox([ipywidgets.HTML(STYLE + style), *parts])
        self.widget.add_class("rcteach-explorer")

    def _summarised(self, work: Derivation) -> MathJaxPage:
        page = page_for(MathJaxPage, self._language, work.symbols)
        assert isinstance(page, MathJaxPage)
        picture = work.illustration
        self._picture.value = picture.as_inline_html(self._language) if picture else ""
        self._result.value = page.summary(work.entries, work.results, [*work.found.values()])
        return page

    def _failed(self, error: InputError | None, working: ipywidgets.Widget) -> bool:
        for view in (self._picture, working):
            (view.add_class if error else view.remove_class)("rcteach-stale")
        if error:
            with in_language(self._language):
                self._result.value = f'<p class="rcteach-alert">{html.escape(str(error))}</p>'
        return error is not None

    def _still(self) -> list[str]:
        return []

    def _repr_mimebundle_(self, **options: Any) -> dict[str, Any]:
        markdown = "\n\n".join([*self._still(), f"*{self._hint}*"]).strip()
        still = {"text/plain": repr(self), "text/markdown": markdown}
        return {**self.widget._repr_mimebundle_(**options), **still}


class Explorer(Live):
    """`work` is the present result, and `controls` holds each input's ipywidgets control."""

    def __init__(
        self, calculation: Calculation, inputs: Mapping[str, Any], controls: Controls
    ) -> None:
        super().__init__()
        self._calculation = calculation
        required = {name for name, each in calculation.inputs.items() if each.required}
        example = {name: each for name, each in calculation.example.items() if name in required}
        self.work: Derivation = calculation(
            **{**(example if inputs else calculation.example), **inputs}
        )
        self.error: InputError | None = None
        self._inputs, self._assume = dict(self.work.inputs), inputs.get("assume") or {}
        self._controls = [
            Control(name, calculation.inputs[name].declared, self.work, ends, self._recompute)
            for name, ends in self._wanted(controls).items()
        ]
        self.controls = {control.name: control.widget for control in self._controls}
        self._working = ipywidgets.VBox().add_class("rcteach-working")
        self._sections: list[ipywidgets.HTMLMath] = []
        titles = [str(_("Earlier steps"))]
        self._earlier = ipywidgets.Accordion([ipywidgets.VBox()], titles=titles)
        boxes = ipywidgets.HBox([control.box for control in self._controls])
        boxes.add_class("rcteach-controls").add_class("rcteach-sliders")
        self._stack(boxes, self._picture, self._result, self._working)
        self._show()

    def _wanted(self, controls: Controls) -> Mapping[str, tuple[object, object] | None]:
        if not isinstance(controls, Mapping):
            names = [controls] if isinstance(controls, str) else controls
            controls = dict.fromkeys(self._inputs if names is None else names)
        for name in controls:
            self._calculation.check_name(name)
            if name not in self._inputs:
                raise bad_input("controls", name, _("give this input a starting value too."))
        return controls

    def _recompute(self, changed: Control) -> None:
        self._inputs[changed.name] = changed.value
        if isinstance(changed.declared, RulesInput):
            rules = self._calculation.rules_for(self._inputs)
            for control in self._controls:
                control.offer_choices_of(rules)
        try:
            self.work, self.error = self._calculation.run(self._inputs, self._assume), None
        except InputError as error:
            self.error = error
        with in_language(self._language):
            self._show()

    def _show(self) -> None:
        if self._failed(self.error, self._working):
            return
        work, page = self.work, self._summarised(self.work)
        # One widget a section: the browser then typesets only the sections that changed.
        sections = sections_of(work.entries)
        self._sections += [ipywidgets.HTMLMath() for _extra in sections[len(self._sections) :]]
        for view, section in zip(self._sections, sections, strict=False):
            view.value = page.render(None, section, ())
        # What only prepares the result is folded away, to keep the rest in view of the picture.
        main = _main_section(sections, work.results)
        self._earlier.children[0].children = self._sections[:main]
        folded = [self._earlier] if main else []
        self._working.children = folded + self._sections[main : len(sections)]

    def __repr__(self) -> str:
        return repr(self.work.summary())

    def _still(self) -> list[str]:
        picture = self.work.illustration
        return [picture._repr_markdown_() if picture else "", self.work.summary().to_markdown()]


def sections_of(entries: Sequence[Entry]) -> list[list[Entry]]:
    """The working by heading, without the inputs and warnings that are on show above it."""
    sections: list[list[Entry]] = []
    for entry in entries:
        role = role_of(entry)
        if role is Tone.HEADING:
            sections.append([entry])
        elif not is_given(entry) and role is not Tone.WARNING:
            sections[-1].append(entry)
    return [section for section in sections if len(section) > 1]


def _main_section(sections: Sequence[Sequence[Entry]], results: Sequence[Step]) -> int:
    holding = (i for i, section in enumerate(sections) if any(r in section for r in results))
    return next(holding, 0)
