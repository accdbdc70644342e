"""Aids for those who write entries."""
