"""Each fault once. Server mode starts from a backup of an embedded installation whose disk has been full."""

import gzip
import subprocess
import sys
from urllib.parse import urlsplit

from playwright.sync_api import expect

from tests.browser.conftest import launcher
from tests.browser.devices import Devices, screenshot
from tests.browser.staff import LINKED, go, line, note, notes, press, strip
from tests.callers import Caller
from tests.faults.rig import Embedded, ServerMode
from tests.faults.trial import Trial
from tests.servers import CHECKOUT, wait_for

# All write around each fault. More than that would make a slow machine slower still.
PACE = 600
# `ioer backup`, but the server takes an entry after the first table has been read.
INTERRUPTED = """
import sys, httpx
from config import cli
from apps.backup import tables
from tests.callers import Caller

url, token, incident, file = sys.argv[1:]
dump = tables.dump

def interrupted(*arguments):
    for number, line in enumerate(dump(*arguments)):
        if number == 1:
            caller = Caller(httpx.Client(base_url=url, trust_env=False, timeout=100), token, incident)
            caller.send("note.added", text="During the backup")
        yield line

tables.dump = interrupted
sys.exit(cli.main(["backup", file]))
"""


def back_up_while_writing(web, smc, file):
    smc.send("note.added", text="Before the backup")
    before = smc.records("person").keys()
    command = [sys.executable, "-c", INTERRUPTED, web.url, smc.token, smc.incident, file]
    subprocess.run(command, cwd=CHECKOUT, env=web.env, check=True)
    copied = gzip.decompress(file.read_bytes()).decode()
    assert "During the backup" in str(smc.records("log"))
    assert ("Before the backup" in copied, "During the backup" in copied) == (True, False)
    return before


def work_on_a_screen_without_redis(centre, smc):
    """The phone is on one web process, and its colleague on the other."""
    with launcher() as launch, Devices(launch(light=True), centre.webs[1].url) as devices:
        phone, polls = devices.new(**LINKED), []
        phone.on("request", lambda request: "/changes/" in request.url and polls.append(request.url))
        with phone.expect_websocket() as opened:
            phone.goto(urlsplit(smc.invite("smc")["url"]).path)
            phone.get_by_label("Your name").fill("Sam")
            press(phone, "Join")
        go(phone, "Log")
        with centre.without_redis(None):
            note(phone, "Written with Redis down")
            wait_for(lambda: "Written with Redis down" in notes(smc), pause=0.5)
            # The server polls the database on the socket's behalf.
            smc.send("note.added", text="By socket")
            expect(line(phone, "By socket")).to_be_visible()
            assert not opened.value.is_closed()
            expect(phone.get_by_text("The server's clock has stopped")).to_be_visible()
            screenshot(phone, "without-redis")

            phone.route_web_socket("**/ws/**", lambda socket: socket.close())
            phone.reload()
            expect(strip(phone)).to_contain_text("Live")
            polls.clear()
            smc.send("note.added", text="By polling")
            expect(line(phone, "By polling")).to_be_visible()
            assert polls


def sabotage(trial):
    """What a faulty server would have left behind."""
    rig, (first, second, third, *_) = trial.rig, trial.clients
    never = trial.set_deadline(3600)
    lost, changed = first.write("note.added", text="Lost"), second.write("note.added", text="Changed")
    trial.settle()
    rig.query(f"DELETE FROM log_storedevent WHERE event_id = '{lost}'")
    rig.query(f"""UPDATE log_storedevent SET data = '{{"text":""}}' WHERE event_id = '{changed}'""")
    unsent, _ = third.acknowledged.popitem()
    third.picture["tally", "tally"] = {}
    return [
        f"Acknowledged event {lost} is stored 0 times.",
        f"Acknowledged event {changed} is not as it was sent.",
        f"Event {unsent} is stored, and no client sent it.",
        f"Deadline {never} fired 0 times.",
        "Client 2's picture is not the server's.",
    ]


def test_nothing_is_lost_and_the_checks_can_fail(tmp_path):
    file = tmp_path / "copy.ioer"
    with Embedded(tmp_path / "laptop") as laptop:
        (web,) = laptop.webs
        admin = Caller(web.http, web.lines_of(["adduser", "Casey", "--admin"], ["token", "Casey"])[-1])
        laptop.start()
        with Trial(laptop, admin, seed=1, pace=PACE) as trial:
            trial.strike("disk")
            people = back_up_while_writing(web, trial.smc, file)
            # The backup is from before this, and is verified in server mode.
            expected = sabotage(trial)
            *found, verified = trial.problems()
            assert found == expected
            assert "ioer verify failed" in verified
        secret = (laptop.disk.path / "data/secret").read_text()

    with ServerMode(tmp_path / "centre") as centre:
        web = centre.webs[0]
        web.last_line("restore", file)
        assert (centre.disk.path / "data/secret").read_text() == secret
        centre.start()
        assert Caller(web.http, admin.token, trial.smc.incident).records("person").keys() == people
        with Trial(centre, Caller(web.http, admin.token), seed=2, pace=PACE) as trial:
            for fault in centre.faults:
                trial.strike(fault)
            back_up_while_writing(web, trial.smc, file)
            trial.settle()
            assert trial.problems() == []
        work_on_a_screen_without_redis(centre, trial.smc)
