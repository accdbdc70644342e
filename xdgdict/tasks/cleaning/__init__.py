"""Pasted text as its author wrote it, with a way back to the offsets that were sent."""
