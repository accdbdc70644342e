"""Training scripts and benchmarks; run them with `python -m scripts.FOLDER.NAME`."""
