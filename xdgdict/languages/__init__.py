"""Text to readings and readings to forms, one package a language."""
