"""A row of panels that shows itself."""

import base64
import html
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from rcteach.drawing import narrow
from rcteach.drawing.row import Row
from rcteach.drawing.svg import to_svg
from rcteach.errors import checked_language
from rcteach.text import current_language
from rcteach.text.message import Symbols

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure


@dataclass(frozen=True, repr=False)
class Picture(Row):
    """Panels side by side. `alt` says in words what the picture shows."""

    def with_symbols(self, symbols: Symbols) -> "Picture":
        return replace(self, symbols=symbols)

    def to_svg(self, *, lang: str | None = None) -> str:
        return to_svg(self, checked_language(lang))

    def plot(
        self, axes: "Axes | Sequence[Axes] | None" = None, *, lang: str | None = None
    ) -> "Figure":
        """Draw on a new matplotlib figure, or on your own axes, one for each panel."""
        from rcteach.drawing.mpl import plot  # matplotlib is slow to load

        return plot(self, axes, checked_language(lang))

    def __repr__(self) -> str:
        return self.alt.render(current_language(), symbols=self.symbols)

    def as_data_uri(self, language: str) -> str:
        data = base64.b64encode(self.to_svg(lang=language).encode()).decode()
        return f"data:image/svg+xml;base64,{data}"

    def as_image_tag(self, language: str) -> str:
        # JupyterLab drops SVG outputs of a notebook that is not yet trusted, but keeps this form.
        alt = html.escape(self.alt.render(language, symbols=self.symbols))
        image = f'<img alt="{alt}" src="{self.as_data_uri(language)}">'
        if not narrow.is_wanted():
            return image
        return f"<div>{image}{narrow.to_narrow_html(self, language)}</div>"

    def as_inline_html(self, language: str) -> str:
        """For a form or an explorer. On the site it comes with its drawing for a phone."""
        svg = to_svg(self, language)
        return svg + narrow.to_narrow_html(self, language) if narrow.is_wanted() else svg

    def _repr_markdown_(self) -> str:
        return self.as_image_tag(current_language())
