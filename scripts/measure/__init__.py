"""Accuracy, ablations and benchmarks."""
