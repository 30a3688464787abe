"""Changing a plan, with a mouse and with fingers, alone and beside a colleague."""

import pytest
from playwright.sync_api import expect

from tests.support.browser import assert_accessible, sign_in
from tests.support.buildings import CONFINED, box, box_walls, rectangle, storeys, window
from tests.support.editor import Editor, stored_building, walls_of
from tests.support.projects import share
from walls import services


@pytest.fixture
def row(owner):
    walls = box_walls(every=CONFINED, X1={"openings": [window(2)]})
    return stored_building(
        owner, walls=walls, storeys=storeys(outline=rectangle(8.125, 6.125, -0.125, -0.125))
    )


def opened(page, row):
    page.goto(row.get_absolute_url())
    expect(page.locator("#plan [data-pier]")).to_have_count(5)
    return Editor(page)


def test_walls_are_moved_changed_together_and_parted_by_storey(owner_page, row):
    page, editor = owner_page, opened(owner_page, row)
    editor.drag((0, 2), (-1, 2.1))
    editor.drag((2.5, 0), (3.5, 0))
    editor.settled()
    walls = walls_of(row)
    assert [walls[name]["from_m"] for name in ("Y1", "X1", "X2")] == [[-1, 0], [-1, 0], [-1, 6]]
    assert walls["X1"]["openings"][0]["offset_m"] == 4
    assert row.data["storeys"][1]["floor"]["outline_m"] == rectangle(8.125, 6.125, -1.125, -0.125)

    editor.drag((6, 7), (5, -0.8))
    editor.page.locator("#details-wall").get_by_label("Debljina").fill("0,38")
    page.keyboard.press("Enter")
    page.get_by_role("button", name="Sprat 2").click()
    page.get_by_label("Samo ovaj sprat").check()
    editor.enter("walls.3.thickness_m", "0,3")
    editor.tool("tie")
    editor.click((8, 3), (8, 0))
    editor.settled()
    found = {name: (wall["thickness_m"], wall.get("storeys")) for name, wall in walls_of(row).items()}
    assert found == {
        "X1": (0.38, None),
        "X2": (0.38, None),
        "Y1": (0.25, None),
        "Y2": (0.25, [0]),
        "Y2-1": (0.3, [1]),
    }
    assert {"at_m": [8, 3], "storeys": [1]} in row.data["tie_columns"]
    assert {"at_m": [8, 0], "storeys": [0]} in row.data["tie_columns"]

    expect(page.locator("#plan [data-finding=tie_layout]").first).to_be_visible()
    page.locator("#guide").get_by_role("button", name="Postavi serklaže").click()
    expect(page.locator("#plan [data-finding=tie_layout]")).to_have_count(0)
    editor.tab("storeys")
    page.get_by_role("button", name="Kopiraj naviše").click()
    editor.settled()
    assert walls_of(row)["Y2-1"]["storeys"] == [1, 2]
    assert_accessible(page)

    for _ in range(9):
        page.keyboard.press("Control+z")
    editor.settled()
    assert walls_of(row)["Y1"]["from_m"] == [0, 0]
    expect(page.locator("#undo")).to_be_disabled()


def test_no_edit_is_lost_to_a_refusal_a_sign_out_or_a_colleague(
    owner_page, row, owner, colleague, console_errors
):
    page, editor = owner_page, opened(owner_page, row)
    editor.enter("walls.0.thickness_m", "38")
    editor.settled("refused")
    expect(page.locator("#panel-walls .errorlist")).to_contain_text("0,38")
    expect(page.locator("#verdict .badge")).to_contain_class("stale")

    page.context.clear_cookies(name="zidar_session")
    editor.enter("walls.0.thickness_m", "0,38")
    editor.settled("failed")
    expect(page.locator("#failure a")).to_be_visible()
    sign_in(page, owner)
    page.get_by_role("button", name="Pošalji ponovo").click()
    editor.settled()
    assert walls_of(row)["X1"]["thickness_m"] == 0.38

    page.route("**/save/", lambda route: route.abort(), times=1)
    editor.enter("walls.1.thickness_m", "0,3")
    editor.settled("failed")
    console_errors.clear()
    theirs = box(walls=box_walls(every=CONFINED, X2={"thickness_m": 0.44}, Y1={"thickness_m": 0.51}))
    services.save_building(row.project, colleague, theirs, row, row.version)
    page.on("dialog", lambda dialog: dialog.accept())
    page.reload()
    editor.settled("conflict")
    expect(page.locator("#conflict-rows tr", has_text="X2")).to_have_text("Zidovi › X2 › Debljina0,440,3")
    assert walls_of(row)["X2"]["thickness_m"] == 0.44
    page.click("#keep-mine")
    editor.settled()
    assert [wall["thickness_m"] for wall in walls_of(row).values()] == [0.25, 0.3, 0.51, 0.25]


def test_a_reviewer_looks_at_everything_and_changes_nothing(page, row, colleague):
    share(row.project, colleague, "reviewer")
    sign_in(page, colleague)
    editor = opened(page, row)
    editor.drag((0, 2), (-1, 2))
    editor.click((0, 2))
    page.keyboard.press("Delete")
    expect(page.locator("#pier-sheet")).to_contain_text("Y1/1")
    expect(editor.field("walls.0.thickness_m")).not_to_be_editable()
    expect(page.locator("button[data-tool]")).to_have_count(0)
    page.click("#axonometry")
    expect(editor.pier("X2/2")).to_be_attached()
    editor.tab("results")
    assert_accessible(page)
    assert (len(walls_of(row)), row.version) == (4, 1)


@pytest.mark.parametrize("size", [(1024, 768), (768, 1024)])
def test_on_a_tablet_walls_are_tapped_and_two_fingers_zoom(
    browser, live_server, transactional_db, owner, row, size
):
    viewport = dict(zip(("width", "height"), size, strict=True))
    with browser.new_context(
        base_url=live_server.url, viewport=viewport, has_touch=True, is_mobile=True
    ) as tablet:
        page, errors = tablet.new_page(), []
        page.on("pageerror", lambda error: errors.append(error.message))
        page.on("console", lambda message: message.type == "error" and errors.append(message.text))
        sign_in(page, owner)
        editor = opened(page, row)
        page.locator("button[data-tool=wall]").tap()
        for point in ((0.1, 3), (7.9, 3.1)):
            page.touchscreen.tap(*editor.pixel(point))
        editor.settled()
        assert [walls_of(row)["Z1"][end] for end in ("from_m", "to_m")] == [[0, 3], [8, 3]]

        (x, y), (right, _) = editor.pixel((4, 3)), editor.pixel((5, 3))
        fingers = tablet.new_cdp_session(page)
        for kind, apart in (("touchStart", 40), ("touchMove", 60), ("touchMove", 80), ("touchEnd", 0)):
            points = [{"x": x + side * apart, "y": y, "id": side + 1} for side in (-1, 1) if apart]
            fingers.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})
        assert editor.pixel((5, 3))[0] - editor.pixel((4, 3))[0] == pytest.approx(2 * (right - x))
        assert page.evaluate("document.documentElement.scrollWidth") == viewport["width"]
        assert_accessible(page)
        assert (errors, len(walls_of(row))) == ([], 5)
