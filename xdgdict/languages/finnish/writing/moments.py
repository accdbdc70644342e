"""Clock times, dates and years, as figures.py has found them."""

from xdgdict.languages.finnish.declension import Declension, decline
from xdgdict.languages.finnish.numerals import cardinal, ordinal
from xdgdict.languages.finnish.writing.draft import Draft, Moment, Words
from xdgdict.languages.tree import Node
from xdgdict.lexicon.tables import Table, WordList

_MONTHS = Table("fi.months", str)
_PREPOSITIONS = Table("fi.moment-prepositions", str)
_BEFORE_THE_NOUN = WordList("fi.prepositions")
# The preposition that only says when, and the case that then does.
_WHEN = {"clock": ("at", "ablative"), "date": ("on", "essive"), "year": ("in", "essive")}


def moment_phrase(draft: Draft, node: Node) -> Words:
    moment = draft.moments[node]
    draft.skip(node)
    english = moment.preposition.word_form if moment.preposition else ""
    case, _, adposition = _PREPOSITIONS.get(english, "nominative").partition(" ")
    is_month = moment.kind == "date" and not moment.number
    when, when_case = ("in", "inessive") if is_month else _WHEN[moment.kind]
    if english == when:
        case = when_case
    elif english in ("at", "on", "in") or (english == "for" and moment.kind == "year"):
        draft.doubt(f"what {english} means")
    is_clause_time = not english and node.relation.startswith("obl") and moment.kind == "date"
    write = {"clock": _clock, "date": _date, "year": _year}[moment.kind]
    words = write(draft, moment, when_case if is_clause_time else case)
    if moment.preposition and not adposition and moment.kind != "year":
        draft.notes[moment.preposition] = f"needs no word beside {' '.join(words)}"
    if not adposition or not moment.preposition:
        return words
    said = draft.say(moment.preposition, adposition)
    return said + words if adposition in _BEFORE_THE_NOUN else words + said


def _clock(draft: Draft, moment: Moment, case: str) -> Words:
    hour, minutes = moment.words["number"], moment.minutes
    if ":" in hour.word_form or (hour.word_form.isdigit() and case == "ablative" and not minutes):
        draft.doubt("a figure", case in ("elative", "illative", "translative"))
        figure = draft.say(hour, hour.word_form.replace(":", "."))
        words = figure if case == "nominative" else ["kello", *figure]
    elif minutes == 30:
        following = decline(cardinal(moment.number % 12 + 1), "NUM", Declension(case))
        words = [*draft.say(moment.words["minutes"], "puoli"), following or ""]
        draft.notes[hour] = f"Finnish counts the half towards the next hour: {' '.join(words)}"
    elif minutes:
        draft.doubt("a figure", case not in ("nominative", "ablative"))
        is_short = abs(minutes) in (5, 10)  # viittä yli, but kaksikymmentä yli
        count = decline(
            cardinal(abs(minutes)), "NUM", Declension("partitive" if is_short else "nominative")
        )
        words = draft.say(moment.words["minutes"], "varttia" if abs(minutes) == 15 else count)
        words += draft.say(moment.words["link"], "yli" if minutes > 0 else "vaille")
        words += draft.say(hour, cardinal(moment.number))
    else:
        words = draft.say(hour, decline(cardinal(moment.number), "NUM", Declension(case)))
    if half := moment.words.get("half"):
        of_day = int(hour.word_form.partition(":")[0]) if not moment.number else moment.number
        if case in ("nominative", "ablative"):
            words += draft.say(half, _part_of_day(of_day % 12 + 12 * (half.word_form[0] == "p")))
    return words


def _part_of_day(hour: int) -> str:
    ends = ((5, "yöllä"), (12, "aamulla"), (13, "päivällä"), (18, "iltapäivällä"))
    return next((word for end, word in ends if hour < end), "illalla")


def _date(draft: Draft, moment: Moment, case: str) -> Words:
    month, words = moment.words["month"], []
    if day := moment.words.get("number"):
        spelt = None if day.word_form[0].isdigit() else ordinal(moment.number)
        draft.doubt("a figure", case not in ("nominative", "essive") and not spelt)
        form = decline(spelt, "ADJ", Declension(case)) if spelt else f"{moment.number}."
        words, case = draft.say(day, form), "partitive"
    words += draft.say(month, decline(_MONTHS[month.word_form], "NOUN", Declension(case)))
    year = moment.words.get("year")
    return words + (draft.say(year, year.word_form) if year else [])


def _year(draft: Draft, moment: Moment, case: str) -> Words:
    noun = "vuonna" if case == "essive" else decline("vuosi", "NOUN", Declension(case))
    if moment.preposition:
        draft.say(moment.preposition, noun)
    return [noun or "", *draft.say(moment.words["year"], moment.words["year"].word_form)]
