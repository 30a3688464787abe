import os
import re
import uuid
from urllib.parse import urlsplit

import pytest
from django.utils import translation
from hypothesis import settings as hypothesis_settings

from scripts.sandbox import Installation
from tests.support.accounts import client_of, make_user
from tests.support.browser import PATIENCE_MS, launch_chromium, sign_in

hypothesis_settings.register_profile("zidar", derandomize=True, deadline=None, database=None)
hypothesis_settings.load_profile("zidar")

DATABASE_FIXTURES = {"db", "transactional_db", "live_server", "database_url"}
# Chromium logs these statuses as errors, but they are how the server answers a conflict or a bad form.
ORDINARY_REFUSAL = re.compile(r"status of (409|422)")


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    for item in items:
        if "browser" in item.fixturenames:
            item.add_marker("browser")
        if DATABASE_FIXTURES & set(item.fixturenames) or item.get_closest_marker("django_db"):
            item.add_marker("database")


@pytest.fixture(autouse=True)
def _default_language():
    yield
    translation.deactivate()


@pytest.fixture
def english():
    with translation.override("en"):
        yield


@pytest.fixture
def owner(db):
    return make_user("ana")


@pytest.fixture
def colleague(db):
    return make_user("boris")


@pytest.fixture
def stranger(db):
    return make_user("stranac")


@pytest.fixture
def administrator(db):
    return make_user("admin", administrator=True)


@pytest.fixture
def owner_client(owner):
    return client_of(owner)


@pytest.fixture
def colleague_client(colleague):
    return client_of(colleague)


@pytest.fixture
def stranger_client(stranger):
    return client_of(stranger)


@pytest.fixture
def administrator_client(administrator):
    return client_of(administrator)


@pytest.fixture(scope="session")
def browser():
    from playwright.sync_api import expect, sync_playwright

    expect.set_options(timeout=PATIENCE_MS)
    with sync_playwright() as playwright:
        chromium = launch_chromium(playwright)
        yield chromium
        chromium.close()


@pytest.fixture
def console_errors():
    """What the page has logged as errors. A test that provokes one clears the list."""
    return []


@pytest.fixture
def page(browser, live_server, transactional_db, console_errors):
    """A visitor's tab on the live server. An error on its console fails the test."""

    def record(message):
        if message.type == "error" and not ORDINARY_REFUSAL.search(message.text):
            console_errors.append(f"{message.text} ({message.location['url']})")

    context = browser.new_context(base_url=live_server.url, viewport={"width": 1366, "height": 768})
    tab = context.new_page()
    tab.on("console", record)
    tab.on("pageerror", lambda error: console_errors.append(str(error)))
    yield tab
    context.close()
    assert console_errors == []


@pytest.fixture
def owner_page(page, owner):
    sign_in(page, owner)
    return page


@pytest.fixture
def database_url():
    """A new, empty database on the engine under test; for SQLite, the data folder's own."""
    server = os.environ.get("ZIDAR_TEST_DATABASE_URL")
    if not server:
        yield ""
        return
    import psycopg

    name = f"zidar_{uuid.uuid4().hex}"
    with psycopg.connect(server, autocommit=True) as connection:
        connection.execute(f"CREATE DATABASE {name}")
        yield f"postgres://{urlsplit(server).netloc}/{name}"
        connection.execute(f"DROP DATABASE {name} WITH (FORCE)")


@pytest.fixture
def installation(tmp_path, database_url):
    """The real `zidar` command, in processes of its own."""
    return Installation(tmp_path / "data", database_url)
