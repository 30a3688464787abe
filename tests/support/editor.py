"""Drives the plan editor as a user does, with places given in the plan's metres."""

from contextlib import contextmanager

from playwright.sync_api import expect

from tests.support.buildings import box, project
from walls import services

PIXEL_OF = """async (point) => {
  const { canvas, toScreen } = await import("/static/js/editor/viewport.js");
  const box = canvas.getBoundingClientRect();
  return [box.left + toScreen(point)[0], box.top + toScreen(point)[1]];
}"""


class Editor:
    def __init__(self, page):
        self.page = page

    def pixel(self, point):
        return self.page.evaluate(PIXEL_OF, list(point))

    def tool(self, name):
        self.page.locator(f"button[data-tool={name}]").click()

    def tab(self, name):
        self.page.locator(f"#tab-{name}").click()

    def click(self, *points):
        """A little off, as a hand is."""
        for point in points:
            x, y = self.pixel(point)
            self.page.mouse.click(x + 1, y - 1)

    def drag(self, start, end):
        mouse = self.page.mouse
        mouse.move(*self.pixel(start))
        mouse.down()
        mouse.move(*self.pixel(end), steps=3)
        mouse.up()

    def field(self, key):
        return self.page.locator(f':is(input, select)[data-key="{key}"]:visible').first

    def enter(self, key, text):
        self.field(key).fill(text)
        self.field(key).press("Tab")

    @contextmanager
    def slow_server(self):
        """The first save gets its answer only at the end, so the edits meanwhile go as one."""
        held = []
        self.page.route("**/save/", lambda route: held.append(route), times=1)  # noqa: PLW0108
        yield
        held[0].continue_()
        self.settled()

    def settled(self, saving="saved"):
        expect(self.page.locator("#editor")).to_have_attribute("data-saving", saving)

    def pier(self, mark):
        return self.page.locator(f'#plan [data-pier="{mark}"]').first


def stored_building(owner, building=None, **fields):
    """By default two storeys of 8 m by 6 m, with walls X1, X2, Y1 and Y2 of the masonry M."""
    data = project(box(**fields) if building is None else building)
    return services.import_project(owner, services.read_project(data)).buildings.get()


def walls_of(row):
    row.refresh_from_db()
    return {wall["name"]: wall for wall in row.data.get("walls", ())}
