"""Exercises: a meaning to put into Japanese, and the diagnosis of a learner's answer."""
