"""What the workbench returns."""

from collections.abc import Sequence
from typing import Literal

from pydantic import Field

from xdgdict.errors import Error
from xdgdict.result import Result
from xdgdict.tasks.workbench.conllu import conllu
from xdgdict.tasks.workbench.graphs import Analysis
from xdgdict.tasks.workbench.svg import svg

# What stopped a search: its seconds, the size of its chart, or the number of solutions wanted.
Limit = Literal["time", "size", "solutions"]


class GrammarWarning(Result):
    """The grammar loads, but is probably not what its author meant."""

    code: str = Field(description="A stable name for this kind of warning")
    message: str = Field(description="It starts with the file and the line")
    file: str = Field(description="The grammar's file")
    line: int = Field(description="The line concerned")


class PhraseNode(Result):
    label: str = Field(description="A category with its features, in nltk's notation, or a word")
    resolved: str = Field(
        default="", description="The label, with what the rest of the tree gives it"
    )
    category: str | None = Field(description="The category's name; null for a word")
    line: int | None = Field(description="Where the grammar has the rule; null for a word")
    start: int = Field(description="An index into `words`")
    end: int = Field(description="Exclusive")
    mother: int | None = Field(description="An index into `nodes`")


class PhraseStructure(Analysis):
    """A feature grammar's tree. It has no dimensions, and so no `edges`."""

    tree: str = Field(description="In brackets, with the categories' names only")
    nodes: list[PhraseNode] = Field(description="Each after its mother and its left sisters")
    probability: float | None = Field(default=None, description="In a probabilistic grammar")


class Reason(Result):
    principle: str = Field(description="Its name in the grammar")
    dimension: str = Field(description="The dimension that uses the principle")
    line: int | None = Field(description="Where it does so")
    words: list[int] = Field(description="Indexes of the words concerned")
    message: str = Field(description="What it asks for, in plain words")
    entry_lines: list[int] = Field(default_factory=list, description="Of the entries to look at")


class Phrase(Result):
    category: str | None = Field(description="Null for a word that makes none by itself")
    start: int = Field(description="The index of its first word")
    end: int = Field(description="Exclusive")


class WhyNot(Result):
    """Unknown words, or the faults of the analysis that comes nearest."""

    message: str = Field(description="The cause, in plain words")
    unknown_words: list[str] = Field(
        default_factory=list, description="Words that the lexicon lacks"
    )
    faults: list[Reason] = Field(
        default_factory=list, description="For a feature grammar, `principle` is the rule"
    )
    nearest: Analysis | None = Field(
        default=None, description="With the dimensions up to the first that fails"
    )
    phrases: list[Phrase] = Field(
        default_factory=list, description="The largest that a feature grammar finds, in order"
    )
    conflict: list[Reason] = Field(
        default_factory=list,
        description="Constraints that cannot hold: the faults or, if asked, the whole conflict",
    )
    given: list[str] = Field(
        default_factory=list, description="Principles that the whole conflict takes for granted"
    )
    minimal: bool = Field(default=True, description="False if a limit stopped the narrowing down")


class Parse(Result):
    text: str = Field(description="The sentence that was parsed")
    count: int = Field(description="The solutions found, listed or not")
    complete: bool = Field(description="False where a limit stopped the search")
    solutions: list[Analysis | PhraseStructure] = Field(description="The first of them")
    why_not: WhyNot | None = Field(description="The cause, where there is no solution")
    limit: Limit | None = Field(default=None, description="The one that stopped the search")
    warnings: list[GrammarWarning] = Field(
        default_factory=list, description="What in the grammar is probably not as its author meant"
    )

    def to_conllu(self) -> str:
        """One CoNLL-U sentence for each dimension of each listed solution."""
        return conllu(self._with_dependencies("CoNLL-U"))

    def to_svg(self) -> str:
        """One picture, with an arc diagram for each dimension of each listed solution,
        or of the nearest analysis.
        """
        if self.why_not and self.why_not.nearest:
            faulty = {word for fault in self.why_not.faults for word in fault.words}
            return svg(self.text, [self.why_not.nearest], faulty)
        return svg(self.text, self._with_dependencies("An arc diagram"))

    def _with_dependencies(self, what: str) -> Sequence[Analysis]:
        if any(isinstance(solution, PhraseStructure) for solution in self.solutions):
            problem = f"{what} shows dependencies, and a feature grammar gives phrases"
            raise Error("needs_xdg_grammar", f"{problem}; use text or JSON")
        return self.solutions


class Orderings(Result):
    text: str = Field(description="The words as they were given")
    count: int = Field(description="The orderings found")
    complete: bool = Field(description="False where a limit stopped the search")
    orderings: list[str] = Field(description="The sentences that the grammar allows")
    why_not: WhyNot | None = Field(description="The cause, where there is none")
    limit: Limit | None = Field(
        default=None, description="The limit that stopped the search, if one did"
    )
    warnings: list[GrammarWarning] = Field(
        default_factory=list, description="What in the grammar is probably not as its author meant"
    )


class CaseResult(Result):
    line: int = Field(description="Its line in the suite")
    text: str = Field(description="The sentence")
    expected: int | Literal["good", "bad"] | None = Field(
        description="What its mark says; null for none"
    )
    count: int = Field(description="The solutions found")
    complete: bool = Field(description="False where a limit stopped the search")
    verdict: Literal["pass", "fail", "undecided", "unchecked"] = Field(
        description="Whether the count is as expected"
    )
    why_not: WhyNot | None = Field(
        description="The cause, where a sentence should parse and does not"
    )
    limit: Limit | None = Field(
        default=None, description="The limit that stopped the search, if one did"
    )


class Coverage(Result):
    idle: list[str] = Field(description="Switching one of these off changes no sentence's count")
    undecided: list[str] = Field(description="A limit stopped the search for such a sentence")


class SuiteReport(Result):
    ok: bool = Field(description="No sentence failed or was left undecided")
    cases: list[CaseResult] = Field(description="One for each sentence, in order")
    starred_lines: list[int] = Field(description="Read as comments, as the XDK reads them")
    coverage: Coverage | None = Field(description="Null unless it was asked for")
    warnings: list[GrammarWarning] = Field(
        default_factory=list, description="What in the grammar is probably not as its author meant"
    )


class Change(Result):
    line: int
    text: str
    before: int
    after: int
    complete: bool = Field(description="If false, the counts are lower bounds")
    lost: int | None = Field(description="Graphs or trees that only the first grammar gives")
    gained: int | None

    @property
    def differs(self) -> bool:
        return bool(self.before != self.after or self.lost or self.gained)


class Comparison(Result):
    sentences: list[Change]
    coverage: Coverage = Field(description="Of the first grammar")
