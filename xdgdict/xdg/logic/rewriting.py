"""Rewrite a formula into an equivalent one that is cheaper to ground."""

from xdgdict.xdg.logic import formulas as f

_TRUE = f.And(())


def simplified(formula: f.Formula) -> f.Formula:
    """Fold constants, put cheap conjuncts first, and move them out of quantifiers."""
    match formula:
        case f.Not(body):
            return ~simplified(body)
        case f.And(parts):
            return _conjunction([simplified(part) for part in parts])
        case f.Equivalent(left, right):
            return f.Equivalent(simplified(left), simplified(right))
        case f.Exists(variable, body):
            parts = f.conjuncts(simplified(body))
            inside = f.all_of(part for part in parts if variable in part.free)
            outside = [part for part in parts if variable not in part.free]
            return _conjunction([*outside, f.Exists(variable, inside)])
        case f.Relation(_, one, other) if formula.is_fixed and not formula.free:
            holds = formula.relates(f.fixed_value(one, {}), f.fixed_value(other, {}))
            return _TRUE if holds else ~_TRUE
    return formula


def _conjunction(formulas: list[f.Formula]) -> f.Formula:
    parts = [part for formula in formulas for part in f.conjuncts(formula)]
    if any(isinstance(part, f.Not) and not f.conjuncts(part.body) for part in parts):
        return ~_TRUE
    return f.all_of(sorted(parts, key=_cost))


def _cost(formula: f.Formula) -> int:
    atom = formula.body if isinstance(formula, f.Not) else formula
    if atom.is_fixed or isinstance(atom, f.Precedes):
        return 0
    if isinstance(atom, f.HasEdge):
        return 1
    if isinstance(atom, f.Relation):
        return 2 if atom.left.is_fixed or atom.right.is_fixed else 4
    return 5 if isinstance(atom, f.Exists) else 3
