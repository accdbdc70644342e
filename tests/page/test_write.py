from playwright.sync_api import expect


def test_a_hint_comes_before_the_answer(page, visit, press):
    visit("free", text="😀𠮷田さんはバスを乗ります。")
    expect(page.locator(".checked[lang=ja] u")).to_have_text("を")
    expect(page.locator(".issues")).to_contain_text("Hint")
    expect(page.locator("#free-answer")).not_to_contain_text("に")
    press("Fix it myself")
    field = page.get_by_label("Text to check")
    assert field.evaluate("(f) => f.value.slice(f.selectionStart, f.selectionEnd)") == "を"
    press("Show the answer")
    expect(page.locator(".issues ins")).to_have_text("に")
    press("Use this")
    expect(field).to_have_value("😀𠮷田さんはバスに乗ります。")
    expect(page.locator(".nothing-found")).to_contain_text("Only particles")
    expect(page.locator(".praise")).to_have_count(0)


def test_english_with_a_word_too_many_and_one_missing(page, visit):
    visit("free", lang="en", text="John went to there. I listen music.", answer=1)
    expect(page.locator(".checked[lang=en] u")).to_have_text("to")
    expect(page.locator(".checked .gap")).to_have_count(1)
    expect(page.locator(".whole")).to_have_text("John went there. I listen to music.")


def test_an_exercise_from_the_list_to_the_next(page, visit, press):
    visit("exercises")
    page.get_by_role("link", name="I drink water.").click()
    page.get_by_role("button", name="water").click()
    page.keyboard.insert_text("で飲みます")
    page.keyboard.press("Enter")
    expect(page.locator(".checked u")).to_have_text("で")
    page.get_by_label("Your answer").fill("mizu o nomimasu")
    press("Check")
    expect(page.locator(".praise")).to_contain_text("Correct")
    page.get_by_role("link", name="Next:").click()
    expect(page.locator(".prompt")).not_to_have_text("I drink water.")
    expect(page.get_by_label("Your answer")).to_be_empty()
    page.get_by_role("link", name="All exercises").click()
    expect(page.locator(".level .tile", has_text="✓")).to_have_text(["I drink water.✓"])


def test_an_exercise_of_ones_own(page, visit, press):
    visit("exercises")
    page.get_by_label("An English sentence of your own").fill("The teacher reads a book.")
    press("Practise it")
    press("Show an answer")
    expect(page.locator("#exercise-answer .sample").first).to_contain_text("本を読")
    visit("exercises", exercise="no-such")
    expect(page.get_by_role("alert")).to_contain_text("no exercise 'no-such'")


def test_completion_follows_the_endings(page, visit):
    visit("complete", words="hon yomu", polite=1)
    best = page.locator(".candidate .sample").first
    expect(best).to_have_text("本を読みます")
    page.get_by_label("past").check()
    expect(best).to_have_text("本を読みました")
    expect(best.locator("mark").first).to_have_text("を")


def test_a_teacher_writes_an_exercise_and_shares_its_link(page, visit, press):
    visit("exercises")
    page.get_by_text("Write an exercise to share").click()
    editor = page.get_by_label("The exercise")
    editor.fill("prompt <b>I swim.</b>\nmeaning 泳ぐ(およぐ) pats = swim")
    press("Try it")
    expect(page.get_by_role("alert")).to_contain_text("past")
    editor.fill(editor.input_value().replace(" pats", ""))
    press("Try it")
    link = page.get_by_label("Link to this exercise").input_value()
    page.goto("about:blank")
    page.goto(link)
    expect(page.locator(".prompt")).to_have_text("<b>I swim.</b>")
    expect(editor).to_be_hidden()
    page.get_by_label("Your answer").fill("毎日泳ぎます")
    press("Check")
    expect(page.locator(".nothing-found")).to_contain_text("not the answer expected")
    page.get_by_label("Your answer").fill("泳ぎます")
    press("Check")
    expect(page.locator(".praise")).to_contain_text("Correct")


def test_both_repairs_are_shown(page, visit):
    visit("free", text="コップを割れました。", answer=1)
    expect(page.locator(".issues ins")).to_have_text("割りました")
    expect(page.locator(".alternative")).to_contain_text("Use が, not を")
