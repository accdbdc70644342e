"""Where, where to and where from: the local cases, and the words that come in threes."""

from enum import IntEnum

from xdgdict.languages.word_sets import word_set


class Direction(IntEnum):
    AT = 0
    TO = 1
    FROM = 2


_INNER = ("inessive", "illative", "elative")
_OUTER = ("adessive", "allative", "ablative")
_TRIPLES = """täällä tänne täältä, siellä sinne sieltä, tuolla tuonne tuolta, missä minne mistä,
    tässä tähän tästä, kotona kotiin kotoa, ulkona ulos ulkoa, sisällä sisälle sisältä,
    jossain jonnekin jostain, jossakin jonnekin jostakin, missään minnekään mistään,
    kaikkialla kaikkialle kaikkialta, muualla muualle muualta, ulkomailla ulkomaille ulkomailta,
    yläkerrassa yläkertaan yläkerrasta, alakerrassa alakertaan alakerrasta,
    keskustassa keskustaan keskustasta, kaukana kauas kaukaa, lähellä lähelle läheltä,
    alla alle alta, päällä päälle päältä, takana taakse takaa, edessä eteen edestä,
    vieressä viereen vierestä, välissä väliin välistä, luona luo luota,
    keskellä keskelle keskeltä, ympärillä ympärille ympäriltä,
    ulkopuolella ulkopuolelle ulkopuolelta, yläpuolella yläpuolelle yläpuolelta"""
_SERIES = {
    word: series
    for series in (_INNER, _OUTER, *(tuple(triple.split()) for triple in _TRIPLES.split(",")))
    for word in series
}
_SERIES["mihin"] = ("missä", "mihin", "mistä")

# One is "on" these, not "in" them. Compounds and place names follow their last part.
_OUTER_ENDS = word_set(
    """asema kenttä tori ranta piha katu pysäkki silta kurssi luento matka loma tauko lounas
    aamiainen päivällinen illallinen parveke terassi ullakko lattia katto pöytä taivas pelto
    niitty maaseutu seutu alue puoli maatila markkinat messut mäki vuori kioski kassa ovi
    portti tunti retki kävely vastaanotto rannikko hautausmaa kuntosali työpaikka leiri raja
    aukio"""
)
_OUTER_WORDS = word_set(
    """tie moottoritie maantie Tampere Venäjä Vantaa Rauma Imatra Kerava Kangasala Ylivieska
    Malta Kypros Kreeta Filippiinit Havaiji Alpit Bali Mallorca Teneriffa Madeira"""
)
_INNER_ENDS = ("kerros", "televisio", "kuva")
_OUTER_NAME_ENDINGS = ("joki", "järvi", "meri", "koski", "niemi", "nummi", "saaret")

# Finnish says where a thing ends up, and where it is got from, when English says where it is.
_PUTTING = word_set(
    """panna laittaa asettaa jättää jäädä unohtaa unohtua pudota pudottaa tippua heittää
    ripustaa piilottaa piiloutua istuutua saapua pysäköidä kaataa kaatua hypätä mennä tulla
    rakentaa eksyä hukkua laskeutua nousta astua haudata istuttaa lisätä pysähtyä kiivetä
    ilmestyä kokoontua päästä lukita tallentaa"""
)
_MOVING = word_set(
    """matkustaa muuttaa palata lähteä tuoda viedä lähettää kutsua ajaa kävellä juosta lentää
    kiirehtiä seurata suunnata siirtää siirtyä kantaa saattaa ehtiä soittaa päästää rynnätä paeta"""
)
_FETCHING = word_set("löytää löytyä etsiä ostaa hakea noutaa lainata varastaa tilata saada")


def is_local(case: str) -> bool:
    return case in _INNER or case in _OUTER


def turned(word: str, direction: Direction) -> str:
    """A local case, adverb or postposition in another direction; other words stay."""
    return _SERIES[word][direction] if word in _SERIES else word


def has_directions(word: str) -> bool:
    return word in _SERIES


def local_case(noun: str, case: str) -> str:
    """The series that a noun insists on: Tampereelle, asemalla, toisessa kerroksessa."""
    is_outer = noun in _OUTER_WORDS or noun.lower().endswith(tuple(_OUTER_ENDS))
    is_outer |= noun[0].isupper() and noun.endswith(_OUTER_NAME_ENDINGS)
    if noun.endswith(_INNER_ENDS):
        return inner_case(case)
    if case in _INNER and is_outer:
        return _OUTER[_INNER.index(case)]
    return case


def inner_case(case: str) -> str:
    return _INNER[_OUTER.index(case)] if case in _OUTER else case


def direction_in(case: str) -> Direction:
    return Direction(_SERIES[case].index(case))


def direction_of(verb: str) -> Direction:
    """What an English "in" or "on" becomes with a verb: jättää pöydälle, ostaa kaupasta."""
    if verb in _PUTTING:
        return Direction.TO
    return Direction.FROM if verb in _FETCHING else Direction.AT


def is_movement(verb: str) -> bool:
    return verb in _MOVING or verb in _PUTTING
