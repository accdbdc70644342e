"""Look up each word of a text in its context."""
