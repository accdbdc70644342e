"""The steps of conjugation, by name, and what each means to a learner."""

# A step that puts a word after the te form is written て+くれる.
AUXILIARY = "て+"

# A base with its ending left off, as in 読ん, and the step that would add the ending.
BARE_STEMS = {"te-stem": "te", "ba-stem": "ba", "negative-stem": "negative", "past-stem": "past"}

EXPLANATIONS = {
    "causative": "causative: make or let someone do it",
    "passive": "passive: have it done to one (also used for respect)",
    "potential": "potential: can do it",
    "desire": "want to do it",
    "easy": "easy to do",
    "hard": "hard to do",
    "excess": "too much",
    "progressive": "is doing it, or is in the state that it left",
    "seeming": "looks so, or looks about to happen",
    "polite": "polite",
    "negative": "negative: not",
    "literary-negative": "negative, in written style: not",
    "without": "without doing it",
    "past": "past, or finished",
    "te": "te form: links to what follows, like “and”",
    "ba": "conditional: if",
    "tara": "conditional: if, or when",
    "tari": "one example among several: do things like",
    "while": "while doing it",
    "volitional": "volitional: let's, or I will",
    "imperative": "imperative: an order",
    "prohibition": "an order not to: don't",
    "request": "a request: please",
    "conjecture": "a guess: probably",
    "attributive": "describes the noun after it",
    "adverbial": "adverb form: says how, like “-ly”",
    "stem": "stem: the form that endings attach to",
    "te-stem": "the stem before て",
    "ba-stem": "the stem before ば",
    "negative-stem": "the stem before ない",
    "past-stem": "the stem before た",
    "て+あげる": "do it as a favour to someone else",
    "て+さしあげる": "do it as a favour to someone else (humble)",
    "て+やる": "do it as a favour to someone of lower standing",
    "て+くれる": "do it as a favour to me or to someone close to me",
    "て+くださる": "do it as a favour to me (respectful)",
    "て+もらう": "have someone do it as a favour",
    "て+いただく": "have someone do it as a favour (humble)",
    "て+しまう": "do it completely, or to one's regret",
    "て+おく": "do it in advance, or leave it so",
    "て+みる": "try doing it",
    "て+ある": "has been done, and stays so",
    "て+おる": "is doing it (humble)",
    "て+いく": "do it and go, or go on doing it",
    "て+くる": "do it and come, or have come to do it",
    "て+ほしい": "want someone to do it",
}


def explain(step: str) -> str:
    """A step in plain English. Raises ValueError for a name that is no step."""
    if step in EXPLANATIONS:
        return EXPLANATIONS[step]
    if step.startswith(AUXILIARY) and (auxiliary := step.removeprefix(AUXILIARY)):
        return f"te form, followed by {auxiliary}"
    raise ValueError(f"{step!r} is not a step of conjugation")
