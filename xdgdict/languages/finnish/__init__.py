"""Finnish words and their forms. Needs the `fi` extra."""
