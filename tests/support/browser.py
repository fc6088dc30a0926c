"""The review page served on a project folder, and a real Chromium to open it."""

import shutil
import threading
from contextlib import ExitStack, contextmanager

import pytest

from loader.project import open_project

# For each window Chromium would draw its own menus as web pages, which takes longer than most tests.
_UNUSED = "InitialWebUI,PreloadTopChromeWebUI,WebUIOmniboxAimPopup,WebUIOmniboxPopup,WebUIReloadButton"
_PROCESSES = "RenderDocument,SpareRendererForSitePerProcess"
# Playwright turns these off itself, but Chromium heeds only the last list.
_PLAYWRIGHTS = (
    "AimEnabled,AvoidCorsURLLoaderRestartOnRedirect,AvoidUnnecessaryBeforeUnloadCheckSync,"
    "DestroyProfileOnBrowserClose,HttpsFirstBalancedModeAutoEnable,HttpsUpgrades,LensOverlay,MediaRouter,"
    "NetworkTimeServiceQuerying,OptimizationHints,PaintHolding,PreconnectToSearch,"
    "ThirdPartyStoragePartitioning"
)
_FLAGS = [
    "--disable-gpu",
    "--disable-software-rasterizer",
    f"--disable-features={_UNUSED},{_PROCESSES},{_PLAYWRIGHTS}",
]


@contextmanager
def reviewing(folder, db=None):
    """Yields the address. A folder without a config.yaml gets an empty one."""
    from loader.review.server import address, listen, server_for

    (folder / "config.yaml").touch()
    server = server_for(open_project(folder, db))
    with listen(0) as listener:
        thread = threading.Thread(target=server.run, args=([listener],), daemon=True)
        url = address(listener)
        thread.start()
        try:
            yield url
        finally:
            server.should_exit = server.force_exit = True
            thread.join()


@pytest.fixture
def serve():
    """`serve(folder, db=None)` gives the address of a server that lasts for the test."""
    with ExitStack() as stack:
        yield lambda folder, db=None: stack.enter_context(reviewing(folder, db))


@pytest.fixture(scope="module")  # Playwright's event loop must not outlive the tests that use it
def chromium():
    from playwright.sync_api import expect, sync_playwright

    found = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    if not found:
        pytest.skip("Chromium is not installed")
    expect.set_options(timeout=15_000)  # a write and its redirect take seconds on a busy machine
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=found, args=_FLAGS)


@pytest.fixture
def page(chromium):
    """In English. An error in a script, or anything that the CSP blocks, fails the test."""
    faults = []
    with chromium.new_context(locale="en-GB", viewport={"width": 1360, "height": 860}) as context:
        page = context.new_page()
        page.on("pageerror", lambda error: faults.append(str(error)))
        page.on("console", lambda said: "Content Security Policy" in said.text and faults.append(said.text))
        yield page
    assert faults == []
