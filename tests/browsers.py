"""Opens a result page in Chromium as a reader would, and records what it should not do."""

import shutil
from contextlib import contextmanager

import pytest
from playwright.sync_api import sync_playwright

NAMES = ("chromium", "chromium-browser", "google-chrome")


@contextmanager
def chromium():
    """The browser on the PATH. Without one, the test is skipped."""
    path = next(filter(None, map(shutil.which, NAMES)), None)
    if not path:
        pytest.skip("needs Chromium on the PATH")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=["--disable-background-networking"])


@contextmanager
def opened(browser, file, width=1366, height=800, link="", **options):
    """The page of `file`, with `link` after its address. `options` are those of Playwright's `new_page`.

    On leaving, it must have logged nothing, raised nothing, opened no dialog and asked for no other file.
    """
    page = browser.new_page(viewport={"width": width, "height": height}, **options)
    address, problems, requests = file.resolve().as_uri(), [], []
    page.on("console", lambda message: problems.append(message.text))
    page.on("pageerror", lambda error: problems.append(error.stack))
    page.on("dialog", lambda dialog: (problems.append(f"dialog: {dialog.message}"), dialog.dismiss()))
    page.on("request", lambda request: requests.append(request.url))
    try:
        page.goto(address + link)
        yield page
    finally:
        page.close()
        assert not problems, problems
    asked_for = {url.partition("#")[0] for url in requests if not url.startswith(("data:", "blob:"))}
    assert asked_for == {address}, asked_for
