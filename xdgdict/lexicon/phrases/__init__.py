"""Phrase entries: whole constructions with slots. docs/phrases.md has the notation."""
