"""List headwords whose entries lack a word that human translators often use for them.

python -m scripts.entries.review_entries CORPORA FILE...

The list is a prompt for an author, not a source: association also finds mere neighbours.
"""

import argparse
import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from pathlib import Path

import lemminflect

from scripts.corpora.parallel import is_used, remembered, translated_words
from xdgdict.lexicon.lexicon import Lexicon

LEAST_SENTENCES = 3
LEAST_SHARE = 0.04
LEAST_LIFT = 12
SENTENCES_A_WORD = 1500


def sentences_by_lemma(corpora: Path, language: str) -> dict[str, list[set[str]]]:
    filed = defaultdict(list)
    for english, words in translated_words(corpora, language).items():
        used = set().union(*words)
        forms = set(re.findall(r"[a-z]+", english.lower()))
        lemmas = {x for form in forms for xs in lemminflect.getAllLemmas(form).values() for x in xs}
        for lemma in forms | lemmas:
            filed[lemma].append(used)
    # The empty key has every sentence, for the words' background frequencies.
    filed[""] = list({id(used): used for group in filed.values() for used in group}.values())
    return filed


def lacking(unexplained: list[set[str]], total: int, rates: dict[str, float]) -> Iterator[str]:
    for _ in range(4):
        counts = Counter(word for used in unexplained for word in used)
        least = max(LEAST_SENTENCES, LEAST_SHARE * total)
        likely = {w: n for w, n in counts.items() if n >= max(least, LEAST_LIFT * rates[w] * total)}
        if not likely:
            return
        word = max(likely, key=lambda w: (likely[w], rates[w]))
        yield f"{word} {100 * likely[word] // total}%"
        unexplained = [used for used in unexplained if word not in used]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("corpora", type=Path)
    parser.add_argument("files", type=Path, nargs="+")
    options = parser.parse_args()
    lexicon = Lexicon()
    names = {path.name for path in options.files}
    reviewed = (e for e in lexicon.all_entries() if Path(e.place.file).name in names)
    headwords = sorted({entry.headword for entry in reviewed})
    for language in ("fi", "ja"):
        filed = remembered(
            f"by-lemma-{language}",
            lambda language=language: sentences_by_lemma(options.corpora, language),  # type: ignore[misc]
        )
        counts = Counter(word for used in filed[""] for word in used)
        rates = {word: count / len(filed[""]) for word, count in counts.items()}
        for headword in headwords:
            entries = lexicon.entries(headword)
            written = {t.lemma for e in entries for t in e.translations.get(language, ())}
            sample = filed.get(headword, [])[-SENTENCES_A_WORD:]
            unexplained = [u for u in sample if not any(is_used(t, language, u) for t in written)]
            if found := list(lacking(unexplained, len(sample), rates)):
                print(f"{language} {headword} ({len(sample)}): {', '.join(found)}")


if __name__ == "__main__":
    main()
