"""Say why a sentence has no parse, as one grammar author would tell another."""
