"""Add, list or remove outside dictionaries, which translate words that have no entry."""

import argparse

from xdgdict.cli.table import table


def configure(parser: argparse.ArgumentParser) -> None:
    actions = parser.add_subparsers(dest="action", required=True, metavar="ACTION")
    add = actions.add_parser("add", help="import a wordnet or a FreeDict dictionary")
    add.add_argument(
        "source",
        metavar="SOURCE",
        help="a WN-LMF, OMW tab, dictd or TEI file, or a wordnet to download, such as omw-fi",
    )
    add.add_argument("--name", help="what to call it; default: the file's name")
    add.add_argument("--lang", help="its language, where the file does not say")
    add.add_argument("--replace", action="store_true", help="replace one of the same name")
    actions.add_parser("list", help="show what is imported")
    actions.add_parser("remove", help="delete an import").add_argument("name", metavar="NAME")


def run(options: argparse.Namespace) -> int:
    from xdgdict.lexicon.imports import importing, shelf

    if options.action == "add":
        added = importing.add(
            options.source, name=options.name, language=options.lang, replace=options.replace
        )
        print(f"Added {added.name}: {added.translations:,} translations for --to {added.language}")
    elif options.action == "remove":
        shelf.remove(options.name)
        print(f"Removed {options.name}")
    else:
        rows = [
            (each.name, each.language, f"{each.translations:,}", f"{each.title}\n{each.licence}")
            for each in map(shelf.about, shelf.names())
        ]
        heading = ("name", "language", "translations", "source")
        print(table([heading, *rows]) if rows else "No dictionaries are imported.")
    return 0
