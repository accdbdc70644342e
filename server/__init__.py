"""The Flask application. It is imported as `xdgdict.server`."""
