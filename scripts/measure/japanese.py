"""Measure Japanese analysis, completion and diagnosis on sentences that were not learned from.

python -m scripts.measure.japanese CORPORA [MEASURE...] [--show N]
"""

import argparse
import random
import time
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import Any
from unittest.mock import patch

from scripts.corpora import japanese_examples as examples
from xdgdict import Dictionary, Error
from xdgdict.languages.japanese.analyser import morphemes
from xdgdict.languages.japanese.analysis import analyse
from xdgdict.languages.japanese.phrases import Phrase, phrases, spelt
from xdgdict.tasks.completion import completer
from xdgdict.tasks.completion.lattice import Position
from xdgdict.tasks.completion.pruning import pruned
from xdgdict.tasks.completion.reasons import UNJOINED
from xdgdict.tasks.completion.results import Candidate
from xdgdict.tasks.diagnosis.japanese.quoting import in_kana

_CORE = "がをにで"
_SENTENCES = 1000
_LATTICE_SHAPES = ((3, 4), (8, 1))  # words and function words a phrase

# What is counted, whether it came out so, and what to show if not.
Trial = tuple[str, bool, str]


def held_out(corpora: Path) -> Iterator[tuple[str, list[Phrase]]]:
    texts = list(filter(examples.is_held_out, examples.tatoeba(corpora)))
    for text in random.Random(0).sample(texts, _SENTENCES):
        found = phrases(morphemes(text))
        if len(found) > 1 and not any("。" in spelt(phrase.marks) for phrase in found[:-1]):
            yield text, found


def _is_noun(phrase: Phrase) -> bool:
    return phrase.category == "noun" and not phrase.is_predicate and phrase.link != "な"


def content_words(sentence: Sequence[Phrase]) -> list[str]:
    bare = (spelt(p.content + p.tail) if _is_noun(p) else p.text for p in sentence[:-1])
    return [*bare, sentence[-1].text]


def heads(dictionary: Dictionary, corpora: Path) -> Iterator[Trial]:
    """The last phrase of a sentence, which is always the root, is not counted."""
    for sentence in examples.treebank(corpora, for_training=False):
        found: list[int | None] = []
        for tree in analyse(morphemes(sentence.text), dictionary._japanese):
            start = len(found)
            found += [None if p.head is None else start + p.head for p in tree.phrases]
            yield "sentences with a spanning analysis", tree.is_spanning, sentence.text
        for place, head in enumerate(sentence.heads[:-1]):
            if head != examples.UNKNOWN_HEAD:
                shown = f"{sentence.phrases[place].text} in {sentence.text}"
                yield "phrases attached rightly", found[place] == head, shown
                yield "(attached to the next phrase)", place + 1 == head, ""


def grammar(dictionary: Dictionary, corpora: Path) -> Iterator[Trial]:
    """JACY's test suite, which lies among the evaluation sets beside the corpora."""
    for line in (corpora.parent / "sets/ja-grammar.tsv").read_text("utf-8").splitlines():
        mark, text = line.split("\t")
        is_spanned = dictionary.lookup(text, source="ja").status != "partial"
        name = "grammatical items spanned" if mark == "1" else "ungrammatical items rejected"
        yield name, is_spanned == (mark == "1"), text


def particles(dictionary: Dictionary, corpora: Path) -> Iterator[Trial]:
    for text, sentence in held_out(corpora):
        [best] = dictionary.complete(content_words(sentence), count=1).candidates
        for phrase, made in zip(sentence[:-1], best.phrases, strict=False):
            if _is_noun(phrase):
                is_right = "".join(made.function_words)[:1] == phrase.link[:1]
                yield "first particles restored", is_right, f"{text} {best.text}"


def verbs(dictionary: Dictionary, corpora: Path) -> Iterator[Trial]:
    """Sentences of one to three nouns and a verb, with the verb left out."""
    for text, (*nouns, verb) in held_out(corpora):
        if verb.category == "verb" and len(nouns) <= 3 and all(map(_is_noun, nouns)):
            offered = dictionary.complete(content_words([*nouns, verb])[:-1], count=1).verbs
            heads = [phrases(morphemes(each.verb))[-1].head.normal for each in offered[:5]]
            yield "omitted verbs in the first five", verb.head.normal in heads, f"{text} {heads}"


def errors(dictionary: Dictionary, corpora: Path) -> Iterator[Trial]:
    """Each sentence as it is, and with one of が を に で swapped for another at random."""
    chance = random.Random(0)
    for text, _ in held_out(corpora):
        answer = dictionary.diagnose(text, lang="ja")
        yield "correct sentences left alone", not answer.issues, f"{text} {answer.corrected}"
        cases = [m for m in morphemes(text) if m.tags[1] == "格助詞" and m.surface in _CORE]
        if cases:
            case = chance.choice(cases)
            wrong = chance.choice(_CORE.replace(case.surface, ""))
            spoilt = text[: case.start] + wrong + text[case.end :]
            issues = dictionary.diagnose(spoilt, lang="ja").issues
            made = [spoilt[: i.start] + (i.replacement or "") + spoilt[i.end :] for i in issues]
            yield "swaps repaired", text in made, f"{spoilt} {made}"
            for repaired in made:
                yield (
                    "repairs that restore the original",
                    repaired == text,
                    f"{spoilt} {repaired} {text}",
                )


def kana(dictionary: Dictionary, corpora: Path) -> Iterator[Trial]:
    """Correct sentences in kana, where spelling is checked throughout."""
    for text, _ in held_out(corpora):
        answer = dictionary.diagnose(in_kana(text), lang="ja")
        yield "sentences in kana left alone", not answer.issues, f"{answer.text} {answer.corrected}"


def lattices(dictionary: Dictionary, corpora: Path) -> Iterator[Trial]:
    """Each word and its particle among others drawn at random, with and without pruning."""
    sentences = [phrases for _, phrases in held_out(corpora) if all(map(_is_plain, phrases[:-1]))][
        :250
    ]
    for shape in _LATTICE_SHAPES:
        made = list(_lattices(sentences, *shape))
        for name, prune in (("without the CFG", _whole), ("with it", pruned)):
            started = time.process_time()
            with patch.object(completer, "pruned", prune):
                found = [_best(dictionary, lattice) for lattice in made]
            each = 1000 * (time.process_time() - started) / len(made)
            print(f"{shape} {name}: {each:.0f} ms of CPU a lattice")
            for sentence, best in zip(sentences, found, strict=True):
                text, made_text = "".join(p.text for p in sentence), best.text if best else ""
                is_whole = best and all(p.because != UNJOINED for p in best.phrases)
                yield f"{shape} {name}, read rightly", made_text == text, f"{text} {made_text}"
                yield f"{shape} {name}, made a sentence", bool(is_whole), f"{text} {made_text}"


def _lattices(sentences: Sequence[Sequence[Phrase]], words: int, particles: int) -> Iterator[Any]:
    chance = random.Random(0)
    heard = [_heard(phrase) for sentence in sentences for phrase in sentence[:-1]]

    def scored(right: str, column: int, count: int) -> dict[str, float]:
        wrong = {rival[column]: chance.uniform(1, 8) for rival in chance.sample(heard, count - 1)}
        return {**wrong, right: chance.uniform(4, 10)}

    for *before, last in sentences:
        phrases = [
            {"words": scored(word, 0, words), "function_words": scored(link, 1, particles)}
            for word, link in map(_heard, before)
        ]
        yield [*phrases, {"words": {last.text: 1}, "function_words": {"": 1}}]


def _best(dictionary: Dictionary, lattice: Any) -> Candidate | None:
    try:
        return dictionary.complete(lattice=lattice, count=1).candidates[0]
    except Error:
        return None


def _whole(positions: Sequence[Position], _: object) -> Sequence[Position]:
    return positions


def _is_plain(phrase: Phrase) -> bool:
    return bool(phrase.content) and phrase.text.isalnum()


def _heard(phrase: Phrase) -> tuple[str, str]:
    return spelt(phrase.content + phrase.tail), phrase.link


MEASURES: dict[str, Callable[[Dictionary, Path], Iterator[Trial]]] = {
    measure.__name__: measure
    for measure in (heads, grammar, particles, verbs, errors, kana, lattices)
}


def report(trials: Sequence[Trial], show: int) -> None:
    for name in dict.fromkeys(name for name, _, _ in trials):
        of_name = [(is_right, shown) for other, is_right, shown in trials if other == name]
        misses = [shown for is_right, shown in of_name if not is_right]
        for shown in filter(None, misses[:show]):
            print("   ", shown)
        print(f"{name}: {100 - 100 * len(misses) / len(of_name):.1f}% of {len(of_name)}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("corpora", type=Path)
    parser.add_argument("measures", nargs="*", help=f"any of {', '.join(MEASURES)}")
    parser.add_argument("--show", type=int, default=0, metavar="N", help="print the first N misses")
    options = parser.parse_args()
    dictionary = Dictionary()
    for name in options.measures or MEASURES:
        report(list(MEASURES[name](dictionary, options.corpora)), options.show)


if __name__ == "__main__":
    main()
