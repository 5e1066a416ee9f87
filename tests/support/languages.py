"""The installed languages, for tests that run over them."""

import pytest

from rcteach.text import LANGUAGES
from rcteach.text.conventions import conventions

TRANSLATIONS = LANGUAGES[1:]
COMPLETE = [each for each in TRANSLATIONS if conventions(each).complete]
every_translation = pytest.mark.parametrize("language", TRANSLATIONS)
every_complete_translation = pytest.mark.parametrize("language", COMPLETE)
# English words that are left over can be told only beside another alphabet.
every_other_alphabet = pytest.mark.parametrize(
    "language", [each for each in COMPLETE if conventions(each).latex_encoding != "T1"]
)
