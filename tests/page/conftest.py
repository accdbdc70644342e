"""One Chromium and one server on loopback. As a package, these tests stop both when they end."""

import os
import shutil
import threading
from urllib.parse import urlencode

import pytest
from playwright.sync_api import expect, sync_playwright
from werkzeug.serving import make_server

import xdgdict

_NAMES = ("chromium", "chromium-browser", "google-chrome")
CHROMIUM = os.environ.get("CHROMIUM") or next(filter(None, map(shutil.which, _NAMES)), None)
_FLAGS = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]
# A first request may have to compile a dictionary.
expect.set_options(timeout=120_000)


@pytest.fixture(scope="package")
def chromium():
    """Playwright's launcher, and the options to give it."""
    if not CHROMIUM:
        pytest.skip("the page's tests need Chromium: install it, or name it in $CHROMIUM")
    with sync_playwright() as playwright:
        yield playwright.chromium, {"executable_path": CHROMIUM, "args": _FLAGS}


@pytest.fixture(scope="package")
def browser(chromium):
    launcher, options = chromium
    return launcher.launch(**options)


@pytest.fixture(scope="package")
def site(chromium, dictionary):
    server = make_server("127.0.0.1", 0, xdgdict.create_app(dictionary), threaded=True)
    threading.Thread(target=server.serve_forever).start()
    yield f"http://127.0.0.1:{server.port}/"
    server.shutdown()


@pytest.fixture(scope="package")
def tab(browser):
    """Shared, because a new tab costs a new process."""
    page = browser.new_context().new_page()
    faults, urls = [], []
    page.on("pageerror", lambda error: faults.append(error.message))
    page.on("console", lambda message: faults.append(message.text))
    page.on("request", lambda request: urls.append(request.url))
    return page, faults, urls


@pytest.fixture
def page(tab, site):
    """No test may see a script fail, the policy broken, another host or a text in a URL."""
    page, faults, urls = tab
    faults.clear()
    urls.clear()
    page.set_viewport_size({"width": 1200, "height": 800})
    page.emulate_media(color_scheme="light")
    yield page
    page.evaluate("localStorage.clear()")
    page.goto("about:blank")
    assert [fault for fault in faults if not fault.startswith("Failed to load resource")] == []
    assert [url for url in urls if not url.startswith(site) or set(url) & set("?%")] == []


@pytest.fixture
def visit(page, site):
    def visit(view, **params):
        page.goto(f"{site}#{view}?{urlencode(params)}")

    return visit


@pytest.fixture
def press(page):
    """Press the button on show that has this name."""
    return lambda name: page.get_by_role("button", name=name, exact=True).click()
