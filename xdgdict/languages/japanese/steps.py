"""The steps of conjugation, by name, and what each means to a learner."""

from xdgdict.lexicon.tables import Table

# A step that puts a word after the te form is written て+くれる.
AUXILIARY = "て+"

# A base with its ending left off, as in 読ん, and the step that would add the ending.
BARE_STEMS = {"te-stem": "te", "ba-stem": "ba", "negative-stem": "negative", "past-stem": "past"}

EXPLANATIONS = Table("ja.steps", str)


def explain(step: str) -> str:
    """A step in plain English. Raises ValueError for a name that is no step."""
    if step in EXPLANATIONS:
        return EXPLANATIONS[step]
    if step.startswith(AUXILIARY) and (auxiliary := step.removeprefix(AUXILIARY)):
        return f"te form, followed by {auxiliary}"
    raise ValueError(f"{step!r} is not a step of conjugation")
