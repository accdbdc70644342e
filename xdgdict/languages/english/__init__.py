"""English tokens, readings, edge scores and the grammar over them."""
