"""Working as HTML."""

import html
from collections.abc import Sequence

from rcteach.derivation.pages.latex import aligned
from rcteach.derivation.pages.page import PAGE_EMS, UNCONFIRMED_RESULT, Page, as_stated
from rcteach.derivation.printers import HtmlPrinter, LatexPrinter
from rcteach.derivation.steps import Entry, Step, rests_on_unconfirmed, warnings_in
from rcteach.derivation.typeset import PythonPrinter
from rcteach.drawing import Picture
from rcteach.text.markup import HTML

STYLE = """
.rcteach-step { margin: 0.3em 0 0.7em; break-inside: avoid; }
.rcteach-line { white-space: pre-wrap; margin: 0.2em 0 0.2em 1.2em; font-size: 112%;
  font-family: Cambria, "Times New Roman", serif; }
.rcteach-line .over { display: inline-flex; flex-direction: column; vertical-align: middle;
  text-align: center; margin: 0 0.15em; }
.rcteach-line .over > :first-child { border-bottom: 1px solid; padding-bottom: 0.1em; }
.rcteach-source { opacity: 0.7; font-size: 85%; }
.rcteach-alert { border-left: 4px solid #D55E00; padding-left: 8px; }
.rcteach-picture svg { max-width: 100%; height: auto; }
.rcteach-table { border-collapse: collapse; margin: 0.5em 0; }
.rcteach-table td, .rcteach-table th { border-bottom: 1px solid #BBB; padding: 0.25em 0.7em;
  text-align: left; vertical-align: top; }
"""
_PAGE_STYLE = """
body { font: 16px/1.4 Arial, Helvetica, sans-serif; max-width: 52em; margin: 2em auto;
  padding: 0 1em; }
h2, h3 { break-after: avoid; margin: 1em 0 0.3em; }
sub, sup { line-height: 0; }
section + section { break-before: page; }
@media print { body { font-size: 10.5pt; margin: 0; } .rcteach-picture svg { max-height: 62mm; } }
"""


class HtmlPage(Page):
    """Stands alone: it needs `STYLE` and nothing else."""

    markup = HTML
    printer: type[PythonPrinter] = HtmlPrinter
    width: float = 84

    def summary(
        self, entries: Sequence[Entry], results: Sequence[Step], names: Sequence[str] = ()
    ) -> str:
        """Results and alerts with no maths to typeset, so that they follow a slider at once."""
        values = [f"<b>{HTML.escape(name)}</b>" for name in names]
        for step in map(as_stated, results):
            assert step.quantity is not None
            symbol = HTML.symbol(self.symbols.notation(step.name, step.quantity.notation))
            value = f"{symbol} = <b>{self.words(step.unit.after(step.value))}</b>"
            values.append(f'<span style="display: inline-block">{value}</span>')
        alerts = [self.words(warning.text) for warning in warnings_in(entries)]
        alerts += self._failures(entries)
        paragraphs = (f'<p class="rcteach-alert">{alert}</p>' for alert in alerts)
        if rests_on_unconfirmed(entries):
            values.append(self.citation(self.words(UNCONFIRMED_RESULT)))
        return f"<p>{' &emsp; '.join(values)}</p>{''.join(paragraphs)}"

    def heading(self, words: str) -> str:
        return f"<h3>{words}</h3>"

    def title(self, words: str) -> str:
        return f"<h2>{words}</h2>"

    def paragraph(self, words: str) -> str:
        return f"<p>{words}</p>"

    def bullets(self, items: Sequence[str]) -> str:
        return f"<ul><li>{'</li><li>'.join(items)}</li></ul>"

    def inline(self, maths: str) -> str:
        return maths

    def citation(self, words: str) -> str:
        return f'<span class="rcteach-source">({words})</span>'

    def warning(self, lead: str, words: str) -> str:
        return f'<p class="rcteach-alert"><b>{lead}</b> {words}</p>'

    def working(self, reason: str, lines: Sequence[str]) -> str:
        maths = "".join(f'<div class="rcteach-line">{line}</div>' for line in lines)
        return f'<div class="rcteach-step">{reason}{maths}</div>'

    def with_outcome(self, block: str, outcome: str) -> str:
        return f"{block.removesuffix('</div>')}{outcome}</div>"

    def figure(self, picture: Picture) -> str:
        return f'<p class="rcteach-picture">{picture.as_inline_html(self.language)}</p>'

    def table(self, rows: Sequence[Sequence[str]]) -> str:
        header, *body = rows
        cells = "".join(f"<tr><td>{'</td><td>'.join(row)}</td></tr>" for row in body)
        head = f"<tr><th>{'</th><th>'.join(header)}</th></tr>"
        return f'<table class="rcteach-table">{head}{cells}</table>'


class MathJaxPage(HtmlPage):
    """For an explorer, where JupyterLab typesets the maths."""

    printer, width = LatexPrinter, PAGE_EMS

    def heading(self, words: str) -> str:
        return f"<p><b>{words}</b></p>"

    def inline(self, maths: str) -> str:
        return rf"\({html.escape(maths)}\)"

    def working(self, reason: str, lines: Sequence[str]) -> str:
        return rf'<div class="rcteach-step">{reason}\[{html.escape(aligned(lines))}\]</div>'


def html_document(title: str, sections: Sequence[str], language: str) -> str:
    """Each section starts a new page in print."""
    body = "".join(f"<section>\n{section}</section>\n" for section in sections)
    return (
        f'<!DOCTYPE html>\n<html lang="{language}"><head><meta charset="utf-8">'
        '<meta name="viewport" content="width=device-width, initial-scale=1">'
        f"<title>{html.escape(title)}</title><style>{_PAGE_STYLE}{STYLE}</style></head>\n"
        f"<body>\n{body}</body></html>\n"
    )
