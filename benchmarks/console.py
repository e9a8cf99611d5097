"""A console tab in Chromium, open beside the background market."""

import time
from typing import NamedTuple

from playwright.sync_api import sync_playwright

from benchmarks import servers

_SERIES = "XYZ300215C00050000"
_LONGEST_FRAME = """seconds => new Promise(done => {
  let [last, longest] = [performance.now(), 0];
  const end = last + 1000 * seconds;
  const frame = () => {
    const now = performance.now();
    [last, longest] = [now, Math.max(longest, now - last)];
    now < end ? requestAnimationFrame(frame) : done(longest);
  };
  requestAnimationFrame(frame);
})"""


class Watched(NamedTuple):
    orders_per_second: float
    longest_frame_ms: float
    ticket_ms: float  # from a click on Send until the order's story is shown


def watch(chromium: str, rate: int, seconds: int = 20) -> Watched:
    with servers.ours(f"--background-rate={rate}") as sandbox, sync_playwright() as playwright:

        def orders() -> float:
            metrics = sandbox.control.http.get("/metrics").text
            return float(metrics.partition('kind="NewOrder"} ')[2].split()[0])

        page = playwright.chromium.launch(
            executable_path=chromium, args=["--no-sandbox"]
        ).new_page()
        page.goto(sandbox.http_url)
        page.fill("#series", _SERIES)
        page.keyboard.press("Enter")
        page.wait_for_selector("#ladder table")
        before, began = orders(), time.perf_counter()
        longest_ms = page.evaluate(_LONGEST_FRAME, seconds)
        per_second = (orders() - before) / (time.perf_counter() - began)
        began = time.perf_counter()
        page.click("#ticket button")
        page.wait_for_selector("#story li")
        return Watched(per_second, longest_ms, 1000 * (time.perf_counter() - began))
