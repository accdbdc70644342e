"""One script for each learned file."""
