from __future__ import annotations

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, partial
from itertools import product

from xdgdict.xdg.cpsat import Encoding
from xdgdict.xdg.logic import formulas as f
from xdgdict.xdg.logic.evaluation import Evaluator, reads, settled
from xdgdict.xdg.logic.grounding import Grounder
from xdgdict.xdg.logic.rewriting import simplified
from xdgdict.xdg.problem import Principle
from xdgdict.xdg.reference import Analysis, Condition, Space


@dataclass(frozen=True, eq=False)
class Rule(Principle):
    """A formula holds. `bindings` confine it to some values of its leading variables.

    `says` is the rule in words: pieces of text, and terms whose values go between them.
    """

    formula: f.Formula
    says: Sequence[str | f.Term] = ()
    bindings: tuple[tuple[f.Variable, Hashable], ...] = ()

    def parts(self, size: int) -> Sequence[Principle]:
        breach = ~self.formula
        named = {v for term in self.says if isinstance(term, f.Term) for v in term.free}
        # Parts that would all be said in the same words are no use to a reader.
        if not isinstance(breach, f.Exists) or named <= dict(self.bindings).keys():
            return ()
        body, variable = ~breach.body, breach.variable
        return [
            replace(self, formula=body, bindings=(*self.bindings, (variable, value)))
            for value in variable.values(size)
        ]

    def conditions(self, space: Space) -> Iterator[Condition]:
        def is_kept(breach: f.Formula, bindings: f.Bindings, analysis: Analysis) -> bool:
            return not Evaluator(space, analysis).holds(breach, bindings)

        variables, breach = leading_variables(self.formula)
        for values in product(*(variable.values(len(space.nodes)) for variable in variables)):
            space.check_time()
            bindings = dict([*self.bindings, *zip(variables, values, strict=True)])
            if settled(space, breach, bindings) is not False:
                test = partial(is_kept, breach, bindings)
                yield Condition(list(dict.fromkeys(reads(space, breach, bindings))), test)

    def encode(self, encoding: Encoding) -> None:
        if Grounder not in encoding.shared:
            encoding.shared[Grounder] = Grounder(encoding)
        encoding.shared[Grounder].forbid(self.breach, dict(self.bindings), ())

    @cached_property
    def reads_order(self) -> bool:
        return any(isinstance(part, f.Precedes) for part in self.formula.walk())

    @cached_property
    def breach(self) -> f.Formula:
        return simplified(~self.formula)


def leading_variables(formula: f.Formula) -> tuple[list[f.Variable], f.Formula]:
    """The variables of the opening `forall`s, and what must be false for all their values."""
    variables, breach = [], ~formula
    while isinstance(breach, f.Exists):
        variables.append(breach.variable)
        breach = breach.body
    return variables, breach
