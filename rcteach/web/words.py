"""What the page's scripts say. They hold no words of their own."""

from rcteach.text import _
from rcteach.web.student_words import STUDENT_WORDS

WORDS = {
    **STUDENT_WORDS,
    "code": _("Python code"),
    "run": _("Run"),
    "runBelow": _("Run this and all below"),
    "reset": _("Reset"),
    "stop": _("Stop"),
    "close": _("Close"),
    "play": _("Play"),
    "pause": _("Pause"),
    "present": _("Present"),
    "slideBack": _("Previous slide"),
    "slideOn": _("Next slide"),
    "endSlides": _("End the slides"),
    "retry": _("Try again"),
    "download": _("Download {name}"),
    "loading": _("Loading Python for the sliders and forms"),
    "starting": _("Starting the sliders and forms"),
    "running": _("Python is working"),
    "stopped": _(
        "Stopped. The sliders have started afresh, and the forms have their saved answers."
    ),
    "savingData": _("Your browser is saving data, so the sliders and forms are not loaded."),
    "load": _("Load them ({size} MB)"),
    "fromDisk": _(
        "Sliders and forms cannot start in a page opened from a disk. "
        "Open the site from a web server, or with: rcteach preview"
    ),
    "oldBrowser": _("This browser cannot run the sliders and forms. Update it, or try another."),
    "noScripts": _("Sliders and forms need JavaScript, which is turned off."),
    "failed": _("The sliders and forms did not load. Check the connection, and reload the page."),
    "crashed": _("Python has stopped, so the page is still again."),
    "onlyStill": _("This part cannot run in the page, so it stays still. {problem}"),
    "unknownWidget": _("This control works only in JupyterLab: {name}"),
    "unreadable": _("{name} cannot be read, or is larger than {size} MB."),
}
