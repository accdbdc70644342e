"""Japanese words. Needs the `ja` extra."""
