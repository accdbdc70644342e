"""Say why a feature grammar rejects a sentence."""

from collections.abc import Sequence

from xdgdict.cfg.allowance import Allowance
from xdgdict.cfg.merging import Clash
from xdgdict.cfg.notation import written
from xdgdict.cfg.obstacles import Failure, Obstacles
from xdgdict.cfg.paths import dotted
from xdgdict.cfg.replay import Constituent
from xdgdict.cfg.rules import FeatureGrammar, Rule
from xdgdict.cfg.terms import FALSE, SLASH, TRUE, Term
from xdgdict.tasks.workbench.faults.wording import either
from xdgdict.tasks.workbench.results import Phrase, Reason, WhyNot

_MOST_CLASHES = 2
_LONGEST_VALUE = 40
_STEPS_TO_WRITE = 100_000


class FeatureFaults:
    def __init__(self, grammar: FeatureGrammar, words: Sequence[str], found: Obstacles) -> None:
        self._grammar = grammar
        self._words = words
        self._found = found

    def why_not(self) -> WhyNot:
        found = self._found
        phrases = [Phrase(category=_name(p), start=p.start, end=p.end) for p in found.phrases]
        listed = (f"{p.category or 'the word'} {self._span(p.start, p.end)}" for p in phrases)
        fault = self._failed(found.failure) if found.failure else self._stuck()
        message = f"{fault.message}\nThe largest phrases: {', '.join(listed)}"
        return WhyNot(message=message, faults=[fault], conflict=[fault], phrases=phrases)

    def _span(self, start: int, end: int) -> str:
        return repr(" ".join(self._words[start:end]))

    def _reason(self, rule: Rule | None, text: str, start: int, end: int) -> Reason:
        line = rule.line if rule else None
        return Reason(
            principle=_spelt(rule) if rule else "%start",
            dimension="",
            line=line,
            words=list(range(start, end)),
            message=f"{text} (line {line})" if line else text,
        )

    def _failed(self, failure: Failure) -> Reason:
        item, daughter, clashes = failure
        has_sisters = item is not None and item.start < item.end
        said = ", and ".join(self._clash(each, has_sisters) for each in clashes[:_MOST_CLASHES])
        said += f", and {more} more" if (more := len(clashes) - _MOST_CLASHES) > 0 else ""
        phrase = self._span(daughter.start, daughter.end)
        if item is None:
            line = f"line {self._grammar.start_line}"
            text = f"the start category ({line}) does not fit the {daughter.sign.name} {phrase}"
            return self._reason(None, f"{text}: {said}", daughter.start, daughter.end)
        rule = self._grammar.rules[item.state.rule]
        act = f"take {phrase} as its {daughter.sign.name}"
        if has_sisters:
            act = f"join {self._span(item.start, item.end)} and {phrase}"
        return self._reason(rule, f"{_spelt(rule)} cannot {act}: {said}", item.start, daughter.end)

    def _clash(self, clash: Clash, has_sisters: bool) -> str:
        feature = clash.path[-1] if clash.path else ""

        def value(given: Term | str) -> str:
            if not isinstance(given, str):
                text = written(given, self._grammar.switches, Allowance(steps=_STEPS_TO_WRITE))
                return text if len(text) <= _LONGEST_VALUE else f"{text[:_LONGEST_VALUE]}…"
            if feature in self._grammar.switches and given in (TRUE, FALSE):
                return "true" if given == TRUE else "false"
            return "none" if (feature, given) == (SLASH, FALSE) else given.strip("'")

        name = "the gap after /" if clash.path == (SLASH,) else dotted(clash.path)
        wanted, found = value(clash.wanted), value(clash.found)
        if has_sisters:
            return f"{name} is {wanted} against {found}"
        return f"{name} must be {wanted}, not {found}"

    def _stuck(self) -> Reason:
        reach, stuck, size = self._found.reach, self._found.stuck, len(self._words)
        start = self._grammar.start.name
        if not stuck:
            word = self._span(reach, reach + 1)
            lexical = {rule.mother.name for rule in self._grammar.rules if rule.word is not None}
            openers = [_wanted(n) for n in self._found.openers if n in lexical or n[0] == " "]
            text = f"no {start} begins with {word}" + f", only with {either(openers)}" * bool(
                openers
            )
            if reach:
                text = f"{word} is left over: {self._span(0, reach)} is a whole {start} already"
            return self._reason(None, text, reach, reach + 1)
        item = stuck[0]
        rule = self._grammar.rules[item.state.rule]
        wants = dict.fromkeys(each.state.wants for each in stuck)
        names = either([*map(_wanted, wants)])
        subject = _spelt(rule) if len(wants) == 1 else f"{_spelt(rule)}, or another rule,"
        text = f"after {self._span(item.start, reach)}, {subject} needs {names}"
        if reach == size:
            return self._reason(rule, f"{text}, but the sentence ends", size - 1, size)
        text += f", and none begins at {self._span(reach, reach + 1)}"
        return self._reason(rule, text, reach, reach + 1)


def _wanted(name: str) -> str:
    return repr(name[1:]) if name[0] == " " else name


def _name(phrase: Constituent) -> str | None:
    return phrase.sign.name if phrase.items else None


def _spelt(rule: Rule) -> str:
    daughters = (repr(each) if isinstance(each, str) else each.name for each in rule.daughters)
    return " ".join([rule.mother.name, "->", *daughters])
