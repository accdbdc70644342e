"""What the audit of the commonest words put right, a kind of fault at a time."""

import pytest

import xdgdict

pytest.importorskip("sudachipy")


@pytest.fixture(scope="module")
def read(dictionary):
    """The token that carries some text's translation, and that text's reading."""

    def read(sentence, text, using=dictionary):
        tokens, start = using.lookup(sentence, source="ja").tokens, sentence.index(text)
        inside = [t for t in tokens if t.start < start + len(text) and start < t.end]
        [carrier] = {tokens.index(t) if t.part_of is None else t.part_of for t in inside}
        return tokens[carrier], "".join(t.reading or "" for t in inside)

    return read


def gloss(token):
    return token.translations[0].lemma if token.translations else None


@pytest.mark.parametrize(
    ("sentence", "text", "reading", "english", "definition"),
    [
        ("その本は面白い。", "その", "その", "that the", "that"),
        ("このスープは辛い。", "辛い", "からい", "spicy hot", "spicy"),
        ("別れは辛かった。", "辛かっ", "つらかっ", "hard painful tough", "hard"),
        ("店が開いている。", "開い", "あい", "open", "open"),
        ("会議を開いた。", "開い", "ひらい", "hold", "hold"),
        ("調査を行った。", "行っ", "おこなっ", "do conduct perform carry_out", "carry out"),
        ("学校に行った。", "行っ", "いっ", "go", "go"),
        ("ここから中には入れません。", "中", "なか", "inside in", "in"),
        ("ここから中には入れません。", "入れ", "はいれ", "enter go_in", "enter"),
        ("箱に本を入れません。", "入れ", "いれ", "put put_in", "put in"),
        ("あの方は先生です。", "方", "かた", "person", "person"),
        ("駅の方へ歩いた。", "方", "ほう", "direction side way", "direction"),
        ("生ものですので、お早めに。", "生もの", "なまもの", "raw_food perishables", "raw"),
        ("政府は増税を見送った。", "見送っ", "みおくっ", "postpone put_off", ""),
        ("駅で友達を見送った。", "見送っ", "みおくっ", "see_off", "off"),
        ("台風10号が来る", "号", "ごう", "number", "number"),
        ("それがラストだ。", "ラスト", "らすと", "last", "last"),
    ],
)
def test_reading_gloss_and_definition_agree(read, sentence, text, reading, english, definition):
    token, sound = read(sentence, text)
    assert sound == reading
    assert gloss(token).replace(" ", "_") in english.split()
    assert definition in token.definition


@pytest.mark.parametrize(
    ("sentence", "text", "reading", "english"),
    [
        ("みかんを4つ買った", "4つ", "よっつ", "four"),
        ("水を6本買った", "6本", "ろっぽん", "six"),
        ("4月1日に来る", "4月", "しがつ", "April"),
        ("4月1日に来る", "1日", "ついたち", "the first"),
        ("薬は1日3回です", "1日", "いちにち", "a day"),
        ("20歳になった", "20歳", "はたち", "20 years old"),
        ("21歳になった", "21歳", "にじゅういっさい", "21 years old"),
        ("3時半に会う", "3時半", "さんじはん", "half past three"),
        ("第23回の大会", "第23回", "だいにじゅうさんかい", "23rd time"),
        ("二回目の優勝", "二回目", "にかいめ", "second time"),
        ("人口の3分の1", "3分の1", "さんぶんのいち", "1/3"),
        ("1.5キロ歩いた", "1.5キロ", "いってんごきろ", "1.5 kilometers"),
        ("何冊読みましたか", "何冊", "なんさつ", "how many"),
        ("35、000円です", "35、000円", "さんまんごせんえん", "35,000 yen"),
        ("5階に住む", "5階", "ごかい", "fifth floor"),
    ],
)
def test_a_number_and_its_counter_are_one_unit(read, sentence, text, reading, english):
    token, sound = read(sentence, text)
    assert (sound, gloss(token)) == (reading, english)


@pytest.mark.parametrize(
    ("sentence", "text", "english"),
    [
        ("ここで泳いじゃだめ。", "じゃだめ", "must not"),
        ("そこに座らないで、早く帰りなさい。", "ないで", "do not"),
        ("朝ご飯を食べないで出かけた。", "ないで", "without"),
        ("でも、行きたい。", "でも", "but"),
        ("子供でも分かる。", "でも", "even"),
        ("誰でも分かる。", "でも", "any"),
        ("お茶でも飲もう。", "でも", "or something"),
        ("彼は学生で、妹は高校生だ。", "で", "be"),
        ("首相は昨日の会見で、辞任を表明した。", "で", "at"),
        ("病気で学校を休んだ。", "で", "because of"),
        ("ご協力ください。", "ください", "please"),
        ("本日は休ませていただきます。", "せていただき", "humbly do"),
        ("嫌いなわけではありません。", "わけではありません", "it is not that"),
        ("彼が来るはずがない。", "はずがない", "cannot be"),
        ("この本は読みやすい。", "やすい", "easy to"),
        ("その噂は根も葉もありません。", "根も葉もありません", "groundless"),
        ("ふざけんな！", "な", "do not"),
        ("雨が降るだろうと思う。", "思う", "think"),
        ("意外と簡単だった。", "意外と", "unexpectedly"),
    ],
)
def test_grammar_and_idioms_are_glossed_whole(read, sentence, text, english):
    assert gloss(read(sentence, text)[0]) == english


@pytest.mark.parametrize(
    ("sentence", "text", "lemma", "reading"),
    [
        ("やばっ、遅刻する！", "やばっ", "やばい", "やばっ"),
        ("寒っ！", "寒っ", "寒い", "さむっ"),
        ("この肉、うめぇな。", "うめぇ", "うまい", "うめぇ"),
        ("そろそろ飯にすっか。", "すっ", "する", "すっ"),
        ("お前がやんのか。", "やん", "やる", "やん"),
        ("人生オワッタ。", "オワッ", "終わる", "おわっ"),
        ("櫻を觀た。", "觀", "観る", "み"),
        ("山が見えない。", "見え", "見える", "みえ"),
        ("雨がやんだ。", "やん", "やむ", "やん"),
        ("新しいネクタイだ。", "ネクタイ", "ネクタイ", "ねくたい"),
    ],
)
def test_other_spellings_find_their_word(read, sentence, text, lemma, reading):
    token, sound = read(sentence, text)
    assert (token.text, token.lemma, sound) == (text, lemma, reading)
    assert token.translations


def test_kansai_negation(read):
    assert gloss(read("今日は行かへん。", "へん")[0]) == "not"


@pytest.mark.parametrize(
    ("sentence", "text", "reading"),
    [
        ("本を読んだ", "読ん", "よむ"),
        ("漢字が読める", "読める", "よむ"),
        ("友達が来なかった", "来", "くる"),
        ("スープが辛かった", "辛かっ", "からい"),
        ("本当に腹が立った", "立っ", "はらがたつ"),
        ("水を6本買った", "6本", "ろっぽん"),
    ],
)
def test_the_dictionary_form_has_its_own_reading(read, sentence, text, reading):
    assert read(sentence, text)[0].lemma_reading == reading


def test_a_name_keeps_the_meaning_of_its_last_part(read):
    assert gloss(read("渋谷駅で会う", "渋谷駅")[0]) == "Shibuya Station"
    assert read("ジョンが来た", "ジョン")[0].definition is None


def test_a_compound_that_jmdict_lacks_is_glossed_by_its_parts(read):
    assert gloss(read("ハイブリッドバスが走る", "ハイブリッドバス")[0]) == "hybrid bus"


def test_a_users_rows_win(write, read):
    rows = "format 1\n[ja.words]\n辛い | つらい | grim\n"
    rows += "[ja.quantities]\n本 | {n} stick | {n} sticks | sticks\n"
    mine = xdgdict.Dictionary(entries=write(rows, "mine.tables"))
    token, sound = read("このスープは辛い。", "辛い", mine)
    assert (gloss(token), sound) == ("grim", "つらい")
    assert gloss(read("6本ある", "6本", mine)[0]) == "six sticks"
