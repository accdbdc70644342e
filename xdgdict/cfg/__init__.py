"""Context-free approximation of feature grammars and XDG grammars, and parsing with it."""
