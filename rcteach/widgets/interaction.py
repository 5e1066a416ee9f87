"""The N-M diagram under a slider that walks round it."""

import ipywidgets

from rcteach.drawing import Picture
from rcteach.errors import bad_input
from rcteach.sections import pictures
from rcteach.sections.results import Ultimate
from rcteach.sections.section import Section
from rcteach.text import Text, _, listed
from rcteach.text.markup import HTML, MARKDOWN
from rcteach.widgets.explorer import Live

_POINTS = 160
_WIDTH = 940


class InteractionExplorer(Live):
    """`point` is the failure that the slider has picked; `controls` holds the slider."""

    point: Ultimate

    def __init__(self, section: Section, block: str | None) -> None:
        if not isinstance(section, Section):
            raise bad_input("section", section, _("give an rcteach.Section."))
        super().__init__()
        self._interaction = section.interaction(_POINTS, block=block)
        diagram = self._interaction.diagram
        start = diagram.balanced[0] if diagram.balanced else int(diagram.M.argmax())
        self._slider = ipywidgets.IntSlider(
            start, min=0, max=_POINTS - 1, readout=False, layout={"flex": "1"}
        ).add_class("rcteach-input-point")
        self.controls = {"point": self._slider}
        label = ipywidgets.HTML(str(_("Point on the diagram")))
        row = ipywidgets.HBox([label, self._slider], layout={"max_width": f"{_WIDTH}px"})
        self._stack(row.add_class("rcteach-sliders"), self._picture, self._result)
        self._show()
        self._slider.observe(lambda _change: self._show(), "value")

    def _show(self) -> None:
        self.point = self._interaction.point(self._slider.value)
        self._picture.value = self._drawn().as_inline_html(self._language)
        values, happening, *warnings = (
            text.render(self._language, HTML, self.point.analysis.symbols)
            for text in (*self._verdict(), *self.point.analysis.warnings)
        )
        alerts = "".join(f'<p class="rcteach-alert">{warning}</p>' for warning in warnings)
        self._result.value = f"<p><b>{values}</b><br>{happening}</p>{alerts}"

    def _drawn(self) -> Picture:
        point = self.point
        panels = pictures.plane_panels(point.analysis, point.plane, 130)
        rest = _WIDTH - sum(panel.width for panel in panels)
        panels.append(pictures.diagram_panel(self._interaction.diagram, rest, self._slider.value))
        return Picture(panels, pictures.HEIGHT, point.picture().alt, point.analysis.symbols)

    def _verdict(self) -> tuple[Text, Text]:
        point = self.point
        analysis, plane, values = point.analysis, point.plane, point.forces_and_depth()
        if point.x < 1e-6 * analysis.model.height:
            return listed(values[: 2 if point.N else 1], "; "), _(
                "Nothing is compressed: only the bars carry force."
            )
        if analysis.model.law.fails_at_peak:
            happening = _("No strain within the code's limits gives a greater moment.")
        elif point.x >= analysis.model.height:
            happening = _("The whole section is compressed, and crushes at a smaller strain.")
        elif point.eps_c < analysis.model.law.ultimate * (1 - 1e-6):
            happening = _("The bars reach their limiting strain before the concrete crushes.")
        elif analysis.has_yielded(plane):
            happening = _("The tension steel has yielded when the concrete crushes.")
        else:
            happening = _("The concrete crushes while the tension bars are still elastic.")
        return listed(values, "; "), happening

    def __repr__(self) -> str:
        return str(listed(self._verdict(), ". "))

    def _still(self) -> list[str]:
        words = listed(self._verdict(), ". ").render(
            self._language, MARKDOWN, self.point.analysis.symbols
        )
        return [self._drawn()._repr_markdown_(), words]
