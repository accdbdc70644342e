"""Extensible Dependency Grammar: problems, principles and solvers. Knows no language."""
