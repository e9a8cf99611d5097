"""Short ways to use the console."""

MARKUP = "<img src=x onerror=alert(1)>"
# A script that lists the elements whose content is wider than they are.
CLIPPED = """() => [...document.querySelectorAll(
    "html, main:not([hidden]) :is(.scroll, h2, td:not(.wide), input:not([type=checkbox]), button)"
)].filter(each => each.scrollWidth > each.clientWidth + 1 && each.clientWidth)
  .map(each => each.outerHTML.slice(0, 120))"""


def fill(page, form, **fields):
    for name, value in fields.items():
        field = page.locator(f"#{form} [name={name}]")
        if field.evaluate("field => field.tagName") == "SELECT":
            field.select_option(value)
        else:
            field.fill(value)


def exported(page, button):
    with page.expect_download() as download:
        page.click(button)
    return download.value.path().read_text("utf-8-sig")
