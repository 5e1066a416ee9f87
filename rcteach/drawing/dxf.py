"""Pictures as one DXF drawing, for finishing in CAD.

Each panel keeps its own horizontal units, so a view that is to scale in millimetres is full size.
"""

import io
from collections.abc import Iterable

from ezdxf import units
from ezdxf.enums import TextEntityAlignment
from ezdxf.filemanagement import new
from ezdxf.layouts.layout import Modelspace

from rcteach.drawing.picture import Picture
from rcteach.drawing.scales import scales
from rcteach.drawing.shapes import FONT_SIZE, Area, Bar, Dimension, Frame, Label, Line, Panel, Point
from rcteach.drawing.strokes import Stroke, strokes
from rcteach.drawing.svg import TITLE_BASELINE
from rcteach.text import Text

# AutoCAD's colour numbers.
_LAYERS = {"OUTLINES": 7, "HEAVY": 1, "THIN": 8, "TEXT": 7, "DIMENSIONS": 5}
_HEAVY = 2  # pixels
_CAPITALS = 0.68 * FONT_SIZE
_STYLE, _DASHED = "RCTEACH", "RCTEACH_DASHED"
_ALIGNMENT = {
    "start": TextEntityAlignment.MIDDLE_LEFT,
    "middle": TextEntityAlignment.MIDDLE_CENTER,
    "end": TextEntityAlignment.MIDDLE_RIGHT,
}


def to_dxf(pictures: Iterable[Picture], language: str) -> bytes:
    """The pictures stand one below another."""
    document = new("R2010", units=units.MM)
    document.styles.add(_STYLE, font="arial.ttf")
    document.linetypes.add(_DASHED, pattern=[11, 7, -4])
    for name, colour in _LAYERS.items():
        document.layers.add(name, color=colour)
    top = widest = 0.0
    for picture in pictures:
        left = tallest = 0.0
        for panel in picture.panels:
            pen = _Pen(document.modelspace(), picture, panel, (left, top), language)
            pen.draw()
            left += panel.width * pen.pixel
            tallest = max(tallest, picture.height * pen.pixel)
        top, widest = top - 1.1 * tallest, max(widest, left)
    document.set_modelspace_vport(-top, (widest / 2, top / 2))
    text = io.StringIO()
    document.write(text)
    return document.encode(text.getvalue())


class _Pen:
    def __init__(
        self, space: Modelspace, picture: Picture, panel: Panel, corner: Point, language: str
    ) -> None:
        self.space, self.panel, self.corner = space, panel, corner
        self.symbols, self.language = picture.symbols, language
        self.frame = Frame(panel, 0, picture.height)
        self.pixel = 1 / abs(self.frame.x_scale)

    def _place(self, pixel: Point) -> Point:
        return self.corner[0] + pixel[0] * self.pixel, self.corner[1] - pixel[1] * self.pixel

    def _at(self, point: Point, shift: Point = (0, 0)) -> Point:
        x, y = self.frame.pixel(point)
        return self._place((x + shift[0], y + shift[1]))

    def _words(self, text: Text) -> str:
        return text.render(self.language, symbols=self.symbols)

    def draw(self) -> None:
        if self.panel.title:
            middle = (self.frame.left + self.frame.right) / 2
            self._text(self.panel.title, self._place((middle, TITLE_BASELINE - 6)), "middle", 0)
        for shape in (*scales(self.panel), *self.panel.shapes):
            if isinstance(shape, Dimension):
                self._dimension(shape)
            else:
                for stroke in strokes([shape], self.frame):
                    self._stroke(stroke)

    def _text(self, text: Text, at: Point, anchor: str, rotation: float) -> None:
        self.space.add_text(
            self._words(text),
            height=_CAPITALS * self.pixel,
            rotation=rotation,
            dxfattribs={"layer": "TEXT", "style": _STYLE},
        ).set_placement(at, align=_ALIGNMENT[anchor])

    def _stroke(self, stroke: Stroke) -> None:
        if isinstance(stroke, Label):
            at = self._at(stroke.at, stroke.shift)
            self._text(stroke.text, at, stroke.anchor, 0 if stroke.upright else 90)
        elif isinstance(stroke, Line):
            look: dict[str, object] = {"layer": "HEAVY" if stroke.width >= _HEAVY else "THIN"}
            if stroke.dashes:
                look |= {"linetype": _DASHED, "ltscale": self.pixel}
            self.space.add_lwpolyline(map(self._at, stroke.points), dxfattribs=look)
        elif isinstance(stroke, Area):
            points = map(self._at, stroke.points)
            self.space.add_lwpolyline(points, close=True, dxfattribs={"layer": "OUTLINES"})
        else:
            radius = stroke.radius * (1 if isinstance(stroke, Bar) else self.pixel)
            self.space.add_circle(self._at(stroke[0]), radius, dxfattribs={"layer": "HEAVY"})

    def _dimension(self, dimension: Dimension) -> None:
        start, end, text, offset, _colour = dimension
        vertical = start[0] == end[0]
        sizes = {
            "dimtxt": _CAPITALS,
            "dimtsz": 4,
            "dimasz": 4,
            "dimexo": 3,
            "dimexe": 4,
            "dimgap": 4,
        }
        look = {name: size * self.pixel for name, size in sizes.items()}
        self.space.add_linear_dim(
            base=self._at(start, (offset, 0) if vertical else (0, offset)),
            p1=self._at(start),
            p2=self._at(end),
            angle=90 if vertical else 0,
            text=self._words(text),
            dimstyle="Standard",
            override={**look, "dimtad": 1, "dimtih": 0, "dimtoh": 0, "dimtxsty": _STYLE},
            dxfattribs={"layer": "DIMENSIONS"},
        ).render()
