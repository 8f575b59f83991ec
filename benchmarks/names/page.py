"""From a keystroke to its results laid out, on the real check-in page: python -m benchmarks.names.page"""

import csv
import io
import shutil
import tempfile

from playwright.sync_api import sync_playwright

from benchmarks.names.run import SLOWDOWN, print_times, workload
from tests.browser.conftest import QUIET
from tests.browser.devices import Devices, installed
from tests.browser.reception import find
from tests.servers import Server

TYPE = """async (queries) => {
  const box = document.querySelector("[role=searchbox]");
  const pause = (ms) => new Promise((done) => setTimeout(done, ms));
  const times = [];
  for (const query of queries) {
    for (let letters = 1; letters <= query.length; letters++) {
      const start = performance.now();
      box.value = query.slice(0, letters);
      box.dispatchEvent(new Event("input", { bubbles: true }));
      await null;
      await null;
      while (document.querySelector(".finder-results").dataset.query !== box.value) await pause(0);
      document.body.offsetHeight;
      times.push(performance.now() - start);
      await pause(50);
    }
  }
  return times;
}"""


def as_list(people: list[dict[str, str]]) -> bytes:
    text = io.StringIO()
    rows = [[person[key] for key in ("ref", "name", "cabin", "born")] for person in people]
    csv.writer(text).writerows([["ID", "Name", "Cabin", "Date of birth"], *rows])
    return text.getvalue().encode()


if __name__ == "__main__":
    people, queries = workload()
    with tempfile.TemporaryDirectory() as folder, Server(folder) as server, sync_playwright() as playwright:
        smc = server.account("Casey Coordinator", "--admin").open()
        print(f"Listed: {smc.upload(as_list(people))['added']:,}")
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"), args=QUIET)
        with Devices(browser, server.url) as devices:
            page = devices.join(smc, "reception")
            installed(page)
            find(page, people[-1]["name"]).first.wait_for()
            page.context.new_cdp_session(page).send("Emulation.setCPUThrottlingRate", {"rate": SLOWDOWN})
            print_times({kind: page.evaluate(TYPE, typed[:8]) for kind, typed in queries.items()})
