"""Find and explain a learner's errors. Each language has a checker; the results are shared."""
