"""What translators do with a word: which synonym they take, and whether they take any."""

from collections.abc import Iterator
from functools import lru_cache

from xdgdict.languages.japanese.analyser import hiragana, morphemes
from xdgdict.languages.japanese.writing.attested import attested
from xdgdict.languages.japanese.writing.draft import Draft, Support
from xdgdict.languages.japanese.writing.persons import is_actor
from xdgdict.languages.tree import Node
from xdgdict.lexicon.tables import WordList

# Shares of the translations of like sentences. They were set on held-out Tatoeba sentences.
_SELDOM, _USUAL, _CLEAR_LEAD = 0.16, 0.3, 0.25
_LEAD = 1.4  # times the share of another sense
_LEAST_SENTENCES = 4
_OF_SENSE = ("which meaning", "no entry that fits")
_CONTENT = ("noun", "verb", "adj", "adv")
_UNSPOKEN = WordList("ja.unspoken-words")
# These are in most Japanese sentences, whatever the English.
_EVERYWHERE = ("する", "ある", "いる", "なる", "こと", "もの", "人")


def prefer_usual(draft: Draft, node: Node) -> None:
    """Today's everyday word among those of the chosen entry. A user's order stands."""
    if not node.entry or node.entry.origin != "core" or node.is_kept:
        return
    spoken = [lemma for lemma in _synonyms(node) if lemma not in _UNSPOKEN]
    if node.translation in _UNSPOKEN and spoken:
        draft.prefer(node, spoken[0])
    if node.entry_pos in _CONTENT and node.translation not in _EVERYWHERE:
        shares = {lemma: _share(node, lemma) for lemma in spoken if lemma not in _EVERYWHERE}
        best = max(shares, key=shares.__getitem__, default="")
        if best and shares[best] > 2 * shares.get(node.translation, 0) + _CLEAR_LEAD:
            draft.prefer(node, best)
    # Counts cannot tell りんご from 林檎, so the entry's order chooses among spellings.
    sound = hiragana(node.equivalents[0].reading or "") if node.equivalents else ""
    spelling = next(
        (w for w in _synonyms(node) if w == node.translation or hiragana(w) == sound), ""
    )
    if spelling and spelling != node.translation:
        draft.prefer(node, spelling)


def prefer_grammatical(draft: Draft, node: Node) -> None:
    """The translation that the word's place in the sentence calls for, whatever its sense."""
    if not node.entry or node.entry.origin != "core":
        return
    subject = node.child("nsubj")
    has_object = node.child("obj", "xcomp", "ccomp") or node.relation == "acl:relcl"
    if subject and not is_actor(subject) and not has_object and node.governs.get("obj") == "を":
        # A door that closes is 閉まる.
        alone = [each.lemma for each in node.equivalents if "obj" not in dict(each.governs)]
        shares = {lemma: _share(node, lemma) for lemma in alone if lemma not in _EVERYWHERE}
        if shares and max(shares.values()) >= _SELDOM:
            draft.prefer(node, max(shares, key=shares.__getitem__))
    elif node.pos == "VERB" and node.form in ("like", "likes") and node.translation == "欲しい":
        if not node.having("would", "'d") and draft.prefer(node, "好きな"):
            draft.settled.add(node)
    elif (
        node.form in ("remember", "remembers")
        and subject
        and not node.having("can", "ca", "did", "could")
    ):
        draft.prefer(node, "覚える", "覚えている")
    elif node.source_lemma == "believe" and node.child("ccomp"):
        draft.prefer(node, "思う")
    elif node.source_lemma == "give" and _is_handed(node):
        if draft.prefer(node, "あげる", "くれる"):
            draft.settled.add(node)
    elif node.source_lemma == "smoke" and node.translation == "吸う" and not has_object:
        draft.prefer(node, "たばこを吸う", "タバコを吸う", "喫煙する")
    elif node.form == "parents":
        draft.prefer(node, "両親")


def _is_handed(verb: Node) -> bool:
    receivers = [*verb.all("iobj"), *(each for each in verb.all("obl") if each.having("to"))]
    things = (each.is_a("artifact", "food", "text", "money", "flower") for each in verb.all("obj"))
    return any(map(is_actor, receivers)) and any(things)


def supports(words: list[Node]) -> dict[Node, Support]:
    """For each word that the counts know."""
    found = {}
    for node in words:
        if node.entry and node.entry.origin == "core" and node.entry_pos in _CONTENT:
            known = attested(node.entry.headword, node.translation, ())
            if known and known.sentences >= _LEAST_SENTENCES:
                found[node] = _support(node)
    return found


def _support(node: Node) -> Support:
    best, same = node.translation, _synonyms(node)
    others = [word for word in node.lemmas if word not in _EVERYWHERE]
    kin = [word for word in others if _are_kin(word, best)]
    synonym = max((_share(node, w) for w in others if w in same and w not in kin), default=0)
    rivals = [w for w in others if not any(_are_kin(w, own) for own in (best, *same))]
    rival = max((_share(node, word) for word in rivals), default=0)
    return Support(max(_share(node, word) for word in (best, *kin)) + synonym / 2, rival)


def _are_kin(first: str, second: str) -> bool:
    """The counts cannot tell 会う from あう, or 行く from 行ってしまう."""
    return first in second or second in first or not _stems(first).isdisjoint(_stems(second))


@lru_cache(maxsize=20_000)
def _stems(lemma: str) -> frozenset[str]:
    words = (m.normal for m in morphemes(lemma) if not m.tags[0].startswith("助"))
    return frozenset(words) - {"為る", "居る", "有る", "成る", "無い"}


def is_usual(draft: Draft, node: Node) -> bool:
    share, rival = draft.supports.get(node, (0, 0))
    return share >= max(_USUAL, _LEAD * rival)


def word_doubts(draft: Draft) -> Iterator[str]:
    """The counts add doubts, and settle a close call where they are clear."""
    for node in sorted(draft.used - draft.settled, key=lambda node: node.index):
        for reason in node.sense_doubts():
            is_idiom = reason.startswith("an idiom") and node.translation not in _EVERYWHERE
            if not (is_usual(draft, node) and (is_idiom or reason.startswith(_OF_SENSE))):
                yield reason
        share, rival = draft.supports.get(node, (1, 0))
        if share < rival:
            yield f"which meaning of {node.form}"
        elif share < _SELDOM and not (share and _is_named_by_slots(node)):
            yield f"seldom translated so: {node.form}"


def _is_named_by_slots(node: Node) -> bool:
    """An entry that was written for this context outweighs the counts."""
    return node.has_filled_slots and bool(node.entry and node.entry.needs_context)


def _synonyms(node: Node) -> list[str]:
    written = node.entry.translations.get("ja", ()) if node.entry else ()
    return [each.lemma for each in written if each.lemma in node.lemmas]


def _share(node: Node, lemma: str) -> float:
    near = [*node.children, *filter(None, [node.head]), *(c.preposition for c in node.children)]
    neighbours = {each.word_lemma for each in near if each and not _is_idle(each)}
    headword = node.entry.headword if node.entry else ""
    found = attested(headword, lemma, [*sorted(neighbours), "=" + node.word_form])
    return found.share if found else 0.0


def _is_idle(word: Node) -> bool:
    return word.pos in ("PRON", "AUX", "DET", "PUNCT", "PART", "CCONJ", "PROPN")
