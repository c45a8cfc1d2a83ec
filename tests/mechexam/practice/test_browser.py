import re

import pytest
from playwright.sync_api import expect

from mechexam.practice.library import variant_for
from tests.browsing import served


@pytest.fixture
def address(site):
    with served(site.app) as address:
        yield address


@pytest.fixture(params=[360, pytest.param(1280, marks=pytest.mark.exhaustive)], ids=["phone", "desktop"])
def page(request, address, browser):
    page = browser.new_page(base_url=address, viewport={"width": request.param, "height": 800}, has_touch=True)
    faults = []
    page.on("console", lambda message: faults.append(message.text))
    page.on("pageerror", faults.append)
    page.on("request", lambda sent: sent.url.startswith(address) or faults.append(sent.url))
    yield page
    page.close()
    assert faults == []


def fits(page):
    return page.evaluate("document.documentElement.scrollWidth") <= page.viewport_size["width"]


def test_a_wrong_answer_a_hint_a_right_answer_and_progress(page):
    page.goto("/")
    page.get_by_role("link", name="Shafts Problems").click()
    page.get_by_role("link", name="Sizing a shaft").click()
    expect(page.get_by_role("img", name="A shaft on two bearings")).to_be_visible()
    given = page.locator(".statement").inner_text()
    moment = float(re.search(r"([\d.]+)\sm apart", given)[1]) * float(re.search(r"([\d.]+)\skN", given)[1]) / 4
    box = page.get_by_role("textbox", name="bending moment")
    box.fill(f"{2000 * moment:.1f} N m")
    expect(page.locator("#reading-a")).to_have_text(f"Read as: {2 * moment:g} kN·m")
    box.press("Enter")
    expect(page.locator("#part-a")).to_contain_text("Each bearing carries only half")
    page.locator("#part-a").get_by_role("button", name="Hint").click()
    expect(page.locator(".hint math")).to_be_visible()
    box.fill(f"{moment:.4f}")
    page.get_by_role("button", name="Try again").click()
    expect(page.locator("#part-a .verdict")).to_have_text("Right.")
    page.get_by_role("button", name="Show the solution").click()
    expect(page.locator(".solution")).to_be_visible()
    assert fits(page)
    page.get_by_role("link", name="My progress").click()
    expect(page.get_by_role("link", name="Sizing a shaft")).to_contain_text("4%")  # half of a point in four, of three
    assert fits(page)


@pytest.mark.exhaustive
def test_rankings_and_choices_work_by_touch_and_by_keyboard(page, library):
    page.goto("/item/thin-wall-torsion-ranking/1?lang=es")
    first, second, *rest = variant_for(library.item("thin-wall-torsion-ranking"), "1").key("order").right
    for letter in (second, second, first, second):
        page.tap(f"button[value={letter}]")
    for letter in rest:
        page.press(f"button[value={letter}]", "Space")
    page.get_by_role("button", name="Comprobar").tap()
    expect(page.locator(".done")).to_be_visible()
    assert fits(page)
    page.goto("/item/free-surface-stress/1")
    page.press(f"[value={variant_for(library.item('free-surface-stress'), '1').key('statement').right}]", "Space")
    page.get_by_role("button", name="Comprobar").press("Enter")
    expect(page.locator(".verdict")).to_have_text("Correcta.")
