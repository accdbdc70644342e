"""The grammar of one line of an entry file, and its syntax errors in plain words."""

import re
from dataclasses import replace
from functools import cache

from lark import Lark, Token, Tree, UnexpectedInput, UnexpectedToken

from xdgdict.errors import Place, SourceError

_GRAMMAR = r"""
// A second closing bracket is let through: Mozgovoy's article prints one.
entry: POS headword CLASS "(" slots ")" ")"? tail
headword: CAPITALS+
slots: (slot ("," slot)*)?
slot: [ROLE] (classes [excluded] | excluded) [OPTIONAL]
classes: (CLASS | CAPITALS) ("|" (CLASS | CAPITALS))*
excluded: _NOT classes ")"

tail: [translations] (language | senses | EXAMPLE)*
language: LANGUAGE translations
translations: translation ("," translation)*
translation: LEMMA [READING] ["+" "[" governs "]"]
governs: governed ("," governed)*
governed: [ROLE] MARKER
senses: "@" SENSE ("," SENSE)* [DEFINITION]

POS: /[A-Za-z]+/
CAPITALS: /[\p{Lu}\d'’][\p{Lu}\d'’._-]*(?![\p{L}\d(])/
CLASS.1: /\d{8}-[nvar]|[a-z][a-z\d_.'\/-]*/
ROLE.2: /[a-z]+ *:/
_NOT.3: /NOT *\(/
OPTIONAL: "?"
LANGUAGE.2: /[a-z]{2,3}:/
LEMMA: /[^\s,+@"“”#():\[\]]+( (?![a-z]{2,3}:)[^\s,+@"“”#():\[\]]+)*/
READING: /\([^()]+\)/
MARKER: /[^\s,:\[\]]+( [^\s,:\[\]]+)*/
SENSE: /\d{8}-[nvar]|\d{1,2}(?!\d)|[a-z][a-z_'-]*\.[nvasr]\.\d\d?|\+[a-z][a-z\d_-]*/
DEFINITION: /\{[^{}]+\}/
EXAMPLE: /["“][^"“”]+["”]/
%ignore /[ \t]+/
%ignore /#.*/
"""
_EXPECTED = {
    "POS": "a part of speech",
    "CAPITALS": "a word in capitals",
    "CLASS": "a class",
    "LPAR": "'('",
    "RPAR": "')'",
    "LSQB": "'['",
    "RSQB": "']'",
    "COMMA": "','",
    "LEMMA": "a translation",
    "MARKER": "a case or particle",
    "SENSE": "a sense number or synset",
    "DEFINITION": "a definition between { and }",
    "EXAMPLE": 'an example between two "',
}
# What a Japanese keyboard types, one code point for one. Examples and definitions keep theirs.
_NARROW = str.maketrans("（）、，：＋＠［］｜？＃", "(),,:+@[]|?#")
_WIDE = re.compile(r"""(["“][^"“”]+["”]|\{[^{}]+\})|[（）、，：＋＠［］｜＃]|？(?= *[,)、，）])""")


@cache
def _parser() -> Lark:
    return Lark(_GRAMMAR, parser="lalr", start=["entry", "tail"], regex=True)


def parse_line(line: Place, start: str) -> Tree[Token]:
    text = _WIDE.sub(lambda found: found[1] or found[0].translate(_NARROW), line.text)
    try:
        return _parser().parse(text, start)
    except UnexpectedInput as error:
        ended = isinstance(error, UnexpectedToken) and error.token.type == "$END"
        column = len(line.text) + 1 if ended else error.column
        found = "end of line" if ended else repr(line.text[column - 1 :].split()[0])
        accepted = error.interactive_parser.accepts()  # type: ignore[no-untyped-call]
        expected = " or ".join(text for name, text in _EXPECTED.items() if name in accepted)
        place = replace(line, column=column)
        advice = f"expected {expected or 'the end of the line'}"
        raise SourceError("bad_entry", place, f"unexpected {found}", advice) from None
