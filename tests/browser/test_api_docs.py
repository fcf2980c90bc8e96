from playwright.sync_api import expect


def test_a_route_can_be_tried_on_the_docs_page(page, installation):
    athlete = installation.new_athlete()
    page.goto("/api/docs/")
    page.get_by_role("button", name="Authorize").click()
    page.locator(".modal-ux input").fill(installation.http.headers["Authorization"].split()[1])
    page.get_by_role("button", name="Apply credentials").click()
    page.get_by_role("button", name="Close", exact=True).last.click()
    page.get_by_placeholder("Filter by tag").fill("athletes")
    route = page.locator("#operations-athletes-athletes_list")
    route.locator(".opblock-summary-control").click()
    route.get_by_role("button", name="Try it out").click()
    route.get_by_role("button", name="Execute").click()
    expect(route.locator(".live-responses-table")).to_contain_text(athlete["pseudonym"])
