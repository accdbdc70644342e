from playwright.sync_api import expect

import xdgdict


def selection(page):
    script = "(area) => area.value.slice(area.selectionStart, area.selectionEnd)"
    return page.get_by_role("textbox", name="Grammar").evaluate(script)


def test_why_not_and_a_principle_switched_off(page, visit, press):
    visit("grammar", text="the dog sleep")
    summary = page.locator("#grammar-answer .summary")
    expect(summary).to_have_text("No parse")
    page.locator("li", has_text="must agree").get_by_role("button", name="principle").click()
    assert "principle.agreement" in selection(page)
    expect(page.locator(".diagram .faulty")).to_have_text(["dog", "sleep"])
    page.get_by_label("agreement").uncheck()
    expect(page.get_by_role("img", name="dog: subj of sleep")).to_be_visible()
    press("Run suite")
    expect(page.locator(".case", has_text="fail").first).to_contain_text("the dog sleep")
    page.go_back()
    page.go_back()
    expect(summary).to_have_text("No parse")
    expect(page.get_by_label("agreement")).to_be_checked()


def test_an_edit_survives_a_reload_and_another_grammar(page, visit, press):
    visit("grammar")
    expect(page.get_by_label("agreement")).to_be_visible()
    editor = page.get_by_role("textbox", name="Grammar")
    edited = editor.input_value().replace('"girl"', '"<b>"')
    editor.fill(edited)
    page.get_by_label("Sentence", exact=True).fill("sleeps <b> the")
    press("All orders")
    page.reload()
    press("the <b> sleeps")
    expect(page.locator(".diagram .node").nth(1)).to_have_text("<b>")
    editor.fill(f"{edited}% not yet run")
    editor.blur()
    page.get_by_label("Start from").select_option("dutch")
    expect(page.get_by_label("climbing")).to_be_visible()
    page.go_back()
    expect(editor).to_have_value(f"{edited}% not yet run")


def test_a_draft_outlives_a_reload_in_mid_typing_and_a_new_start(page, visit, press):
    visit("grammar")
    expect(page.get_by_label("agreement")).to_be_visible()
    editor, picker = page.get_by_role("textbox", name="Grammar"), page.get_by_label("Start from")
    shipped = editor.input_value()
    editor.fill(f"{shipped}% first")
    page.reload()
    expect(editor).to_have_value(f"{shipped}% first")
    picker.select_option("english")
    expect(editor).to_have_value(shipped)
    editor.fill(f"{shipped}% second")
    expect(picker.locator("optgroup option")).to_have_count(2)
    picker.select_option(index=4)
    expect(editor).to_have_value(f"{shipped}% first")
    page.once("dialog", lambda dialog: dialog.accept())
    press("Delete draft")
    expect(editor).to_have_value(shipped)
    expect(picker.locator("optgroup option")).to_have_count(1)


def test_drafts_of_a_later_version_are_left_alone(page, visit):
    visit("grammar")
    expect(page.get_by_label("agreement")).to_be_visible()
    page.evaluate("""localStorage.setItem("xdgdict.drafts", '{"version": 2}')""")
    page.get_by_role("textbox", name="Suite").fill("good: I sleep")
    expect(page.get_by_text("cannot store your draft")).to_be_visible()
    assert page.evaluate('localStorage.getItem("xdgdict.drafts")') == '{"version": 2}'


def test_the_whole_conflict_is_a_click_away(page, visit, press):
    visit("grammar", text="she sleep")
    press("Show the whole conflict")
    expect(page.get_by_text("'she' allows [third sg nom]")).to_be_visible()


def test_a_warning_leads_to_its_line(page, visit):
    grammar = "S -> N V\nN -> 'we'\nv -> 'run'"
    xdgdict.Grammar(grammar)
    visit("grammar", grammar=grammar, text="we run")
    page.locator(".warnings li", has_text="V has no rule").get_by_role("button").click()
    assert selection(page) == "S -> N V"


def test_a_mistake_leads_to_its_line(page, visit, press):
    visit("grammar", grammar="usedim syn\ndefdim syn { oops }\n")
    press("Go to line 2")
    assert selection(page) == "defdim syn { oops }"


def test_a_feature_grammar_gives_a_phrase_tree(page, visit):
    grammar = "S -> N V\nN -> 'we'\nV -> 'run'"
    xdgdict.Grammar(grammar)  # loading the reader would count against a posted grammar's time
    visit("grammar", grammar=grammar, text="we run")
    expect(page.get_by_role("img", name="(S (N we) (V run))")).to_be_visible()
    expect(page.get_by_text("Principles", exact=True)).to_be_hidden()
