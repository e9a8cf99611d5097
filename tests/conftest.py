"""Sandboxes for the tests. Each runs in its own process, with the manual clock and no market."""

import shutil
import subprocess
import tempfile
from contextlib import ExitStack
from pathlib import Path

import pytest

from rule515 import Sandbox
from rule515.gateway.fix.client import FixClient


@pytest.fixture(scope="session")
def shared_sandbox():
    with Sandbox() as sandbox:
        yield sandbox


@pytest.fixture
def sandbox(shared_sandbox):
    """The sandbox that tests share, just reset."""
    shared_sandbox.control.reset()
    yield shared_sandbox
    shared_sandbox.close_feeds()
    shared_sandbox.close_traders()


@pytest.fixture
def control(sandbox):
    return sandbox.control


@pytest.fixture
def start_sandbox():
    """Start sandboxes for this test alone. It takes the arguments of `Sandbox`."""
    with ExitStack() as stack:
        yield lambda *flags, **options: stack.enter_context(Sandbox(*flags, **options))


@pytest.fixture
def connect(request):
    """Log a client on, by default to the shared sandbox."""
    with ExitStack() as stack:

        def log_on(session="BROKER1", to=None, tls=None, password=None, **logon):
            to = to or request.getfixturevalue("sandbox")
            client = FixClient(to.host, to.fix_port, session, tls=tls, password=password)
            stack.enter_context(client).logon(**logon)
            return client

        yield log_on


@pytest.fixture
def client(sandbox, connect):
    return connect()


@pytest.fixture
def mosquitto_folder():
    if not (shutil.which("mosquitto_sub") and shutil.which("mosquitto_passwd")):
        pytest.skip("Mosquitto is not installed (Debian: mosquitto and mosquitto-clients)")
    with tempfile.TemporaryDirectory() as folder:  # one that Mosquitto's own user can enter
        yield Path(folder)


@pytest.fixture(scope="session")
def certificate(tmp_path_factory):
    """The paths of a certificate for 127.0.0.1 and of its key."""
    folder = tmp_path_factory.mktemp("tls")
    paths = folder / "cert.pem", folder / "key.pem"
    request = "openssl req -x509 -newkey rsa:2048 -nodes -days 2 -subj /CN=sandbox"
    names = ("-addext", "subjectAltName=IP:127.0.0.1", "-out", paths[0], "-keyout", paths[1])
    subprocess.run([*request.split(), *names], check=True, capture_output=True)
    return paths


@pytest.fixture
def page_errors():
    errors = []
    yield errors
    assert errors == []


@pytest.fixture
def page(page_errors, start_sandbox):
    """A tab in Chromium, closed before the test's sandboxes. It loads only files and loopback."""
    from playwright.sync_api import expect, sync_playwright

    program = shutil.which("chromium") or shutil.which("chromium-browser")
    if program is None:
        pytest.skip("Chromium is not installed (Debian: chromium)")

    def check(request):
        if not request.url.startswith(("http://127.0.0.1:", "file:", "blob:")):
            page_errors.append(f"it loads {request.url}")

    expect.set_options(timeout=30_000)
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=program, args=["--no-sandbox"])
        tab = browser.new_page(viewport={"width": 1280, "height": 800})
        tab.on("console", lambda line: line.type == "error" and page_errors.append(line.text))
        tab.on("pageerror", lambda error: page_errors.append(str(error)))
        tab.on("dialog", lambda dialog: (page_errors.append(dialog.message), dialog.dismiss()))
        tab.on("request", check)
        yield tab
        browser.close()
