from pathlib import Path

import pytest

import xdgdict
from xdgdict.languages.finnish.language import Finnish

pytest.importorskip("pyomorfi")

VERBS = """
They swim. | He uivat.
I didn't swim. | Minä en uinut.
We have never seen a cat. | Me emme ole koskaan nähneet kissaa.
She had bought a car. | Hän oli ostanut auton.
I will buy a car. | Minä ostan auton.
I would buy a house if I had money. | Minä ostaisin talon, jos minulla olisi rahaa.
The house was built in 1990. | Talo rakennettiin vuonna 1990.
Open the window! | Avaa ikkuna!
Don't open the window! | Älä avaa ikkunaa!
Let's buy a car. | Ostetaan auto.
It will rain tomorrow. | Huomenna sataa.
Nobody knows. | Kukaan ei tiedä.
I photographed the dog. | Minä otin kuvan koirasta.
I didn't photograph the dog. | Minä en ottanut kuvaa koirasta.
"""
QUESTIONS = """
Does Tom swim? | Uiko Tom?
Haven't you read the book? | Etkö ole lukenut kirjaa?
Where do you live? | Missä asut?
Where did Tom go? | Mihin Tom meni?
What do you want to eat? | Mitä haluat syödä?
Who bought the car? | Kuka osti auton?
How many books do you have? | Kuinka monta kirjaa sinulla on?
I don't know if he swims. | Minä en tiedä, uiko hän.
"""
OBJECTS = """
I bought the books. | Minä ostin kirjat.
I bought books. | Minä ostin kirjoja.
I drink coffee. | Minä juon kahvia.
I am reading a book. | Minä luen kirjaa.
I saw her. | Minä näin hänet.
I love her. | Minä rakastan häntä.
We love each other. | Me rakastamme toisiamme.
He gave the book to Tom. | Hän antoi kirjan Tomille.
He gave me an apple. | Hän antoi minulle omenan.
I bought twenty-five apples. | Minä ostin kaksikymmentäviisi omenaa.
I like these two big dogs. | Minä pidän näistä kahdesta isosta koirasta.
I drank a cup of coffee. | Minä join kupin kahvia.
I bought trousers. | Minä ostin housut.
"""
CONSTRUCTIONS = """
I don't have a car. | Minulla ei ole autoa.
She has blue eyes. | Hänellä on siniset silmät.
There are three apples on the table. | Pöydällä on kolme omenaa.
There is no coffee in the house. | Talossa ei ole kahvia.
I must buy a car. | Minun täytyy ostaa auto.
You don't have to come. | Sinun ei tarvitse tulla.
She should have bought the book. | Hänen olisi pitänyt ostaa kirja.
I can open the window. | Minä voin avata ikkunan.
I don't want to buy a car. | Minä en halua ostaa autoa.
I want you to come. | Minä haluan, että tulet.
It is seven o'clock. | Kello on seitsemän.
I learned to swim. | Minä opin uimaan.
I like reading books. | Minä pidän kirjojen lukemisesta.
I know that you don't swim. | Minä tiedän, ettet ui.
The man who lives here is a doctor. | Mies, joka asuu täällä, on lääkäri.
"""
PREDICATIVES = """
The dog is big. | Koira on iso.
The dogs are big. | Koirat ovat isoja.
The coffee is hot. | Kahvi on kuumaa.
My trousers are dirty. | Housuni ovat likaiset.
We are doctors. | Me olemme lääkäreitä.
It is easy to buy a car. | On helppoa ostaa auto.
It was cold here. | Täällä oli kylmää.
My sister is bigger than me. | Siskoni on isompi kuin minä.
This is the biggest house. | Tämä on isoin talo.
I am hungry. | Minulla on nälkä.
We are sorry. | Me olemme pahoillamme.
I am afraid of dogs. | Minä pelkään koiria.
The dog looks tired. | Koira näyttää väsyneeltä.
"""
ADVERBIALS = """
We travel to Tampere. | Me matkustamme Tampereelle.
I went to the station. | Minä menin asemalle.
I went to the wedding. | Minä menin häihin.
The cat is under the table. | Kissa on pöydän alla.
Put the book on the table. | Laita kirja pöydälle.
Come here. | Tule tänne.
Tom lives with me. | Tom asuu kanssani.
I swim on Monday. | Minä uin maanantaina.
Tom lives on the third floor. | Tom asuu kolmannessa kerroksessa.
I waited for two hours. | Minä odotin kaksi tuntia.
"""
OWNERS = """
I like Tom's dog. | Minä pidän Tomin koirasta.
He sold his car. | Hän myi autonsa.
He is his doctor. | Hän on hänen lääkärinsä.
She sold his car. | Hän myi hänen autonsa.
"""
PHRASES = """
two big dogs | kaksi isoa koiraa
in the big house | isossa talossa
to swim | uida
I swim. You eat. | Minä uin. Sinä syöt.
"""
FIGURES = """
It's half past three. | Kello on puoli neljä.
It is a quarter to six. | Kello on varttia vaille kuusi.
Tom swims at half past twelve. | Tom ui puoli yhdeltä.
Tom eats at 7 pm. | Tom syö kello 7 illalla.
Tom swam from nine to five. | Tom ui yhdeksästä viiteen.
Tom came on 12 March 1995. | Tom tuli 12. maaliskuuta 1995.
Tom comes on the first of July. | Tom tulee ensimmäisenä heinäkuuta.
Tom has lived here since 2010. | Tom on asunut täällä vuodesta 2010 lähtien.
Tom gave me $5. | Tom antoi minulle 5 dollaria.
Tom bought two hundred and twenty books. | Tom osti kaksisataakaksikymmentä kirjaa.
My sister is five. | Siskoni on viisivuotias.
"""
FIRST_YEAR = """
does Tom swim | uiko Tom?
Tom used to eat the apples. | Tomilla oli tapana syödä omenat.
Tom used to live here. | Tom asui ennen täällä.
Tom is going to buy a car. | Tom aikoo ostaa auton.
Tom is going to love this house. | Tom tulee rakastamaan tätä taloa.
What kind of books does Tom read? | Millaisia kirjoja Tom lukee?
Swim for an hour! | Ui tunti!
Tom loves my sister Anna. | Tom rakastaa siskoani Annaa.
Tom sold my dog and cat. | Tom myi koirani ja kissani.
The book Tom bought is big. | Kirja, jonka Tom osti, on iso.
Tom doesn't eat apples or books. | Tom ei syö omenoita eikä kirjoja.
Tom bought something to eat. | Tom osti jotain syötävää.
Tom bought the big one. | Tom osti ison.
Tom sold the car to buy a house. | Tom myi auton ostaakseen talon.
Tom is too tired to swim. | Tom on liian väsynyt uimaan.
The house was built by Tom. | Talon rakensi Tom.
"Tom swims." | ”Tom ui.”
Tom swims from Monday to Friday. | Tom ui maanantaista perjantaihin.
Tom swam for half an hour. | Tom ui puoli tuntia.
Tom swims on Saturday evening. | Tom ui lauantai-iltana.
This book is Tom's. | Tämä kirja on Tomin.
The cat under the table. | Kissa pöydän alla.
"""
GROUPS = (FIGURES, FIRST_YEAR)
GROUPS += (VERBS, QUESTIONS, OBJECTS, CONSTRUCTIONS, PREDICATIVES, ADVERBIALS, OWNERS, PHRASES)
PAIRS = [line.split(" | ") for group in GROUPS for line in group.strip().splitlines()]


@pytest.fixture(scope="module")
def dictionary():
    return xdgdict.Dictionary(entries=Path(__file__).with_name("words.entries"))


def forms(result):
    return {token.text: token.translations[0].form for token in result.tokens if token.translations}


@pytest.mark.parametrize(
    ("english", "finnish"),
    [
        ("We travel to Helsinki", "Me matkustamme Helsinkiin"),
        ("I like coffee", "Minä pidän kahvista"),
        ("I have two big dogs", "Minulla on kaksi suurta koiraa"),
        ("Do you play the violin?", "Soitatko viulua?"),
        ("She would like to swim.", "Hän haluaisi uida."),
    ],
)
def test_the_core_translates(english, finnish):
    assert xdgdict.lookup(english).translation == finnish


@pytest.mark.parametrize(("english", "finnish"), PAIRS)
def test_grammar(dictionary, english, finnish):
    assert dictionary.lookup(english).translation == finnish


@pytest.mark.parametrize(
    "text",
    [
        "I bought a zzxq.",  # no entry
        "The dogs swims.",  # no whole parse
        "I bought a big glorp.",  # two meanings
        "They are big.",  # he or ne
        "It is cold.",  # the weather, or a thing
        "I saw the book that the man wanted me to read.",
        "Who do you think bought the car?",
        "It is easy to read.",  # to read it, or to read at all
        "I swim. I bought a zzxq.",
        "?!",
    ],
)
def test_no_sentence_where_unsure(dictionary, text):
    assert dictionary.lookup(text).translation is None


def test_no_sentence_with_a_use_that_translators_avoid(write):
    assert xdgdict.lookup("I like coffee").translation
    text = "[fi.avoided-uses]\nlike > pitää; obj = coffee"
    mine = xdgdict.Dictionary(entries=write(text, "mine.tables"))
    assert mine.lookup("I like coffee").translation is None
    assert mine.lookup("I like dogs").translation


def test_words_have_forms_in_a_sentence_that_is_withheld(dictionary):
    result = dictionary.lookup("We bought two big dogs and a zzxq.")
    assert result.translation is None
    assert forms(result).items() >= {"bought": "ostimme", "dogs": "koiraa"}.items()


def test_each_word_of_a_verb_group_has_its_own_part(dictionary):
    found = forms(dictionary.lookup("I have not seen the dog."))
    assert (found["not"], found["have"], found["seen"]) == ("en", "ole", "nähnyt")


def test_further_translations_have_forms_too(dictionary):
    sold = dictionary.lookup("We sold the car.").tokens[1]
    assert {each.form for each in sold.translations} >= {"myimme", "kauppasimme"}


def test_without_the_extra_there_are_lemmas_and_no_forms(dictionary, monkeypatch):
    monkeypatch.setattr(Finnish, "is_installed", lambda self: False)
    result = dictionary.lookup("I like coffee")
    assert result.translation is None
    assert result.tokens[2].translations[0].lemma == "kahvi"
    assert set(forms(result).values()) == {None}
