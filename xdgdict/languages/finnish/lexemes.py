"""Find a dictionary form in omorfi's generator, and choose among the forms that it offers."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

from xdgdict.languages.finnish.analyser import analyses
from xdgdict.languages.finnish.transducer import Walk, transducer

# Tags that say which word it is, as against which form of it.
_LEXICAL = ("[UPOS=", "[HOMONYM=", "[PRONTYPE=", "[SUBCAT=", "[NUMTYPE=", "[PROPER=", "[SEM=")
_BLACKLIST = "[BLACKLIST="
_DIALECT = "[STYLE=DIALECTAL]"
_DEGREES = ("[CMP=CMP]", "[CMP=SUP]")
# Where two words share a dictionary form, omorfi's first is the everyday one but for these.
_SECOND_HOMONYMS = frozenset(["tavata", "viini"])
_GRADATING = re.compile(r".{4,}((kk|pp|tt|nt|ik)[aiouyäö]|ite|tin)")
_NEUTRAL_END = re.compile(r".*[aouäöy].*[ei][^aouäöy]+[ei]n?(?<!nen)")
_LAST_PART = re.compile(r"\[WORD_ID=([^\]]+)\]((?:\[(?!WORD_ID)[^\]]+\])+)$")
_TAG = re.compile(r"\[[^\]]+\]")

# Of parallel forms, the endings to avoid and those that a textbook teaches.
_RARE = re.compile(
    r"’|tten(kin|kään)?$|ns[aä]$|jonnekin|^ke(l|s|h)..(kään)?$|(aa|ii|uu)[nsl]eit[aä]$"
)
_USUAL = re.compile(r"(ten|iden|nt[aä]|[eoö]it[aä]|isiin)(ni|si|mme|nne|ns[aä]|an|än)?$")


@dataclass(frozen=True, slots=True, eq=False)
class Lexeme:
    """A word walked as far as its endings. `prefix` is a compound's unchanging start."""

    tags: str
    walks: list[Walk]
    prefix: str = ""
    is_plural: bool = False

    def forms(self, tags: Sequence[str]) -> list[str]:
        generate = transducer("generate")
        walks = self.walks
        for tag in tags:
            # Some pronouns have no number, and only adjectives have a degree.
            is_optional = tag == "[CMP=POS]" or (tag.startswith("[NUM=") and "=PRON]" in self.tags)
            walks = generate.read(walks, [tag]) + (walks if is_optional else [])
        return [self.prefix + form for form in generate.results(walks)]

    def form(self, tags: Sequence[str]) -> str | None:
        return min(self.forms(tags), key=_strangeness, default=None)


def _strangeness(form: str) -> tuple[bool, bool, int, str]:
    return bool(_RARE.search(form)), not _USUAL.search(form), len(form), form


@lru_cache(maxsize=4096)
def listed(lemma: str) -> tuple[Lexeme, ...]:
    """The words that omorfi lists under a dictionary form, the everyday one first."""
    generate = transducer("generate")
    found = _lexemes(generate.read(generate.start, ["[WORD_ID=", *lemma, "]"]), "")
    if lemma.endswith("äiti"):  # omorfi files this one's standard forms under dialect
        found = (replace(x, walks=x.walks + generate.read(x.walks, [_DIALECT])) for x in found)
    is_second = lemma in _SECOND_HOMONYMS
    return tuple(sorted(found, key=lambda x: (("[HOMONYM=" in x.tags) != is_second, x.tags)))


def _lexemes(walks: list[Walk], tags: str) -> Iterator[Lexeme]:
    generate = transducer("generate")
    following = generate.next_symbols(walks)
    onward = {tag for tag in following if tag.startswith((*_LEXICAL, _BLACKLIST, "[PERS="))}
    if "[UPOS=" in tags and (following - onward or generate.results(walks)):
        yield Lexeme(tags, walks)
    for tag in onward | following.intersection(_DEGREES):
        after = generate.read(walks, [tag])
        while not tag.endswith("]"):  # its value is spelled out
            letter = min(generate.next_symbols(after))
            tag, after = tag + letter, generate.read(after, [letter])
        yield from _lexemes(after, tags + tag)


def is_listed(lemma: str, *parts_of_speech: str) -> bool:
    return any(f"[UPOS={pos}]" in x.tags for x in listed(lemma) for pos in parts_of_speech)


@lru_cache(maxsize=4096)
def verb(lemma: str) -> Lexeme | None:
    found = next((x for x in listed(lemma) if "[UPOS=VERB]" in x.tags), None)
    return found or _built(lemma, "[VOICE=ACT][INF=A][NUM=SG][CASE=LAT]")


@lru_cache(maxsize=4096)
def nominal(lemma: str, pos: str) -> Lexeme | None:
    """A word that declines, of the part of speech `pos` if there is such a one."""
    # A noun made of an adjective declines as that does; omorfi has sairas right only there.
    wanted = "[UPOS=ADJ]" if pos == "NOUN" and is_listed(lemma, "ADJ") else f"[UPOS={pos}]"
    for lexeme in sorted(listed(lemma), key=lambda x: wanted not in x.tags):
        for number in ("SG", "PL"):
            if lemma in lexeme.forms(["[CMP=POS]", f"[NUM={number}]", "[CASE=NOM]"]):
                return _as_its_last_part(lemma, replace(lexeme, is_plural=number == "PL"))
    if is_listed(lemma, "ADV", "ADP") and pos != "NOUN":
        return None
    return _built(lemma, "[NUM=SG][CASE=NOM]", "[NUM=PL][CASE=NOM]")


def _as_its_last_part(lemma: str, lexeme: Lexeme) -> Lexeme:
    """omorfi lists some compounds without their last part's gradation or vowel harmony.

    It would give tarkastuskorttin and sanomalehtea. Other differences show a false cut, as of
    palaveri into pala and veri.
    """
    may_gradate, may_turn = _GRADATING.fullmatch(lemma), _NEUTRAL_END.fullmatch(lemma)
    if "[UPOS=NOUN]" not in lexeme.tags or not (may_gradate or may_turn or "-" in lemma):
        return lexeme
    compound = _built(lemma, "[NUM=SG][CASE=NOM]", parts=2)
    if compound is None:
        return lexeme
    alone, last = (x.form(["[NUM=SG]", "[CASE=GEN]"]) or "" for x in (lexeme, compound))
    is_unchanged = may_gradate and alone.startswith(lemma[:-1])
    return compound if alone == last or is_unchanged or "-" in lemma else lexeme


def _built(word: str, *endings: str, parts: int = 1) -> Lexeme | None:
    """A compound, a derivative or a plural that omorfi can analyse but does not list."""
    generate = transducer("generate")
    fitting = (a for a in analyses(word) if a.endswith(endings) and "[STYLE=" not in a)
    fitting = (a for a in fitting if a.count("[WORD_ID=") >= parts)
    for analysis in sorted(fitting, key=lambda a: (a.count("[WORD_ID="), "[HOMONYM" in a, len(a))):
        last = _LAST_PART.search(analysis)
        assert last is not None
        ending = next(ending for ending in endings if analysis.endswith(ending))
        tags = last[2].removesuffix(ending)
        if "[DRV=" in tags or "[PCP=" in tags:
            symbols = ["[WORD_ID=", *last[1], "]", *_TAG.findall(tags)]
            lexemes = [Lexeme(tags, generate.read(generate.start, symbols))]
        else:
            lexemes = [x for x in listed(last[1]) if _TAG.findall(tags)[0] in x.tags]
        for lexeme in lexemes:
            for end in lexeme.forms(["[CMP=POS]", *_TAG.findall(ending)]):
                if word.endswith(end):
                    prefix = word.removesuffix(end)
                    return replace(lexeme, prefix=prefix, is_plural="[NUM=PL]" in ending)
    return None
