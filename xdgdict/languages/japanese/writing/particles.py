"""Where no entry names a particle, it is chosen as `complete` chooses one."""

from collections.abc import Sequence

from xdgdict.languages.japanese import usage
from xdgdict.languages.japanese.analyser import morphemes
from xdgdict.languages.japanese.analysis import governed_words
from xdgdict.languages.japanese.features import link_of, seen
from xdgdict.languages.japanese.generation.meaning import Concept, Lexeme
from xdgdict.languages.japanese.grammar import COMPLETING, Node, PhraseProblem
from xdgdict.languages.japanese.lexicon import JapaneseLexicon
from xdgdict.languages.japanese.phrases import phrases
from xdgdict.languages.japanese.scorer import scorer
from xdgdict.languages.japanese.writing.draft import doubt

# In nats. Below this the scorer knows none of the particles between these words.
_LEAST_ODDS = -5.0


def particle_for(
    lexicon: JapaneseLexicon,
    noun: Lexeme,
    offered: Sequence[str],
    head: Lexeme,
    between: Sequence[Concept] = (),
) -> str:
    """`between` are the predicate's other nouns, whose particles are known."""
    others = [each.word.lemma + each.particles[0] for each in between]
    texts = [noun.lemma + offered[0], *others, head.lemma + "。"]
    first, *rest = [phrases(morphemes(text))[-1] for text in texts]
    odds = scorer().odds([seen(first, hide_link=True), *map(seen, rest)])
    links = {particle: odds[0].link(particle) for particle in offered}
    unsure = f"the particle between {noun.lemma} and {head.lemma}"
    doubt(unsure, max(links.values()) < _LEAST_ODDS)
    if len(links) == 1:
        return offered[0]
    offers = [links, *({link_of(phrase): 0.0} for phrase in rest)]
    nodes = list(map(Node, governed_words([first, *rest], lexicon), odds, offers))
    trees = PhraseProblem(nodes, lexicon, COMPLETING, counts_cases=True).trees()
    doubt(unsure, not trees)
    chosen = trees[0].phrases[0].link
    if (offered[0], chosen) == ("で", "に"):
        # Where something is done is the rule; where it is or ends up must have been heard.
        heard = usage.seen("case", usage.noun_name(first), chosen, usage.verb_name(head.lemma))
        doubt(unsure, not heard and not head.lemma.endswith(("ある", "いる")))
    return chosen
