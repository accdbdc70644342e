from pathlib import Path

from playwright.sync_api import expect

SAVED = Path(__file__).parent.parent / "compatibility" / "format-1" / "saved-words.json"


def test_words_saved_by_the_first_release_open_whole(page, visit):
    visit("saved")
    page.evaluate("(raw) => localStorage.setItem('xdgdict.saved', raw)", SAVED.read_text("utf-8"))
    page.reload()
    expect(page.locator(".rows .context mark")).to_have_text(["dog", "hat"])
    for text in ("koira", "ぼうし", "I wear a hat."):
        expect(page.locator(".rows", has_text=text)).to_be_visible()
