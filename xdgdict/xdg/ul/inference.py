"""Give a formula's variables their types, from the places where they are used."""

from xdgdict.xdg import lattices as t
from xdgdict.xdg.logic import formulas as f
from xdgdict.xdg.logic import operations
from xdgdict.xdg.ul.syntax import Syntax
from xdgdict.xdg.ul.terms import atom_of, field_of
from xdgdict.xdg.ul.types import Types

_LITERALS = (operations.set_of, operations.tuple_of)


class Inference:
    def __init__(self, types: Types) -> None:
        self._types = types
        self.known: dict[f.Term, t.Type] = {}
        self.places: dict[f.Term, Syntax] = {}
        self._waiting: list[tuple[str, f.Term, f.Term]] = []

    def relate(self, relation: str, left: f.Term, right: f.Term) -> None:
        self._waiting.append((relation, left, right))

    def finish(self) -> None:
        while self._waiting:
            self._types.budget.spend(len(self._waiting))
            before = len(self._waiting) - len(self.known)
            self._waiting = [each for each in self._waiting if not self._settle(*each)]
            is_stuck = len(self._waiting) - len(self.known) == before
            if is_stuck and not self._type_a_key():
                break
        for term, place in self.places.items():
            if isinstance(term, f.Variable):
                if term not in self.known:
                    hint = f"write {term.name}::node, or {term.name}::label(D), or another type"
                    raise place.error("bad_type", f"the type of {term.name} is not clear", hint)
                type = self.known[term]
                term.domain = None if type is t.NODE else self._types.values(type, place)
        for _, left, _ in self._waiting:
            raise self.places[left].error("bad_type", "the type of this is not clear")

    def expect(self, term: f.Term, type: t.Type) -> None:
        place, known = self.places[term], self.type_of(term)
        if known is None and isinstance(term, f.Variable):
            self.known[term] = type
        elif term not in self.known and isinstance(term, f.Constant):
            if not isinstance(type, t.AtomType):
                raise place.error("bad_type", f"expected {type.name}, not a constant")
            term.value = atom_of(type, term.value, place)
        elif isinstance(term, f.Call) and self._is_literal(term):
            for argument, item in zip(term.arguments, self._items(term, type), strict=True):
                self.expect(argument, item)
        elif known is None:
            self.known[holder := f.Constant(None)] = type
            self.relate("fits", term, holder)
        elif not known.fits(type):
            found = "one of another type" if known.name == type.name else known.name
            raise place.error("bad_type", f"expected {type.name}, not {found}")

    def type_of(self, term: f.Term) -> t.Type | None:
        if term in self.known:
            return self.known[term]
        if isinstance(term, f.Select):
            return self._field_type(term)
        if not isinstance(term, f.Call) or not term.arguments:
            return None
        types = [self.type_of(argument) for argument in term.arguments]
        found = [type for type in types if type is not None]
        if not found or (term.function is operations.tuple_of and len(found) < len(types)):
            return None
        if term.function is operations.tuple_of:
            return t.TupleType(found)
        return t.SetType(found[0]) if term.function is operations.set_of else found[0]

    def _items(self, literal: f.Call, type: t.Type) -> list[t.Type]:
        size = len(literal.arguments)
        if literal.function is operations.set_of:
            if isinstance(type, t.SetType):
                return [type.item] * size
        elif isinstance(type, t.ListType):
            return [type.item] * size
        elif isinstance(type, t.TupleType) and len(type.items) == size:
            return list(type.items)
        parts = f" of {len(type.items)} parts" if isinstance(type, t.TupleType) else ""
        raise self.places[literal].error("bad_type", f"expected {type.name}{parts}")

    def _field_type(self, term: f.Select) -> t.Type | None:
        record, place = self.type_of(term.record), self.places[term.key]
        if record is None:
            return None
        if not isinstance(record, t.RecordType):
            raise place.error("bad_path", f"{record.name} has no features")
        if isinstance(term.key, f.Constant):
            return field_of(record, term.key.value, place)
        if (keys := self.type_of(term.key)) is None:
            return None
        names = keys.values if isinstance(keys, t.Domain) else ()
        self._types.budget.spend(len(names) // 16)
        fields = list(dict.fromkeys(record.fields[n] for n in names if n in record.fields))
        if (type := _common_type(fields)) is None:
            raise place.error("bad_path", f"{place.text} must choose among features of one kind")
        self.known[term] = type
        return type

    def _settle(self, relation: str, left: f.Term, right: f.Term) -> bool:
        one, other = self.type_of(left), self.type_of(right)
        if relation == "select":
            return one is not None
        if relation == "fits":
            if one is not None and other is not None:
                self.expect(left, other)
            return one is not None
        if relation == "in":
            if other is None and one is not None and self._is_literal(right):
                self.expect(right, t.SetType(one))
                return True
            if other is not None and not isinstance(other, t.SetType | t.ListType | t.CardType):
                raise self.places[right].error("bad_type", f"expected a set, not {other.name}")
            if other is not None:
                self.expect(left, t.INT if isinstance(other, t.CardType) else other.item)
            return other is not None
        type = (other or one) if self._is_literal(left) else (one or other)
        if type is None:
            return False
        wanted = t.SetType if relation == "sets" else t.Type
        if isinstance(type, t.RecordType) or not isinstance(type, wanted):
            problem = f"{type.name} cannot be compared in this way"
            raise self.places[left].error("bad_type", problem)
        self.expect(left, type)
        self.expect(right, type)
        return True

    def _is_literal(self, term: f.Term) -> bool:
        return term not in self.known and isinstance(term, f.Call) and term.function in _LITERALS

    def _type_a_key(self) -> bool:
        """In `V.D.entry.K`, K ranges over the record's features."""
        for _, term, _ in self._waiting:
            if isinstance(term, f.Select) and term.key not in self.known:
                record = self.type_of(term.record)
                if isinstance(term.key, f.Variable) and isinstance(record, t.RecordType):
                    self.known[term.key] = t.Domain(list(record.fields))
                    return True
        return False


def _common_type(types: list[t.Type]) -> t.Type | None:
    if not types or all(type.fits(types[0]) for type in types[1:]):
        return next(iter(types), None)
    if all(isinstance(type, t.Domain) for type in types):
        return t.Domain([value for type in types for value in type.values])
    items = [type.item for type in types if isinstance(type, t.SetType)]
    item = _common_type(items) if len(items) == len(types) else None
    return item and t.SetType(item)
