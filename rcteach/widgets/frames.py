"""A frame's diagrams, under a slider for the iteration or the load."""

import ipywidgets

from rcteach.structures.frames.state import State
from rcteach.structures.frames.views import views_of
from rcteach.text import _, in_language
from rcteach.text.markup import HTML, MARKDOWN
from rcteach.widgets.explorer import Live


class FrameExplorer(Live):
    """`state` is the one on show. `controls` holds the menu "diagram" and any slider "step"."""

    state: State

    def __init__(self, result: object, diagram: str | None, watch: object) -> None:
        super().__init__()
        views = self._views = views_of(result, watch)
        options = [(str(name), word) for word, name in views.diagrams.items()]
        menu = ipywidgets.Dropdown(
            options=options, value=views.final.diagram_named(diagram or views.diagram)
        )
        self.controls = {"diagram": menu}
        row = [ipywidgets.HTML(str(_("Diagram"))), menu]
        if views.slider:
            self.controls["step"] = ipywidgets.IntSlider(
                views.start, min=0, max=views.count - 1, readout=False, layout={"flex": "1"}
            )
            row = [ipywidgets.HTML(str(views.slider)), self.controls["step"], *row]
        controls = ipywidgets.HBox(row, layout={"max_width": "940px"})
        self._stack(controls.add_class("rcteach-sliders"), self._picture, self._result)
        self._show()
        for name, control in self.controls.items():
            control.add_class(f"rcteach-input-{name}")
            control.observe(lambda _change: self._show(), "value")

    def _show(self) -> None:
        index = self.controls["step"].value if "step" in self.controls else 0
        with in_language(self._language):
            view = self._views.view(index, self.controls["diagram"].value)
        self.state, self._drawn, self._caption = view
        self._picture.value = self._drawn.as_inline_html(self._language)
        caption, *warnings = (
            text.render(self._language, HTML) for text in (self._caption, *self._views.warnings)
        )
        alerts = "".join(f'<p class="rcteach-alert">{warning}</p>' for warning in warnings)
        self._result.value = f"<p>{caption}</p>{alerts}"

    def __repr__(self) -> str:
        return str(self._caption)

    def _still(self) -> list[str]:
        words = self._caption.render(self._language, MARKDOWN)
        return [self._drawn._repr_markdown_(), words]
