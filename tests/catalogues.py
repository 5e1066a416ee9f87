"""Bring the catalogues into line with the code and the bank: python tests/catalogues.py [LANGUAGE]

Each message goes to the file of the package that uses it, a new one is added with no translation,
and one that is no longer used is dropped. A language that has no folder yet gets one.
"""

import ast
import re
import sys
from collections import defaultdict
from pathlib import Path

from babel.messages import Message
from babel.messages.pofile import escape, read_po

from rcteach.files.bundled import bundled_folder
from rcteach.grading.exercises.bank import read_template
from rcteach.grading.exercises.topics import PAPERS, topics
from rcteach.text import LANGUAGES
from rcteach.text.catalogues import EXERCISES, key_of, read_catalogue
from rcteach.text.conventions import FILE, FORMAT, decimal_sign
from rcteach.text.language import ENGLISH, LOCALE

PACKAGE = LOCALE.parents[1]
BY_GROUP = ("members", "structures")  # too large for one file each


def package_uses():
    """Each use of a message: its English, its place among the files, and its context."""
    for path in sorted(PACKAGE.rglob("*.py")):
        folders = path.relative_to(PACKAGE).parts[:-1]
        place = folders[: 2 if folders and folders[0] in BY_GROUP else 1]
        nodes = ast.walk(ast.parse(path.read_bytes()))
        calls = [n for n in nodes if isinstance(n, ast.Call) and getattr(n.func, "id", "") == "_"]
        for call in sorted(calls, key=lambda call: (call.lineno, call.col_offset)):
            yield call.args[0].value, tuple(part for part in place if part != "common"), ""


def bank_uses():
    for path in sorted(bundled_folder("exercises").glob("*/*.toml")):
        texts = read_template(path).source.texts_read
        for text, _versions in sorted(texts, key=lambda each: each[1][ENGLISH].line):
            yield text.english, (path.parent.name,), text.context
    for topic in (each for paper in PAPERS for each in topics(paper)):
        yield topic.name.english, ("topics",), topic.name.context


def layout(uses):
    """By file, each message and its contexts. One that several use goes to what holds them all."""
    places, contexts, files = defaultdict(list), defaultdict(set), defaultdict(dict)
    for english, place, context in uses:
        places[english].append(place)
        contexts[english].add(context)
    for english, each in places.items():
        shared = each[0]
        while any(place[: len(shared)] != shared for place in each):
            shared = shared[:-1]
        files[f"{'-'.join(shared) or 'common'}.po"][english] = contexts[english]
    return files


def entries_in(folder):
    """By English and context, from every file. It stops rather than choose between two."""
    found = {}
    for path in sorted(folder.glob("*.po")):
        known = read_catalogue(path)  # Babel would pass over a damaged or a repeated entry
        with path.open(encoding="utf-8-sig") as file:
            entries = [entry for entry in read_po(file) if entry.id and entry.string]
        for entry in entries:
            first = found.setdefault((entry.id, entry.context or ""), entry)
            last = known.get(key_of(entry.id, entry.context), entry.string)
            if len(versions := {first.string, entry.string, last}) > 1:
                sys.exit(f"{path}: {entry.id!r} is each of {sorted(versions)}. Keep one.")
    return found


def written(entry, contexts=()):
    lines = [f"# {comment}" for comment in entry.user_comments]
    lines += [f"#. contexts: {', '.join(sorted(filter(None, contexts)))}"] * (len(contexts) > 1)
    lines += ["#, fuzzy"] * entry.fuzzy
    lines += [f"msgctxt {escape(entry.context)}"] if entry.context else []
    return "\n".join([*lines, f"msgid {escape(entry.id)}", f"msgstr {escape(entry.string)}\n"])


def head(folder, language):
    """The comment that opens the language's catalogues says who translated them, so it is kept."""
    texts = (path.read_text(encoding="utf-8-sig") for path in sorted(folder.glob("*.po")))
    credit = next((found[0] for text in texts if (found := re.match(r"(#.*\n)+", text))), "")
    fields = f'"Language: {language}\\n"\n"Content-Type: text/plain; charset=UTF-8\\n"\n'
    return f'{credit}msgid ""\nmsgstr ""\n{fields}'


def sort_folder(folder, language, files):
    found, opening, missing = entries_in(folder), head(folder, language), 0
    folder.mkdir(parents=True, exist_ok=True)
    for name, messages in files.items():
        blocks = [opening]
        for english, contexts in messages.items():
            entry = found.pop((english, ""), Message(english, ""))
            special = (found.pop((english, each), None) for each in sorted(contexts))
            blocks += [written(entry, contexts), *map(written, filter(None, special))]
            missing += entry.fuzzy or not entry.string
        (folder / name).write_text("\n".join(blocks), encoding="utf-8", newline="\n")
    for path in folder.glob("*.po"):
        if path.name not in files:
            path.unlink()
    for entry in found.values():
        print(f"Dropped:\n{written(entry)}")
    total = sum(map(len, files.values()))
    print(f"{folder}: {total} messages, {missing} to translate, {len(found)} dropped")


def main(languages):
    if not all(re.fullmatch("[a-z]{2,3}", each) and each != ENGLISH for each in languages):
        sys.exit(f"{__doc__}\nName a language other than English by its ISO 639 code, such as de.")
    layouts = {"": layout(package_uses()), EXERCISES: layout(bank_uses())}
    for language in languages or LANGUAGES[1:]:
        for folder, files in layouts.items():
            sort_folder(LOCALE / language / folder, language, files)
        if not (path := Path(LOCALE, language, FILE)).exists():
            keys = f'decimal = "{decimal_sign(language)}"\nquestion = "#{{number}}"'
            note = '# The guide\'s page "Add a language" lists the other keys.'
            path.write_text(f"{note}\nformat = {FORMAT}\n{keys}\n", encoding="utf-8")


if __name__ == "__main__":
    main(sys.argv[1:])
