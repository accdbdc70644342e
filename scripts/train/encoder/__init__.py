"""Tune the English encoder. `python -m scripts.train.encoder --help` says how."""
