"""What the scripts say of a student's name and work, of links, and of reports."""

from rcteach.text import _

STUDENT_WORDS = {
    "yourName": _("Your name, for your own numbers"),
    "nameIs": _("Name: {name}"),
    "useName": _("Use this name"),
    "changeName": _("Change"),
    "noName": _("no name"),
    "otherOwner": _("This form is for {name}, as its Python code says."),
    "progress": _("My progress"),
    "notKept": _(
        "This browser's storage is full or turned off, so your work will be lost when you leave "
        "this page. Export it to keep it."
    ),
    "export": _("Export my work"),
    "import": _("Import work"),
    "erase": _("Delete my work"),
    "confirmErase": _("Delete all the work that this browser keeps for {name}?"),
    "otherNames": _("Also on this device:"),
    "done": _("Done"),
    "revisit": _("To revisit"),
    "begun": _("Begun"),
    "untouched": _("Not begun"),
    "tally": _("Done: {done} of {all}. To revisit: {revisit}. Begun: {begun}."),
    "otherExercises": _("Other exercises"),
    "chapters": _("By chapter"),
    "notWork": _("{name} is not a file of exported work. Nothing was imported."),
    "workTooLarge": _("{name} is larger than {size} MB, so it is not a file of exported work."),
    "workDamaged": _("{name} has been changed or damaged. Nothing was imported."),
    "workNewer": _("{name} comes from a newer version of the course. Nothing was imported."),
    "noRoom": _("This browser's storage is full or turned off. Nothing was imported."),
    "imported": _("The work of {name} is imported. New or changed entries: {count}."),
    "conflict": _(
        "The file and this browser hold different work for {name}. Entries that differ: {count}. "
        "Which should stay? If you take the file's, this browser's work is exported first."
    ),
    "keepMine": _("Keep this browser's"),
    "takeTheirs": _("Take the file's"),
    "cancel": _("Cancel"),
    "copyLink": _("Copy link"),
    "linkCopied": _("The link is copied. It opens this explorer as it is now."),
    "linkToCopy": _("Copy this link. It opens this explorer as it is now."),
    "linkNoCode": _("It holds the controls only, and not your changes to the code."),
    "linkStale": _("The explorer that this link names has changed, or is not in this chapter."),
    "linkUnused": _("These parts of the link could not be used, and were left out: {parts}"),
    "print": _("Print or save as PDF"),
    "drawings": _("Download the drawings (DXF)"),
}
