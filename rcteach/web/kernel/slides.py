"""In a page that is being presented, working is shown as `rcteach present` shows it."""

from dataclasses import dataclass

_presenting = False


@dataclass(frozen=True)
class _Slide:
    html: str

    def _repr_html_(self) -> str:
        return self.html


def begin() -> None:
    """page/present.js calls this before any cell runs."""
    global _presenting
    _presenting = True


def as_presented(value: object) -> object:
    if not _presenting:
        return value
    from rcteach.course.slide_working import slide_html
    from rcteach.derivation.printable import Printable

    is_form = hasattr(value, "_repr_mimebundle_")  # an exercise can be printed too
    return _Slide(slide_html(value)) if isinstance(value, Printable) and not is_form else value
