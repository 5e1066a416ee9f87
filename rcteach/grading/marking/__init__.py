"""Kinds of question, follow-through and marks."""
