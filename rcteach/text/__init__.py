"""Words, numbers and symbols as the user reads them, in their language."""

from rcteach.text.language import LANGUAGES, current_language, in_language
from rcteach.text.message import Text, _, as_text, listed

__all__ = ["LANGUAGES", "Text", "_", "as_text", "current_language", "in_language", "listed"]
