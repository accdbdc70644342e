from playwright.sync_api import expect

MARKUP = '<img src=x onerror="alert(1)"> <b>bold</b> &amp; 100% #1?'


def word(page, text):
    return page.locator(".word", has_text=text)


def test_an_example_then_a_word_with_its_reason_and_other_meanings(page, site):
    page.goto(site)
    page.get_by_role("link", name="She plays the violin").click()
    expect(word(page, "violin").locator(".gloss[lang=fi]")).to_have_text("viulua")
    expect(word(page, "football")).to_have_text("football.jalkapalloa")
    word(page, "plays").click()
    expect(page.locator(".card h2")).to_have_text("plays → soittaa")
    expect(page.locator(".word.deciding")).to_have_text(["violin,viulua"])
    expect(page.locator(".card mark")).to_have_text("violin")
    expect(page.get_by_role("img", name="violin: object of plays")).to_be_visible()
    page.reload()
    expect(page.locator(".others li", has_text="pelata")).to_contain_text("game")
    page.goto(f"{site}#read?text=She+plays+the+violin&to=ja&word=1")
    expect(page.locator(".others a.context").first).to_contain_text("play")


def test_by_keyboard_with_back_and_forward(page, visit):
    visit("read", text="I like coffee.")
    expect(word(page, "coffee")).to_be_visible()
    page.get_by_label("Text to read").fill("He gave up. We play chess.")
    page.keyboard.press("Control+Enter")
    expect(page.locator(".sentence")).to_have_count(2)
    for key in [*["Tab"] * 5, "ArrowRight", "ArrowRight", "Enter"]:
        page.keyboard.press(key)
    expect(page.locator(".card h2")).to_contain_text("gave up →")
    page.keyboard.press("End")
    expect(page.locator(".card h2")).to_contain_text("chess →")
    page.keyboard.press("Escape")
    expect(page.locator(".card")).to_have_count(0)
    expect(word(page, "chess")).to_be_focused()
    page.go_back()
    expect(page.get_by_label("Text to read")).to_have_value("I like coffee.")
    expect(word(page, "coffee")).to_be_visible()
    page.go_forward()
    expect(word(page, "chess")).to_be_visible()


def test_a_tab_keeps_its_answer_and_its_draft(page, visit):
    visit("read", text="I like coffee.")
    page.get_by_label("Text to read").fill("half a sen")
    page.get_by_role("link", name="Saved").click()
    page.get_by_role("navigation").get_by_role("link", name="Read").click()
    expect(word(page, "coffee")).to_be_visible()
    expect(page.get_by_label("Text to read")).to_have_value("half a sen")


def test_japanese_is_recognised_and_gets_furigana(page, visit, press):
    visit("read")
    page.get_by_label("Text to read").fill("眼鏡をかけて本を読んだ。")
    press("Look up")
    expect(page.locator(".sentence[lang=ja] rt")).to_have_text(["めがね", "ほん", "よ"])
    word(page, "かけ").click()
    expect(page.locator(".word.deciding").first).to_contain_text("眼鏡")
    expect(page.locator(".card h2")).to_contain_text("かけて → ")
    expect(page.locator(".card mark")).to_have_text("眼鏡")
    expect(page.get_by_role("img", name="眼鏡を: object of かけて")).to_be_visible()


def test_the_language_follows_the_text_unless_that_may_be_romaji(page, visit, press):
    visit("read", **{"from": "ja"})
    for text, lang in [("hon o yomimashita", "ja"), ("I like 寿司 and coffee", "en")]:
        page.get_by_label("Text to read").fill(text)
        press("Look up")
        expect(page.locator(".sentence")).to_have_attribute("lang", lang)


def test_furigana_stand_over_the_kanji_alone(page, visit):
    cases = {
        ("食べ物", "食べ物", "たべもの"): "食(た)べ物(もの)",
        ("読みます", "読む", "よむ"): "読(よ)みます",
        ("消しゴムを", "消しゴム", "けしごむ"): "消(け)しゴムを",
        ("来ます", "来る", "くる"): "来ます",
        ("一ヶ月", "一ヶ月", "いっかげつ"): "一ヶ月(いっかげつ)",
        ("viulua", "viulu", None): "viulua",
    }
    visit("read")
    script = """async (cases) => {
        const { inflectedFurigana } = await import("./static/japanese.js");
        const shown = (part) =>
            part.lastChild ? `${part.firstChild.data}(${part.lastChild.textContent})` : part;
        return cases.map((each) => [inflectedFurigana(...each)].flat(2).map(shown).join(""));
    }"""
    assert page.evaluate(script, list(map(list, cases))) == list(cases.values())


def test_markup_stays_text_and_no_mark_is_lost(page, visit):
    visit("read", text=MARKUP, word=1)
    expect(page.locator(".card")).to_be_visible()
    shown = page.locator(".word > :first-child, .phrase > span, .skipped").all_text_contents()
    assert "".join(shown).replace(" ", "") == MARKUP.replace(" ", "")
    expect(page.locator("main img")).to_have_count(0)


def test_refusals_and_a_lost_connection(page, visit, press):
    visit("read", text="dog", to="xx")
    expect(page.get_by_role("alert")).to_contain_text("No dictionary into 'xx'")
    page.route("**/v1/lookup", lambda route: route.abort(), times=1)
    visit("read", text="a dog")
    expect(page.get_by_role("alert")).to_contain_text("cannot be reached")
    press("Try again")
    expect(word(page, "dog")).to_contain_text("koira")


def test_a_slow_answer_gives_way_to_a_later_query(page, visit):
    page.route("**/v1/lookup", lambda route: None, times=1)
    visit("read", text="a cat")
    expect(page.locator("#read-answer")).to_have_attribute("aria-busy", "true")
    with page.expect_event("requestfailed"):
        visit("read", text="a dog")
    expect(word(page, "dog")).to_be_visible()
    expect(page.locator("[aria-busy], .failure")).to_have_count(0)


def test_the_views_fit_a_phone_in_the_dark(page, visit):
    page.set_viewport_size({"width": 320, "height": 640})
    page.emulate_media(color_scheme="dark")
    for view, params, last in [
        ("read", {"text": f"The girl sees the {'long' * 20} bird in a tree", "word": 2}, ".card"),
        ("exercises", {"exercise": "nurse-reads", "text": "本で読みあげる"}, ".issues"),
        ("complete", {"words": "駅 どこ"}, ".candidate"),
        ("grammar", {"text": "she sees a bird in the garden"}, ".solution"),
    ]:
        visit(view, **params)
        expect(page.locator(last).first).to_be_visible()
        assert page.evaluate("document.documentElement.scrollWidth") <= 320, view
    expect(page.locator("body")).to_have_css("background-color", "rgb(22, 25, 27)")
