"""A whole sentence, or the meaning that an exercise is made from."""

from xdgdict.errors import Error
from xdgdict.languages.interface import Written
from xdgdict.languages.japanese.generation.grammar import Grammar
from xdgdict.languages.japanese.generation.meaning import Meaning, Situation
from xdgdict.languages.japanese.generation.sentences import generate, written
from xdgdict.languages.japanese.lexicon import JapaneseLexicon
from xdgdict.languages.japanese.writing.clauses import clause, sentence
from xdgdict.languages.japanese.writing.draft import Draft, UnsureError, doubt
from xdgdict.languages.tree import Tree, comma_doubts


def meaning_of(tree: Tree, lexicon: JapaneseLexicon) -> Meaning:
    """For an exercise, which accepts every translation that the English allows."""
    try:
        doubt("its grammar", tree.status == "partial")
        draft = Draft(lexicon, clause, is_lenient=True)
        return Meaning(sentence(draft, tree.root))
    except UnsureError as unsure:
        advice = "use a simpler sentence, or write the meaning as an exercise"
        raise Error("unclear_meaning", f"cannot make a meaning of {unsure}; {advice}") from unsure


def write(tree: Tree, lexicon: JapaneseLexicon) -> Written:
    """A word's form is its phrase, with endings and particles."""
    root, draft = tree.root, Draft(lexicon, clause, is_lenient=False)
    try:
        meaning = Meaning(sentence(draft, root), Situation(style="polite"))
        [phrases] = generate(Grammar(meaning), 1)
    except UnsureError as unsure:
        return Written({}, None, doubts=[*tree.doubts, str(unsure)])
    except Error:
        return Written({}, None, doubts=tree.doubts)
    nodes = [(draft.nodes.get(placed.concept), placed.wording) for placed in phrases]
    forms = {(node.index, node.lemmas[0]): wording.text for node, wording in nodes if node}
    senses = (reason for node, _ in nodes if node for reason in node.sense_doubts())
    if doubts := [*tree.doubts, *comma_doubts(root), *senses]:
        return Written(forms, None, doubts=doubts)
    return Written(forms, written(phrases).text + "。" * bool(tree.stop))
