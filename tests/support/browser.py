import os
import shutil

from tests.support.accounts import client_of

QUIET = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"]
# Only a failing test waits this long; Playwright's five seconds are too few on a busy machine.
PATIENCE_MS = 30_000
AWAITING_THE_SERVER = "[aria-busy=true], .htmx-request, [data-saving=sending]"


def launch_chromium(playwright):
    found = os.environ.get("ZIDAR_CHROMIUM") or shutil.which("chromium") or shutil.which("chromium-browser")
    assert found, "Chromium is not on PATH: run scripts/test, or set ZIDAR_CHROMIUM."
    return playwright.chromium.launch(executable_path=found, args=QUIET)


def sign_in(page, user):
    """Give the page a session of `user` without going through the form."""
    session = client_of(user).cookies["zidar_session"]
    page.context.add_cookies(
        [{"name": session.key, "value": session.value, "domain": "localhost", "path": "/"}]
    )


def assert_accessible(page):
    """Of the page at rest: results that wait for the server are faded on purpose."""
    from axe_playwright_python.sync_playwright import Axe
    from playwright.sync_api import expect

    expect(page.locator(AWAITING_THE_SERVER)).to_have_count(0)
    results = Axe().run(page)
    assert results.violations_count == 0, results.generate_report()
