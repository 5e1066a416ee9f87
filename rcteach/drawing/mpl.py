"""A picture on matplotlib axes, in the panels' own units, for restyling and printing."""

from collections.abc import Sequence

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Circle, Polygon
from matplotlib.ticker import FuncFormatter

from rcteach.drawing.row import Row
from rcteach.drawing.scales import powers_within
from rcteach.drawing.shapes import FONT_SIZE, PALE_GREY, Area, Bar, Frame, Label, Line, Panel
from rcteach.drawing.strokes import Stroke, strokes
from rcteach.drawing.svg import TITLE_BASELINE
from rcteach.errors import InputError
from rcteach.text import Text, _
from rcteach.text.markup import Markup
from rcteach.text.numbers import as_given, plain_number
from rcteach.text.symbols import latex_symbol

_PIXELS_PER_INCH = 96
_POINT = 72 / _PIXELS_PER_INCH  # points in a pixel
_TEXT_SIZE = 0.88 * FONT_SIZE * _POINT  # matplotlib's font is wider than Arial
_MATHTEXT = Markup(lambda words: words.replace("$", r"\$"), lambda name: f"${latex_symbol(name)}$")
_ALIGNMENT = {"start": "left", "middle": "center", "end": "right"}


def plot(picture: Row, axes: Axes | Sequence[Axes] | None, language: str) -> Figure:
    frames = list(picture.frames())
    if axes is None:
        targets = _new_axes(picture, [frame for _panel, frame in frames])
    else:
        targets = [axes] if isinstance(axes, Axes) else list(axes)
    if len(targets) != len(frames):
        message = _("This picture has {panels} panels and needs as many axes, not {axes}.")
        raise InputError(message.fill(panels=len(frames), axes=len(targets)))
    for target, (panel, frame) in zip(targets, frames, strict=True):
        _Painter(picture, target, language).panel(panel, frame)
    figure = targets[0].figure
    return figure if isinstance(figure, Figure) else figure.figure


def _new_axes(picture: Row, frames: Sequence[Frame]) -> list[Axes]:
    from matplotlib import pyplot

    width, height = picture.width, picture.height
    figure = pyplot.figure(figsize=(width / _PIXELS_PER_INCH, height / _PIXELS_PER_INCH))
    return [
        figure.add_axes(
            (
                frame.left / width,
                1 - frame.bottom / height,
                (frame.right - frame.left) / width,
                (frame.bottom - frame.top) / height,
            )
        )
        for frame in frames
    ]


class _Painter:
    def __init__(self, picture: Row, axes: Axes, language: str) -> None:
        self.symbols, self.axes, self.language = picture.symbols, axes, language

    def words(self, text: Text) -> str:
        return text.render(self.language, _MATHTEXT, self.symbols)

    def panel(self, panel: Panel, frame: Frame) -> None:
        axes = self.axes
        for order, stroke in enumerate(strokes(panel.shapes, frame), start=3):
            self.stroke(stroke, order)
        axes.set(xlim=panel.x, ylim=panel.y)
        if panel.title:
            pad = (frame.top - TITLE_BASELINE) * _POINT
            axes.set_title(self.words(panel.title), size=_TEXT_SIZE, weight="bold", y=1, pad=pad)
        if panel.axis_titles is None:
            axes.set_axis_off()
            axes.set_aspect(abs(frame.y_scale / frame.x_scale))
            return
        axes.set_xlabel(self.words(panel.axis_titles[0]), size=_TEXT_SIZE)
        axes.set_ylabel(self.words(panel.axis_titles[1]), size=_TEXT_SIZE)
        axes.grid(color=PALE_GREY)
        for axis in (axes.xaxis, axes.yaxis):
            axis.set_major_formatter(
                FuncFormatter(lambda tick, _at: plain_number(as_given(tick), self.language))
            )
        if panel.logarithmic:
            marks = powers_within(panel.x)
            axes.set_xticks(marks, [plain_number(as_given(10**x), self.language) for x in marks])

    def stroke(self, stroke: Stroke, order: int) -> None:
        axes = self.axes
        if isinstance(stroke, Line):
            dashes = (0, [dash / stroke.width for dash in stroke.dashes]) if stroke.dashes else "-"
            axes.plot(
                *zip(*stroke.points, strict=True), color=stroke.colour, linestyle=dashes,
                linewidth=stroke.width * _POINT, solid_capstyle="butt", clip_on=False, zorder=order,
            )  # fmt: skip
        elif isinstance(stroke, Area):
            edge = stroke.outline or "none"
            area = Polygon(stroke.points, fc=stroke.fill, ec=edge, clip_on=False, zorder=order)
            axes.add_patch(area)
        elif isinstance(stroke, Bar):
            axes.add_patch(Circle(stroke.centre, stroke.radius, fc=stroke.colour, zorder=order))
        elif isinstance(stroke, Label):
            axes.annotate(
                self.words(stroke.text), stroke.at,
                (stroke.shift[0] * _POINT, -stroke.shift[1] * _POINT), textcoords="offset points",
                ha=_ALIGNMENT[stroke.anchor], va="center", rotation=0 if stroke.upright else 90,
                color=stroke.colour, size=_TEXT_SIZE, annotation_clip=False, zorder=order,
            )  # fmt: skip
        else:
            size = 2 * stroke.radius * _POINT
            axes.plot(*stroke.at, "o", color=stroke.colour, ms=size, clip_on=False, zorder=order)
