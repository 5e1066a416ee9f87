"""Markdown with LaTeX maths to DOCX and PDF, offline, through pandoc and Typst."""

import base64
import io
import re
import tempfile
from pathlib import Path

from rcteach.files.archives import edited
from rcteach.files.converters import PNG_RESOLUTION, pandoc, typst
from rcteach.files.front import Front, in_typst, in_word

# No raw HTML or TeX and no attributes: the only markup is what rcteach wrote.
_READER = "commonmark+tex_math_dollars+pipe_tables"
_PICTURE = re.compile(r"(?<!\\)\]\(data:image/svg\+xml;base64,([A-Za-z0-9+/=]+)\)")
# A paragraph that leads to a formula stays on the formula's page.
_REASON = re.compile(r"(?<=\n\n)(\w[^\n]*(?:\n[^\n]+)*)(?=\n\n\$ )")
_WORD_REASON = re.compile(
    rb'(<w:pStyle w:val="(?:BodyText|FirstParagraph)" ?/>)(?=</w:pPr><w:r>(?:(?!</w:p>).)*</w:p>'
    rb'\s*<w:p><w:pPr><w:pStyle w:val="\w+" ?/></w:pPr><m:oMathPara>)'
)
_POINTS_PER_PIXEL = 0.47  # the widest picture then fills a line of A4
_A4_SECTION = (
    b'<w:pgSz w:w="11906" w:h="16838"/><w:pgMar w:top="1134" w:right="1134" w:bottom="1134" '
    b'w:left="1134" w:header="709" w:footer="709" w:gutter="0"/>'
)
_TEXT_WIDTH, _LETTER, _CELL_PADDING = 9638, 130, 220  # twentieths of a point
_TYPST_HEAD = """#set document(date: none)
#set page(paper: "a4", margin: 2cm, numbering: "1")
#set text(size: 11pt, lang: "{language}")
#show math.equation.where(block: true): set align(left)
#show math.equation.where(block: true): it => pad(left: 1.2em, it)
#show math.equation.where(block: true): set block(spacing: 0.9em)
#show figure: set align(left)
#show figure: set block(breakable: true)
#set table(stroke: (x, y) => (bottom: 0.4pt + gray), align: left)
"""


def as_docx(markdown: str, language: str, front: Front | None = None) -> bytes:
    """Formulas become Word's own equations. Pictures become PNG, which every version shows."""
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        source = _with_picture_files(markdown, folder, "png")
        document = _pandoc(source, folder, "docx", f"--metadata=lang:{language}")
    document = edited(document, "word/document.xml", _for_a4)
    return in_word(document, front) if front else document


def _for_a4(body: bytes) -> bytes:
    """A4, formulas on the left, and numbers with a decimal comma as numbers again."""
    body = re.sub(rb"<m:nor ?/>(?=(?:<m:sty [^>]*>)?</m:rPr><m:t>\d+,\d+<)", b"", body)
    body = body.replace(b'<m:jc m:val="center"', b'<m:jc m:val="left"')
    body = _WORD_REASON.sub(rb"\1<w:keepNext/>", body)
    body = re.sub(rb"<w:tbl>.*?</w:tbl>", _fitted_table, body, flags=re.DOTALL)
    return body.replace(b"</w:sectPr>", _A4_SECTION + b"</w:sectPr>")


def _fitted_table(table: re.Match[bytes]) -> bytes:
    """In 9 pt. Word fits columns to their text; LibreOffice would take pandoc's equal widths."""
    rows = [
        [re.sub(rb"<[^>]*>", b"", cell).decode().strip() for cell in row.split(b"</w:tc>")[:-1]]
        for row in table[0].split(b"</w:tr>")[:-1]
    ]
    columns = list(zip(*rows, strict=False))
    whole = [_CELL_PADDING + _LETTER * max(map(len, column)) for column in columns]
    words = [" ".join(column).split() or [""] for column in columns]
    least = [_CELL_PADDING + _LETTER * max(map(len, each)) for each in words]
    share = min(max((_TEXT_WIDTH - sum(least)) / (sum(whole) - sum(least) or 1), 0), 1)
    widths = [low + share * (high - low) for low, high in zip(least, whole, strict=True)]
    scale = min(_TEXT_WIDTH / sum(widths), 1)
    grid = b"".join(b'<w:gridCol w:w="%d" />' % (scale * width) for width in widths)
    smaller = table[0].replace(b"<w:r><w:t ", b'<w:r><w:rPr><w:sz w:val="18" /></w:rPr><w:t ')
    return re.sub(rb"(?<=<w:tblGrid>).*?(?=</w:tblGrid>)", grid, smaller, flags=re.DOTALL)


def as_pdf(markdown: str, language: str, front: Front | None = None) -> bytes:
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        body = _pandoc(_with_picture_files(markdown, folder, "svg"), folder, "typst").decode()
        body = _REASON.sub(r"#block(sticky: true)[\1]", body)
        body = body.replace("align(center)[#table(", "align(left)[#table(")
        opening = in_typst(front) if front else ""
        return typst(_TYPST_HEAD.format(language=language) + opening + body, folder, "pdf")


def _pandoc(markdown: str, folder: Path, writer: str, *options: str) -> bytes:
    # Both writers would put a space after a decimal comma.
    markdown = re.sub(r"(\d+)\{,\}(\d+)", r"\\text{\1,\2}", markdown)
    return pandoc(markdown, folder, "-f", _READER, "-t", writer, *options)


def _with_picture_files(markdown: str, folder: Path, ending: str) -> str:
    def written(picture: re.Match[str]) -> str:
        name = f"picture-{picture.start()}"
        svg = base64.b64decode(picture[1]).decode()
        # Typst's own font is the one that every machine has. Sizes are set for print.
        svg = re.sub(r'font-family="[^"]*"', 'font-family="Libertinus Serif"', svg, count=1)
        svg = re.sub(r' (width|height)="([\d.]+)"', _in_points, svg, count=2)
        (folder / f"{name}.svg").write_bytes(svg.encode())
        if ending == "png":
            page = f'#set page(width: auto, height: auto, margin: 0pt)\n#image("{name}.svg")'
            (folder / f"{name}.png").write_bytes(_with_resolution(typst(page, folder, "png")))
        return f"]({name}.{ending})"

    return _PICTURE.sub(written, markdown)


def _in_points(size: re.Match[str]) -> str:
    return f' {size[1]}="{float(size[2]) * _POINTS_PER_PIXEL:.1f}pt"'


def _with_resolution(png: bytes) -> bytes:
    """Word sizes a picture by the resolution recorded in it."""
    from PIL import Image

    marked = io.BytesIO()
    Image.open(io.BytesIO(png)).save(marked, "PNG", dpi=(PNG_RESOLUTION, PNG_RESOLUTION))
    return marked.getvalue()
