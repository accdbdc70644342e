"""The extension as the page offers it, in a real Chromium, on a site of another origin."""

import io
import socket
import threading
import zipfile
from urllib.request import urlopen

import pytest
from playwright.sync_api import expect
from werkzeug.serving import make_server
from werkzeug.wrappers import Response

ARTICLE = """<!doctype html><meta charset="utf-8"><title>News</title>
<h1>Music</h1>
<p>😀 We play football. Her sister
   <a href="#x">pl<b id="plays">ays</b></a><sup>[12]</sup><span hidden>chess and</span>
   the <i>violin</i>. It is late.</p>
<p lang="ja">母は<ruby>眼鏡<rt>めがね</rt></ruby>を
   <span id="kake">かけ</span>た。</p>
<p>&lt;img src=x&gt; is a <span id="dog">dog</span>.</p>
<dialog><button>Feed the <span id="cat">cat</span></button></dialog>
<input aria-label="Search">
"""


@pytest.fixture(scope="module")
def news():
    headers = {"Content-Security-Policy": "default-src 'none'; require-trusted-types-for 'script'"}
    server = make_server("127.0.0.1", 0, Response(ARTICLE, 200, headers, "text/html"), True)
    threading.Thread(target=server.serve_forever, args=[0.05]).start()
    yield f"http://localhost:{server.port}/"
    server.shutdown()


@pytest.fixture(scope="module")
def profile(chromium, site, tmp_path_factory):
    folder = tmp_path_factory.mktemp("extension")
    with urlopen(f"{site}extension.zip") as download:
        zipfile.ZipFile(io.BytesIO(download.read())).extractall(folder)
    launcher, options = chromium
    with launcher.launch_persistent_context(
        tmp_path_factory.mktemp("profile"),
        **{**options, "args": [*options["args"], f"--load-extension={folder}"]},
        ignore_default_args=["--disable-extensions"],
    ) as context:
        if not context.service_workers:
            context.wait_for_event("serviceworker")
        yield context


@pytest.fixture
def article(profile, news):
    page = profile.pages[0]
    page.goto(news)
    return page


def hover(page, word):
    """Shift stays down until the card opens, as the pointer has to rest first."""
    page.mouse.click(1, 1)
    page.locator(word).hover()
    page.keyboard.down("Shift")
    expect(page.locator(".card :is(.word, .trouble)").first).to_be_visible()
    page.keyboard.up("Shift")
    return page.locator(".card")


def test_a_word_in_its_sentence_is_explained_and_saved_to_the_pages_list(article, profile):
    card = hover(article, "#plays")
    expect(card.locator(".word")).to_have_text("plays ← play")
    expect(card.locator(".meaning")).to_have_text("soittaa")
    expect(card.locator(".why")).to_contain_text('"violin"')
    expect(card).to_have_css("position", "absolute")
    card.get_by_role("button", name="Save", exact=True).click()
    expect(card.get_by_role("button", name="Saved", exact=True)).to_be_visible()
    with profile.expect_page() as opened:
        card.get_by_role("button", name="Saved words").click()
    with opened.value as saved:
        expect(saved.locator(".rows .context")).to_have_text("Her sister plays the violin.")
        expect(saved.locator(".rows .context mark")).to_have_text("plays")
        expect(saved.locator(".rows .note")).to_contain_text("soittaa viulua")
    # It has been handed over, and so will not come back if the user removes it.
    expect(hover(article, "#plays").get_by_role("button", name="Save", exact=True)).to_be_visible()


def test_ruby_markup_and_dialogs(article):
    card = hover(article, "#kake")
    expect(card.locator(".word")).to_have_text("かけた ← かける")
    expect(card.locator(".why")).to_contain_text("眼鏡")
    expect(hover(article, "#dog").locator(".meaning").first).to_have_text("koira")
    expect(article.locator("img")).to_have_count(0)
    article.evaluate("document.querySelector('dialog').showModal()")
    hover(article, "#cat").get_by_role("button", name="Save", exact=True).first.click()
    expect(card.get_by_role("button", name="Saved", exact=True)).to_be_visible()


def test_typing_a_capital_opens_nothing(article):
    article.get_by_label("Search").focus()
    article.locator("#dog").hover()
    article.keyboard.press("Shift", delay=900)
    assert article.locator(".card").count() == 0


def test_the_options_and_a_service_that_is_down(article, profile, site):
    with profile.new_page() as options, socket.socket() as closed:
        options.goto(
            profile.service_workers[0].url.replace("background/main.js", "options/options.html")
        )

        def connect(address, said):
            options.get_by_label("Address").fill(address)
            options.get_by_role("button", name="Connect").click()
            expect(options.get_by_role("status")).to_contain_text(said)

        expect(options.get_by_role("status")).to_have_text("Connected.")
        options.get_by_label("Translate English into").select_option("Japanese")
        connect(site.replace("http:", "ftp:"), "on this computer")
        expect(hover(article, "#dog").locator(".head").first).to_contain_text("犬 いぬ")
        # Bound but not listening, so nothing else can have the port.
        closed.bind(("127.0.0.1", 0))
        port = closed.getsockname()[1]
        connect(f"127.0.0.1:{port}", "not running")
        expect(hover(article, "#dog").locator("code")).to_have_text(f"xdgdict serve --port {port}")
        connect(site, "Connected.")
        options.get_by_label("Translate English into").select_option("Finnish")
