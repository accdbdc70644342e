"""What translators do with a word: which synonym they take, and whether they take any."""

from collections.abc import Iterator

from xdgdict.languages.japanese.writing.attested import attested
from xdgdict.languages.japanese.writing.draft import Draft, Support
from xdgdict.languages.tree import Node
from xdgdict.lexicon.tables import WordList

# Shares of the translations of like sentences. They were set on held-out Tatoeba sentences.
_SELDOM, _USUAL, _CLEAR_LEAD = 0.15, 0.27, 0.25
_LEAST_SENTENCES = 4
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
    # 思う is found wherever 思い出す is, so a word within another is no rival to it.
    others = [w for w in node.lemmas if w not in _EVERYWHERE and w not in best and best not in w]
    synonym = max((_share(node, word) for word in others if word in same), default=0)
    rival = max((_share(node, word) for word in others if word not in same), default=0)
    return Support(_share(node, best) + synonym / 2, rival)


def is_usual(draft: Draft, node: Node) -> bool:
    share, rival = draft.supports.get(node, (0, 0))
    return share >= max(_USUAL, 2 * rival)


def word_doubts(draft: Draft) -> Iterator[str]:
    """The counts add doubts, and settle a close call where they are clear."""
    for node in sorted(draft.used - draft.settled, key=lambda node: node.index):
        for reason in node.sense_doubts():
            is_idiom = reason.startswith("an idiom") and node.translation not in _EVERYWHERE
            if not (is_usual(draft, node) and (is_idiom or reason.startswith("which meaning"))):
                yield reason
        share, rival = draft.supports.get(node, (1, 0))
        if share < rival:
            yield f"which meaning of {node.form}"
        elif share < _SELDOM:
            yield f"seldom translated so: {node.form}"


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
