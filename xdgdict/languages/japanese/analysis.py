"""Solve a Japanese sentence as it is written: its tree, and each predicate's pattern."""

from collections.abc import Iterator, Sequence

from xdgdict.languages.japanese.analyser import Morpheme
from xdgdict.languages.japanese.features import link_of, seen
from xdgdict.languages.japanese.grammar import SECONDS_A_SOLVE, Node, PhraseProblem, Rewards, Tree
from xdgdict.languages.japanese.lexicon import JapaneseLexicon
from xdgdict.languages.japanese.particles import stack
from xdgdict.languages.japanese.phrases import Phrase, phrases
from xdgdict.languages.japanese.roles import KnownPhrase
from xdgdict.languages.japanese.scorer import scorer

MOST_PHRASES = 40


def analyse(
    morphemes: Sequence[Morpheme], lexicon: JapaneseLexicon, *, seconds: float = SECONDS_A_SOLVE
) -> list[Tree]:
    """One tree, unless the sentence is so long that it is read in pieces."""
    trees = []
    for piece in pieces(phrases(morphemes)):
        covert = [place for place, phrase in enumerate(piece[:-1]) if _hides_its_case(phrase)]
        odds = scorer().odds([seen(phrase) for phrase in piece], covert)
        nodes = [
            Node(word, word_odds, {link_of(word.phrase): 0})
            for word, word_odds in zip(words_of(piece, lexicon), odds, strict=True)
        ]
        trees += PhraseProblem(nodes, lexicon, Rewards()).trees(seconds=seconds)
    return trees


def words_of(sentence: Sequence[Phrase], lexicon: JapaneseLexicon) -> list[KnownPhrase]:
    following = [*(phrase.text for phrase in sentence[1:]), ""]
    return [
        KnownPhrase.of(phrase, lexicon, text)
        for phrase, text in zip(sentence, following, strict=True)
    ]


def governed_words(sentence: Sequence[Phrase], lexicon: JapaneseLexicon) -> list[KnownPhrase]:
    """For choosing particles: each predicate also has what the entries say that it governs."""
    return [word.with_government(lexicon) for word in words_of(sentence, lexicon)]


def pieces(sentence: Sequence[Phrase]) -> Iterator[Sequence[Phrase]]:
    """Cut where a clause ends, so that time grows only in step with the length."""
    while len(sentence) > MOST_PHRASES:
        places = range(MOST_PHRASES // 3, MOST_PHRASES)
        cut = 1 + max(places, key=lambda i: (sentence[i].has_comma + sentence[i].is_predicate, i))
        yield sentence[:cut]
        sentence = sentence[cut:]
    if sentence:
        yield sentence


def _hides_its_case(phrase: Phrase) -> bool:
    is_noun = phrase.category == "noun" and not phrase.is_predicate
    particles = stack(phrase.link if is_noun else phrase.link.removeprefix("の"))
    is_nominal = is_noun or phrase.link.startswith("の")
    return is_nominal and bool(particles and not particles.case and not particles.is_genitive)
