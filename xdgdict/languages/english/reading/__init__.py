"""English text to a solved tree, with a sense and its translations for each word."""
