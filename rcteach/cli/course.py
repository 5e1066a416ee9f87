"""`rcteach lab`, `rcteach copy`, `rcteach present`, `rcteach book` and `rcteach preview`."""

import webbrowser
from pathlib import Path

from rcteach.course import slides
from rcteach.course.copying import copy_course
from rcteach.course.lab import default_folder, open_lab
from rcteach.errors import bad_input
from rcteach.text import _, current_language

_HIGHEST_PORT = 65535


def copy(folder: Path) -> None:
    report = copy_course(folder, language=current_language())
    summary = _("The course is in {path}. Files added: {added}; updated: {updated}.")
    print(summary.fill(path=str(folder), added=len(report.added), updated=len(report.updated)))
    for edited, edition in report.kept_beside.items():
        message = _("Your {path} is kept. Its new edition is beside it, as {name}.")
        print(message.fill(path=str(edited), name=edition.name))


def _check_port(port: int | None) -> None:
    if port is not None and not 0 <= port <= _HIGHEST_PORT:
        raise bad_input("--port", port, _("a port is a number from 0 to 65535."))


def lab(folder: Path | None, port: int | None, browser: bool) -> None:
    _check_port(port)
    folder = folder or default_folder()
    copy(folder)
    open_lab(folder, current_language(), port, browser)


def present(chapter: str | None, port: int | None, browser: bool) -> None:
    if chapter is None:
        print("\n".join(slides.chapters()))
        return
    _check_port(port)
    slides.present(chapter, port, browser)


def book(source: Path | None, output: Path, repository: str | None, still: bool) -> None:
    from rcteach.web.site import build_site

    print(_("Building the site. This takes a few minutes..."), flush=True)
    site = build_site(output, source, current_language(), repository, still)
    if site.obstacle:
        print(site.obstacle)
        print(_("So this site is still. Build it again with a network for sliders and forms."))
    if site.is_live:
        print(_('The site is built. See it with: rcteach preview "{path}"').fill(path=str(output)))
    else:
        print(_("Open {path} in a browser.").fill(path=str(site.first_page.resolve())))


def preview(folder: Path, port: int | None, browser: bool) -> None:
    from rcteach.web.preview import server_for

    _check_port(port)
    with server_for(folder, port) as server:
        address = f"http://127.0.0.1:{server.server_port}/"
        print(
            _("The site is at {address} until you press Ctrl+C.").fill(address=address), flush=True
        )
        if browser:
            webbrowser.open(address)
        server.serve_forever()
