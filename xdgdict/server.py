"""Makes the top-level server/ folder importable as `xdgdict.server`."""

from collections.abc import Sequence
from importlib import import_module

from flask import Flask

from xdgdict.resources import SERVER
from xdgdict.tasks.dictionary import Dictionary

__path__ = [str(SERVER)]


def create_app(dictionary: Dictionary | None = None, *, cors: Sequence[str] = ()) -> Flask:
    """The WSGI application, on the core dictionary unless another is given.

    `cors` lists the origins whose pages may call it.
    """
    settings = import_module(f"{__name__}.settings").Settings(cors=cors)
    app: Flask = import_module(f"{__name__}.app").create_app(dictionary or Dictionary(), settings)
    return app
