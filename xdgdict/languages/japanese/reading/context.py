"""What the chooser sees around a word. It needs no tree, so training need not solve."""

from xdgdict.languages.japanese.phrases import Phrase, spelt
from xdgdict.languages.japanese.reading.sentence import SegmentedSentence

MOST_FEATURES = 36
_MOST_ARGUMENTS, _WINDOW = 3, 12

# Each feature, with the place of the word that it is evidence from, if any.
Features = dict[str, int | None]


def features(sentence: SegmentedSentence, place: int) -> Features:
    morphemes, number = sentence.morphemes, sentence.phrase_of[place]
    phrase = sentence.phrases[number]

    def surface(offset: int) -> str:
        return morphemes[place + offset].surface if 0 <= place + offset < len(morphemes) else ""

    found: Features = dict.fromkeys(
        [
            f"written {morphemes[place].surface}",
            f"link {phrase.link} {phrase.form}",
            f"-1 {surface(-1)}",
            f"+1 {surface(1)}",
            f"-2 {surface(-2)} {surface(-1)}",
            f"+2 {surface(1)} {surface(2)}",
            f"ends {sentence.phrases[-1].link} {morphemes[-1].surface}",
            # A sentence's style goes with its translator's: exam, or examination.
            f"style {spelt(sentence.phrases[-1].tail)}",
            f"length {min(len(sentence.phrases) // 2, 5)}",
            f"opens {morphemes[0].surface}",
            *(f"tail {morpheme.normal}" for morpheme in phrase.tail[:3]),
        ]
    )
    if place and morphemes[place - 1].tags[1] == "数詞":
        found["counted"] = place - 1
    found |= _before(sentence, number) | _after(sentence, number)
    near = (i for i in sentence.headwords if 0 < abs(i - place) <= _WINDOW)
    for other in sorted(near, key=lambda i: abs(i - place))[: MOST_FEATURES - len(found)]:
        found[f"near {morphemes[other].normal}"] = other
    return found


def _before(sentence: SegmentedSentence, number: int) -> Features:
    """The phrase before, and for a predicate the nouns of its clause."""
    found: Features = {}
    reach = _MOST_ARGUMENTS if sentence.phrases[number].is_predicate else 1
    for other in range(number - 1, max(number - 1 - reach, -1), -1):
        phrase, head = sentence.phrases[other], sentence.heads[other]
        if other < number - 1 and phrase.is_predicate and phrase.link:
            break
        found[f"has {phrase.link} {_kind(phrase)}"] = None
        if other == number - 1 or phrase.link not in ("", "の"):
            found[f"has {phrase.link} {phrase.head.normal}"] = head
            found[f"with {phrase.head.normal}"] = head
        if other == number - 1:
            found[f"after {phrase.head.normal[-1:]}"] = head  # 店 and 書店 are alike
    return found


def _after(sentence: SegmentedSentence, number: int) -> Features:
    """The phrase after, and the nearest predicate."""
    phrases, found = sentence.phrases, Features()
    phrase = phrases[number]
    if number + 1 < len(phrases):
        # The noun after a clause is as good as an argument: かけた 眼鏡.
        is_modifier = phrase.is_predicate and not phrase.link
        name = "with" if is_modifier else "next"
        found[f"before {phrase.link} {_kind(phrases[number + 1])}"] = None
        found[f"{name} {phrases[number + 1].head.normal}"] = sentence.heads[number + 1]
    later = (i for i in range(number + 1, len(phrases)) if phrases[i].is_predicate)
    if (other := next(later, None)) is not None:
        verb, head = phrases[other].head.normal, sentence.heads[other]
        found |= {f"of {verb}": head, f"of {phrase.link} {verb}": head}
        if phrases[other].auxiliaries & {"ない", "ず", "無い"}:
            found["of a negative"] = None
    return found


def _kind(phrase: Phrase) -> str:
    tags = phrase.head.tags
    is_person = tags[2] == "人名" or phrase.head.normal in ("私", "僕", "彼", "彼女", "君", "貴方")
    return "person" if is_person else tags[1] if tags[1] == "数詞" else phrase.category
