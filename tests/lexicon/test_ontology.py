import pytest

from xdgdict import SourceError, resources
from xdgdict.errors import Place
from xdgdict.lexicon.lexicon import source_files
from xdgdict.lexicon.ontology import Ontology
from xdgdict.lexicon.wordnet import WordNet

HERE = Place("test", 1)


def load(*folders):
    return Ontology(WordNet(), source_files([resources.ONTOLOGY, *folders])[0])


@pytest.fixture(scope="module")
def ontology():
    return load()


def classes(ontology, synset):
    return ontology.classes_of(ontology.wordnet.synset(synset))


def test_all_of_wordnet_is_there(ontology):
    assert ontology.wordnet.store.rows("SELECT count(*) FROM synsets") == [(117_659,)]
    assert ontology.wordnet.synset("travel.v.02").id == "01845720-v"


@pytest.mark.parametrize(
    ("synset", "inside", "outside"),
    [
        ("helsinki.n.01", "place", "people"),
        ("paris.n.01", "city", "country"),
        ("oboe.n.01", "instrument", "game"),
        ("restrain.v.01", "act", "thing"),
        ("wine.n.01", "liquid", "animal"),
        ("wine.n.01", "food", "meat"),
    ],
)
def test_membership(ontology, synset, inside, outside):
    assert {inside, "any"} <= classes(ontology, synset)
    assert outside not in classes(ontology, synset)


def test_paths(ontology):
    assert ontology.resolve("any/people/profession", HERE) == "profession"
    assert ontology.resolve("preposition/to/place", HERE) != ontology.resolve("any/place", HERE)
    with pytest.raises(SourceError, match="not under 'place'; write any/people/profession"):
        ontology.resolve("any/place/profession", HERE)


def test_a_class_is_more_specific_than_its_parents(ontology):
    for name, parents in ontology.parents.items():
        assert all(ontology.depth(name) > ontology.depth(parent) for parent in parents)


def test_a_user_adds_classes_and_members(write):
    text = "reed < instrument toy = oboe.n.01\n    clarinet.n.01\ngame = KUBB\n"
    ontology = load(write(text, "mine.classes"))
    assert {"reed", "toy"} <= classes(ontology, "clarinet.n.01")
    assert "activity" in ontology.ancestors("KUBB")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("reed < instrumnet", r":1:8: unknown class 'instrumnet'; did you mean 'instrument'"),
        ("a < b\nb < a", r":2:5: 'b' would be its own ancestor"),
        ("reed = oboe.n.07", r":1:8: unknown class 'oboe.n.07'"),
        ("Reed < game", r":1:1: 'Reed' cannot name a class"),
        ("reed game", r":1:6: unexpected 'game'"),
        ("format 2", "reads formats up to 1"),
    ],
)
def test_mistakes(write, text, message):
    with pytest.raises(SourceError, match=message):
        load(write(text, "mine.classes"))
