import pytest
from playwright.sync_api import expect


@pytest.fixture
def console(page, sandbox):
    page.goto(sandbox.http_url)
    expect(page.locator("#link")).to_have_text("Live")
    return page


@pytest.fixture
def expected_refusals(page_errors):
    """Chromium logs each 4xx as an error."""
    yield
    page_errors[:] = [each for each in page_errors if "status of 4" not in each]
