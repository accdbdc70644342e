"""The native English corpora as parsed sentences, each corpus on its own."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import chain
from pathlib import Path

from scripts.corpora.parallel import remembered
from scripts.corpora.readers import NATIVE_ENGLISH, trees
from xdgdict.languages.english.tokens import sentences
from xdgdict.lexicon.lexicon import Lexicon
from xdgdict.lexicon.wordnet import WordNet
from xdgdict.lexicon.wordnet_compiler import nltk_reader
from xdgdict.tasks.diagnosis.prepositions.case_frames import CaseFrame, case_frames, is_plain
from xdgdict.tasks.diagnosis.prepositions.fillers import Fillers
from xdgdict.tasks.diagnosis.prepositions.trees import TaggedWord, Tree, likeliest_tree, scored

LENGTHS = range(3, 51)


def _wordnet_examples(_: Path) -> Iterator[str]:
    with nltk_reader() as (reader, _folder):
        for synset in reader.all_synsets():
            yield from synset.examples()


def _web_treebank(corpora: Path) -> Iterator[str]:
    return (" ".join(tree.words) for tree in trees(corpora / "ud-english-ewt-train.conllu.gz"))


CORPORA: dict[str, Callable[[Path], Iterable[str]]] = {
    **NATIVE_ENGLISH,
    "ewt": _web_treebank,
    "wordnet": _wordnet_examples,
}


def native_trees(corpora: Path, name: str, wordnet: WordNet) -> Iterator[Tree]:
    """A sentence that is repeated counts once."""

    def parse() -> list[Sequence[TaggedWord]]:
        seen: dict[tuple[str, ...], Sequence[TaggedWord]] = {}
        for tokens in chain.from_iterable(map(sentences, CORPORA[name](corpora))):
            if (key := tuple(token.plain for token in tokens)) not in seen and len(key) in LENGTHS:
                seen[key] = likeliest_tree(scored(tokens, wordnet, respell=False)).words
        return list(seen.values())

    return map(Tree, remembered(f"trees-{name}", parse))


def native_frames(corpora: Path, lexicon: Lexicon, *, optional: bool) -> Counter[CaseFrame]:
    fillers = Fillers(lexicon.ontology)
    return Counter(
        frame
        for name in CORPORA
        for tree in native_trees(corpora, name, lexicon.wordnet)
        if is_plain([word.form for word in tree.words])
        for frame in case_frames(tree, fillers, optional=optional)
    )
