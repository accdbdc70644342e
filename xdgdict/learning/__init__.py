"""The one way to store, load and run learned weights. Knows no language."""
