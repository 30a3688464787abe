"""The sample house in the plan editor: Chromium and a real server, on loopback."""

import shutil
import statistics
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from django.conf import settings
from django.contrib.auth.models import User
from django.test import Client
from playwright.sync_api import sync_playwright

from benchmarks import Figure, median_seconds
from scripts.sandbox import Installation
from walls import services
from walls.examples.house import house_data
from walls.models import Building

EDITS = 20
FAILING_G = 0.3  # a ground acceleration that fails some of its piers

# From a changed cell of the table to the frame that shows the new colours, in milliseconds.
TIME_AN_EDIT = """(thickness) => new Promise((resolve) => {
  const editor = document.getElementById("editor");
  const cell = document.querySelector('[data-key="walls.10.thickness_m"]');
  const start = performance.now();
  new MutationObserver((_, observer) => {
    if (editor.dataset.current !== "true") return;
    observer.disconnect();
    requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - start)));
  }).observe(editor, { attributes: true });
  cell.value = thickness;
  cell.dispatchEvent(new Event("change"));
})"""


def _recolouring_ms(row: Building, session: str) -> float:
    path = row.get_absolute_url()
    with Installation(Path(settings.DATA_DIR)).serving() as server, sync_playwright() as playwright:
        address = f"http://localhost:{server.port}"
        quiet = ["--disable-gpu", "--disable-background-networking", "--disable-component-update"]
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"), args=quiet)
        page = browser.new_page(viewport={"width": 1366, "height": 768})
        page.context.add_cookies([{"name": settings.SESSION_COOKIE_NAME, "value": session, "url": address}])
        page.goto(address + path)
        times = [page.evaluate(TIME_AN_EDIT, ("0.25", "0.3")[edit % 2]) for edit in range(EDITS + 4)]
        browser.close()
    return float(statistics.median(times[-EDITS:]))


def run() -> Iterator[Figure]:
    user, client = User.objects.create_user("benchmark"), Client()
    client.force_login(user, settings.AUTHENTICATION_BACKENDS[-1])
    row = services.import_project(user, services.read_project(house_data(FAILING_G))).buildings.get()
    piers = client.get(f"{row.get_absolute_url()}results/").json()["results"]["piers"]

    recolouring = _recolouring_ms(row, client.cookies[settings.SESSION_COOKIE_NAME].value)
    yield Figure(
        f"An edit to a house of {len(piers)} piers, saved and recoloured", recolouring, "ms", at_most=200
    )

    failing = sorted((pier["order"], pier["mark"]) for pier in piers if pier["whole"]["verdict"] == "fail")
    slowest = max(
        median_seconds(partial(client.get, f"{row.get_absolute_url()}remedies/", {"pier": mark}), repeat=3)
        for _, mark in (failing[0], failing[-1])
    )
    yield Figure("Remedies for its worst and its least failing pier, the slower", slowest, "s", at_most=1)
