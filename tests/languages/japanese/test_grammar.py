import pytest

from xdgdict.languages.japanese.analyser import morphemes
from xdgdict.languages.japanese.analysis import MOST_PHRASES, analyse
from xdgdict.languages.japanese.approximation import terminals, viable
from xdgdict.languages.japanese.particles import stack
from xdgdict.languages.japanese.phrases import phrases, spelt


@pytest.fixture(scope="module")
def tree(dictionary):
    def tree(text, **options):
        [found] = analyse(morphemes(text), dictionary._japanese, **options)
        return found

    return tree


def edges(tree):
    texts = [own.word.phrase.text for own in tree.phrases]
    return {texts[i]: (own.label, texts[own.head]) for i, own in enumerate(tree.phrases[:-1])}


def slots(tree):
    return {
        tree.phrases[filling.filler].word.phrase.lemma: filling.slot.case
        for own in tree.phrases
        for filling in own.fillings
    }


def fragments(tree):
    return ["".join(tree.phrases[i].word.phrase.text for i in run) for run in tree.fragments()]


@pytest.mark.parametrize(
    ("text", "divided"),
    [
        (
            "田中さんたちは毎日テニスを練習している",
            "田中さんたち//は 毎日// テニス//を 練習し/ている/",
        ),
        (
            "「読まれたので、静かな部屋だけが残った」",
            "読ま/れた/ので 静か//な 部屋/だけ/が 残っ/た/",
        ),
        ("行かなければならないかもしれない", "行か/なければならないかもしれない/"),
        ("これは本ではありませんか", "これ//は 本/ではありません/か"),
    ],
)
def test_phrases_are_content_tail_and_particles(text, divided):
    found = phrases(morphemes(text))
    assert " ".join(f"{spelt(p.content)}/{spelt(p.tail)}/{p.link}" for p in found) == divided
    assert spelt([m for phrase in found for m in phrase.morphemes]) == text


@pytest.mark.parametrize(
    ("link", "case"),
    [
        ("には", "に"),
        ("からも", "から"),
        ("までには", "までに"),
        ("からが", "が"),
        ("へと", "へ"),
        ("は", None),
    ],
)
def test_stacked_particles_keep_their_case(link, case):
    assert stack(link).case == case


@pytest.mark.parametrize("link", ["がは", "をは", "はが", "にの", "をが", "もに"])
def test_particles_do_not_stack_in_any_order(link):
    assert stack(link) is None


@pytest.mark.parametrize(
    ("text", "phrase", "edge"),
    [
        ("妹は新しい靴を買った", "妹は", ("が", "買った")),
        ("妹は新しい靴を買った", "新しい", ("modifier", "靴を")),
        ("宿題は妹がやった", "宿題は", ("を", "やった")),
        ("妹がケーキも食べた", "ケーキも", ("を", "食べた")),
        ("キリンは首が長い", "キリンは", ("theme", "長い")),
        ("キリンが首が長い", "キリンが", ("outer が", "長い")),
        ("僕がお茶飲むよ", "お茶", ("を", "飲むよ")),
        ("母の作った料理が好きだ", "母の", ("の for が", "作った")),
        ("私は友達と映画を見た", "友達と", ("と", "見た")),
        ("パンと牛乳を買う", "パンと", ("and", "牛乳を")),
    ],
)
def test_edges(tree, text, phrase, edge):
    found = tree(text)
    assert found.is_spanning
    assert edges(found)[phrase] == edge


@pytest.mark.parametrize(
    ("text", "filled"),
    [
        ("姉が手紙を書いた", {"姉": "が", "手紙": "を"}),
        ("手紙を書いた", {"手紙": "を"}),
        ("魚が猫に食べられた", {"魚": "を", "猫": "が"}),
        ("母が子供に野菜を食べさせた", {"子供": "が", "野菜": "を"}),
        ("姉が書いた手紙", {"姉": "が", "手紙": "を"}),
        ("漢字が書ける", {"漢字": "を"}),
        ("旅行について話した", {"旅行": "について"}),
    ],
)
def test_slots_follow_voice_and_clauses(tree, text, filled):
    assert slots(tree(text)) == filled


def test_a_required_slot_selects_its_pattern(tree):
    assert "lock" in tree("ドアに鍵をかけた").phrases[-1].pattern.english
    assert "lock" not in tree("姉に電話をかけた").phrases[-1].pattern.english


def test_an_adjacent_slot_is_filled_only_next_to_its_predicate(dictionary, write):
    folder = write("ぶつ  [一席]を!! = give a speech", "mine.patterns")
    lexicon = type(dictionary)(entries=folder)._japanese
    near, far = (
        analyse(morphemes(text), lexicon)[0] for text in ("また一席をぶつ", "一席をまたぶつ")
    )
    assert (slots(near), slots(far)) == ({"一席": "を"}, {})


@pytest.mark.parametrize(
    ("good", "bad"),
    [
        ("パンを食べた", "パンをケーキを食べた"),
        ("先生がいらっしゃいます", "私がいらっしゃいます"),
        ("私が参ります", "先生が参ります"),
        ("社長がお書きになった", "僕がお書きになった"),
        ("私がお持ちします", "社長がお持ちします"),
        ("友達に会った", "友達を会った"),
        ("雨が降ったそうです", "雨が降りましたそうです"),
        ("泳ぎたかったです", "泳ぎたいでした"),
        ("妹には話した", "妹がは話した"),
    ],
)
def test_what_the_principles_reject(tree, good, bad):
    assert tree(good).is_spanning
    assert not tree(bad).is_spanning


@pytest.mark.parametrize(
    ("text", "accepted"),
    [
        ("母の作った料理がとても好きだ", True),
        ("キリンが首が長い", True),
        ("雨が降ったら家で一人で本を読む", True),
        ("パンをケーキを食べた", False),
        ("この寝る", False),
    ],
)
def test_the_approximation_agrees_with_the_grammar(tree, text, accepted):
    found = tree(text)
    *before, last = found.phrases
    lattice = [terminals(p.word.roles(p.link, None), p.word.accepts(p.link)) for p in before]
    lattice.append(terminals(None, last.word.accepts(last.link)))
    assert found.is_spanning == bool(viable(lattice)) == accepted


def test_speech_with_a_stray_word_comes_back_in_fragments(tree):
    found = tree("そうですね 私の方は大丈夫です オペラは だが この日は火曜日ですね")
    assert fragments(found) == [
        "そうですね",
        "私の方は大丈夫です",
        "オペラは",
        "だがこの日は火曜日ですね",
    ]


def test_out_of_time_each_phrase_is_a_fragment(tree):
    found = tree("妹は新しい靴を買った", seconds=0)
    assert not found.is_optimal
    assert fragments(found) == ["妹は", "新しい", "靴を", "買った"]


def test_an_endless_sentence_is_read_in_pieces(dictionary):
    text = "朝ご飯を食べて、学校に行って、" * 25 + "寝た"
    trees = analyse(morphemes(text), dictionary._japanese)
    assert sum(len(tree.phrases) for tree in trees) == 101
    assert max(len(tree.phrases) for tree in trees) <= MOST_PHRASES
