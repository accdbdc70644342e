"""The long tail: other people's dictionaries, consulted where no entry is written."""
