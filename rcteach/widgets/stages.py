"""A beam under a load slider: it cracks, yields and fails."""

import re
from typing import Any

import ipywidgets

from rcteach.derivation import Derivation, Number, Quantity, units
from rcteach.derivation.pages import MathJaxPage, page_for
from rcteach.derivation.steps import Entry, warnings_in
from rcteach.drawing import Picture
from rcteach.errors import InputError
from rcteach.members import stages
from rcteach.sections.beam import Beam
from rcteach.sections.materials import read_word
from rcteach.sections.reading import SIZE, read
from rcteach.sections.results import State
from rcteach.sections.section import Section
from rcteach.text import Text, _, listed
from rcteach.text.markup import HTML, MARKDOWN
from rcteach.widgets.controls import Control
from rcteach.widgets.explorer import Live, sections_of

_STOPS = 200  # of the load slider: the steel yields only in the last few per cent
_FRAME = 120  # milliseconds between stops while it plays
_CURVE_POINTS = 60
_SPAN = Number(Quantity("span", units.m, ""), (1, 30), least=0.5, most=50)
_LOAD = Number(Quantity("load", units.percent, ""), (0, 100), least=0, most=100)
_RANGES = {"b": (150, 600), "h": (250, 900), "A_s": (0, 8000), "concrete": None}
_TENSION = {"brittle": _("brittle"), "plastic": _("plastic")}

_HAPPENING = {
    "Ia": _("The whole section works, and is nearly elastic."),
    "Ib": _("The concrete at the bottom is close to cracking."),
    "II": _("At each crack the steel has taken over the tension."),
}
_YIELDING = _("The steel yields: the beam sags fast under little more load.")
_SOFTENING = _("The concrete at the top is past its peak, and the steel is still elastic.")
_BREAKS = _("The beam breaks at its first crack, with no warning.")
_DUCTILE = _("The concrete crushes after the steel has yielded: a ductile failure.")
_BRITTLE = _("The concrete crushes before the steel yields: a brittle failure.")
_TWO_METHODS = _(
    "The pictures follow the concrete's curve. The working takes it as straight until failure, "
    "so its numbers differ a little, and more under a high stress."
)


class StagesExplorer(Live):
    """`state` is the midspan section, `work` its working, and `controls` the ipywidgets."""

    state: State
    work: Derivation

    def __init__(
        self, *, span: object = 6, load: object = 50, tension: str = "brittle", **inputs: Any
    ) -> None:
        super().__init__()
        self._span = read("span", span, _SPAN)
        start = _first_beam(inputs)
        self._inputs, self._below_bars = dict(start.inputs), start["h"] - start["d"]
        self.error: InputError | None = None
        sliders = [
            Control(name, stages.cracking.inputs[name].declared, start, ends, self._resize)
            for name, ends in _RANGES.items()
        ]
        self._tension = ipywidgets.Dropdown(
            options=[(str(label), word) for word, label in _TENSION.items()],
            value=read_word("tension", tension, list(_TENSION)),
            layout={"width": "auto"},
        )
        stop = round(read("load", load, _LOAD) / 100 * _STOPS)
        self._load = ipywidgets.FloatSlider(
            stop * 100 / _STOPS,
            min=0,
            max=100,
            step=100 / _STOPS,
            readout=False,
            layout={"flex": "1"},
        ).add_class("rcteach-input-load")
        self._play = ipywidgets.Play(stop, min=0, max=_STOPS, interval=_FRAME, show_repeat=False)
        self.controls = {control.name: control.widget for control in sliders}
        self.controls |= {"tension": self._tension, "load": self._load, "play": self._play}
        self._lay_out([control.box for control in sliders])
        self._build()
        self._show()
        self._tension.observe(lambda _change: self._resize(None), "value")
        self._load.observe(self._loaded, "value")
        self._play.observe(self._played, "value")

    def _lay_out(self, boxes: list[ipywidgets.Widget]) -> None:
        menu = ipywidgets.VBox([ipywidgets.HTML(str(_("Concrete in tension"))), self._tension])
        self._load_label = ipywidgets.HTML(layout={"width": "170px"})
        self._working = ipywidgets.HTMLMath().add_class("rcteach-working")
        controls = ipywidgets.HBox([*boxes, menu.add_class("rcteach-control")])
        controls.add_class("rcteach-controls").add_class("rcteach-sliders")
        row = [self._play, self._load_label, self._load]
        loading = ipywidgets.HBox(row, layout={"max_width": "940px"}).add_class("rcteach-loading")
        self._stack(controls, loading, self._result, self._picture, self._working)
        self.widget.add_class("rcteach-tall")

    def _build(self) -> None:
        given: dict[str, Any] = self._inputs
        self._cracking = work = stages.cracking.run(given, {})
        section = Section(
            b=work["b"], h=work["h"], bars=[(given["A_s"], work["d"])],
            concrete=given["concrete"], steel=given["steel"], code=given["code"],
        )  # fmt: skip
        curve = section.moment_curvature(0, _CURVE_POINTS, mean=True, tension=self._tension.value)
        self._beam = Beam(curve, self._span)

    def _resize(self, changed: Control | None) -> None:
        if changed:
            self._inputs[changed.name] = changed.value
            if changed.name == "h":  # the bars keep their distance from the bottom face
                height = read("h", changed.value, SIZE)
                self._inputs["d"] = height - self._below_bars
        try:
            self._build()
            self.error = None
        except InputError as error:
            self.error = error
        self._show()

    def _played(self, change: dict[str, int]) -> None:
        self._load.value = change["new"] * 100 / _STOPS

    def _loaded(self, change: dict[str, float]) -> None:
        stop = change["new"] / 100 * _STOPS
        if abs(stop - round(stop)) < 1e-6:  # play goes on from where the slider was left
            self._play.value = round(stop)
        self._show()

    def _show(self) -> None:
        language = self._language
        load = _("Load: {share} %").fill(share=self._load.value)
        self._load_label.value = f"<b>{load.render(language, HTML)}</b>"
        if self._failed(self.error, self._working):
            return
        self.state = self._beam.state(self._load.value / 100)
        self.work, entries = self._present_working()
        page = page_for(MathJaxPage, language, self.work.symbols)
        self._picture.value = "".join(each.as_inline_html(language) for each in self._drawn())
        stage, happening = map(page.words, self._verdict())
        # In a narrow column, a line breaks between the values and not inside one.
        values = re.split(r"(?<=[:;]) ", stage)
        stage = " ".join(f'<span style="white-space: nowrap">{each}</span>' for each in values)
        self._result.value = f'<p data-stage="{self.state.stage}"><b>{stage}</b><br>{happening}</p>'
        note = f'<p class="rcteach-source">{page.words(_TWO_METHODS)}</p>'
        self._working.value = page.render(None, entries, ()) + note

    def _drawn(self) -> list[Picture]:
        return [self._beam.elevation(self.state), self._beam.midspan(self.state)]

    def _verdict(self) -> tuple[Text, Text]:
        beam, state = self._beam, self.state
        if self._load.value >= 100:
            happening = _BREAKS if beam.breaks_at_crack else _DUCTILE if beam.ductile else _BRITTLE
        elif state.stage == "III":
            happening = _YIELDING if state.analysis.has_yielded(state.plane) else _SOFTENING
        else:
            happening = _HAPPENING[state.stage]
        return state.caption(), happening

    def _present_working(self) -> tuple[Derivation, list[Entry]]:
        """The stage's derivation, and the last parts of it, which are what the stage adds."""
        stage, moment = self.state.stage, {"M": float(f"{self.state.M:.4g}")}
        if stage == "Ib":
            work, parts = self._cracking, 2
        elif stage == "III":
            work, parts = stages.failure.run(self._inputs | {"block": "nonlinear"}, {}), 4
        else:
            calculation = stages.uncracked if stage == "Ia" else stages.cracked
            work, parts = calculation.run(self._inputs | moment, {}), 2
        entries = [entry for part in sections_of(work.entries)[-parts:] for entry in part]
        return work, [*entries, *warnings_in(work.entries)]

    def __repr__(self) -> str:
        return str(listed(self._verdict(), ". "))

    def _still(self) -> list[str]:
        words = listed(self._verdict(), ". ").render(self._language, MARKDOWN, self.work.symbols)
        return [*(each._repr_markdown_() for each in self._drawn()), words]


def _first_beam(inputs: dict[str, Any]) -> Derivation:
    """What is not given comes from the example, whose bars keep their distance from the bottom."""
    example = stages.cracking.example
    given = example | inputs
    if "d" not in inputs:
        cover = read("h", example["h"], SIZE) - read("d", example["d"], SIZE)
        given["d"] = read("h", given["h"], SIZE) - cover
    return stages.cracking.run(given, {})
