import pytest
from playwright.sync_api import expect

from tests.browsing import served
from tests.helpers import run
from tests.online import photo


@pytest.fixture
def phone(browser, site):
    with served(site.app) as address, browser.new_context(viewport={"width": 360, "height": 740}) as context:
        page = context.new_page()
        faults = []
        page.on("pageerror", lambda error: faults.append(error))
        page.on("dialog", lambda dialog: dialog.accept())
        page.goto(f"{address}/s/{site.tokens['0429']}")
        yield page
        assert not faults


def test_a_student_goes_from_link_to_receipt_to_feedback(course, site, phone):
    link = phone.url
    assert phone.evaluate("document.documentElement.scrollWidth") <= 360
    phone.fill("[name=Q1a]", "4,2 cm")
    expect(phone.locator("#reading-Q1a")).to_contain_text("42")
    phone.check("[name=Q1c][value=A]")
    phone.check("[name=Q1d][value=A]")
    phone.check("[name=Q1d][value=B]")
    phone.set_input_files("[type=file]", {"name": "working.jpg", "mimeType": "image/jpeg", "buffer": photo()})
    expect(phone.locator("#photos-Q1f img")).to_have_count(1)

    phone.context.set_offline(True)
    phone.fill("[name=Q2a]", "50")
    expect(phone.locator("#status")).to_contain_text("Not saved yet")
    phone.context.set_offline(False)
    expect(phone.locator("#status")).to_contain_text("All saved")

    phone.get_by_role("button", name="Save and see my receipt").click()
    expect(phone.locator("main")).to_contain_text("We hold your answers to 5 of 8 parts")

    site.release()
    phone.goto(link)
    expect(phone.locator("#part-Q2a")).to_contain_text("79.58")
    phone.locator("#part-Q2a summary").click()
    phone.fill("#part-Q2a textarea", "I rounded")
    phone.locator("#part-Q2a").get_by_role("button", name="Send the query").click()
    expect(phone.locator("#part-Q2a")).to_contain_text("Your teacher has yet to answer")
    assert "I rounded" in run("review", course.exam).stdout
    assert course.totals()["0429"] == 3


@pytest.mark.exhaustive
def test_what_was_typed_with_no_connection_outlives_the_page(site, phone):
    phone.context.route("**/save/*", lambda route: route.abort())
    phone.fill("[name=Q2a]", "79.625")
    expect(phone.locator("#status")).to_contain_text("Not saved yet")
    phone.evaluate("() => { navigator.sendBeacon = () => false }")
    link = phone.url
    phone.goto("about:blank")
    assert "79.625" not in site.page("receipt")
    phone.context.unroute("**/save/*")
    phone.goto(link)
    expect(phone.locator("#status")).to_contain_text("All saved")
    assert "79.625" in site.page("receipt")
