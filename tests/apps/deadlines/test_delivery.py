import base64
import hmac
import json

import pytest
from cryptography.hazmat.primitives import hashes
from cryptography.hazmat.primitives.asymmetric import ec, utils

from apps.accounts.models import Token
from apps.delivery import channels, courier, push
from apps.delivery.models import Delivery, Subscription, Way
from ioer.log.rules import Refusal
from tests.callers import ago
from tests.standins import PushAddress, mail_server, web_server


@pytest.fixture
def web(monkeypatch):
    monkeypatch.setenv("no_proxy", "*")
    with web_server() as server:
        yield server


@pytest.fixture
def mail(settings):
    with mail_server() as server:
        settings.SMTP_URL = server.url
        yield server


@pytest.fixture
def deliver(wait):
    """Lets time pass, and sends whatever is then due."""

    def after(**duration):
        wait(**duration)
        for way in Way:
            courier.drain(way)

    return after


@pytest.fixture
def subscribe(web, db):
    channels.add("push", web.url)

    def subscribed(caller, path="/phone"):
        address = PushAddress(web.url + path)
        assert caller.request("PUT", "/push/", json=address.subscription).status_code == 204
        return address

    return subscribed


def overdue(caller):
    caller.send("task.set", text="Ada Larsen has chest pain", due=ago())


def outcomes():
    return list(Delivery.objects.order_by("made").values_list("state", "attempts"))


def unpadded(text):
    return base64.urlsafe_b64decode(f"{text}==")


def test_a_push_is_encrypted_signed_and_repeated_until_acknowledged(smc, web, subscribe, deliver):
    address = subscribe(smc)
    subscribe(smc.guest("reception"), "/another")
    overdue(smc)
    deliver()
    (request,) = web.received
    shown = address.read(request)
    assert (shown["title"], shown["path"]) == ("IOER alert", f"/incident/{smc.incident}/due")
    assert shown["body"].startswith("Reminder: due at ")

    vapid = dict(part.split("=", 1) for part in request.headers["Authorization"].split()[1].split(","))
    assert vapid["k"] == smc.ok("GET", "/push/")["key"]
    signed, _, signature = vapid["t"].rpartition(".")
    halves = (int.from_bytes(unpadded(signature)[start : start + 32]) for start in (0, 32))
    key = ec.EllipticCurvePublicKey.from_encoded_point(ec.SECP256R1(), unpadded(vapid["k"]))
    key.verify(utils.encode_dss_signature(*halves), signed.encode(), ec.ECDSA(hashes.SHA256()))
    assert json.loads(unpadded(signed.split(".")[1]))["aud"] == web.url

    for count in (2, 3, 4):
        deliver(minutes=2)
        assert [each.path for each in web.received] == ["/phone"] * count
    smc.send("alert.acknowledged", alert=next(iter(smc.records("alert"))))
    deliver(hours=1)
    assert len(web.received) == 4


def test_the_desk_is_pushed_a_new_incident(smc, account, web, subscribe, deliver):
    address, liaison = subscribe(smc), account("Ola", roles=["oim_liaison"])
    subscribe(liaison, "/offshore")
    liaison.open(role="oim_liaison")
    deliver()
    assert [address.read(each)["path"] for each in web.received] == ["/"]


def test_nothing_that_leaves_names_anyone_and_every_time_says_utc(
    smc, web, mail, subscribe, deliver, settings
):
    settings.PUBLIC_URL = "https://ioer.example.org"
    address, hook = subscribe(smc), channels.add("webhook", f"{web.url}/hook")
    channels.add("email", "desk@example.org")
    opened = smc.open("Ada Larsen is ill")
    opened.send("incident.acknowledged", number="0042\r\nBcc: other@example.org")
    # Scenario 20.
    for zone in ("+01:00", "+00:00"):
        opened.send("task.set", text="Ada Larsen has chest pain", due=f"2025-10-26T01:30:00{zone}")
    deliver()
    pushes = [str(address.read(each)) for each in web.received if each.path == "/phone"]
    hooks = [each for each in web.received if each.path == "/hook"]
    emails = [f"{each['Subject']} {each.get_content()}" for each in mail.received]
    for texts in (pushes, [each.body.decode() for each in hooks], emails):
        assert sorted(text.partition("due at ")[2][:9] for text in texts) == ["00:30 UTC", "01:30 UTC"]
        assert not any(word in text for text in texts for word in ("Ada", "chest", "Casey"))
        assert all("0042" in text and f"/incident/{opened.incident}/due" in text for text in texts)
    assert [(each["To"], each["Bcc"]) for each in mail.received] == [("desk@example.org", None)] * 2

    headers = hooks[0].headers
    signed = f"{headers['webhook-id']}.{headers['webhook-timestamp']}.".encode() + hooks[0].body
    digest = hmac.digest(base64.b64decode(hook.secret.removeprefix("whsec_")), signed, "sha256")
    assert headers["webhook-signature"] == f"v1,{base64.b64encode(digest).decode()}"


@pytest.mark.parametrize("demo", [False, True], ids=["exercise", "demo"])
def test_an_exercise_is_marked_and_goes_only_by_push(smc, web, mail, subscribe, deliver, settings, demo):
    address = subscribe(smc)
    channels.add("webhook", f"{web.url}/hook")
    channels.add("email", "desk@example.org")
    settings.DEMO = demo
    overdue(smc.open(exercise=not demo))
    deliver()
    assert ([address.read(each)["title"] for each in web.received], mail.received) == (
        ["EXERCISE: IOER alert"],
        [],
    )


def test_a_channel_gets_only_its_own_roles_and_organisation(smc, account, web, deliver):
    account("Ola", org="Example Energy")
    channels.add("webhook", f"{web.url}/doctors", ["doctor"])
    channels.add("webhook", f"{web.url}/company", org="Example Energy")
    channels.add("webhook", f"{web.url}/centre", ["smc"], "Rescue centre")
    smc.send("task.set", text="Ring", due=ago(), role="smc")
    deliver()
    assert [each.path for each in web.received] == ["/centre"]


def test_a_temporary_failure_is_retried_and_recorded(smc, web, mail, deliver):
    channels.add("webhook", f"{web.url}/secret-path")
    channels.add("email", "desk@example.org")
    web.answers, mail.answers = [503, 429], [451]
    overdue(smc)
    deliver()
    alert = {"alert": next(iter(smc.records("alert")))}
    record = smc.ok("GET", "deliveries/", params=alert)["deliveries"]
    assert sorted((each["recipient"], each["state"], each["problem"]) for each in record) == [
        ("127.0.0.1", "waiting", "It answered 503."),
        ("desk@example.org", "waiting", "The mail server answered 451."),
    ]
    deliver(seconds=2)
    deliver(seconds=10)
    assert sorted(outcomes()) == [("sent", 2), ("sent", 3)]
    assert len({each.headers["webhook-id"] for each in web.received}) == len(mail.received) == 1
    assert smc.guest("reception").request("GET", "deliveries/", params=alert).status_code == 403


@pytest.mark.parametrize("status", [302, 307, 400])
def test_a_redirect_or_a_refusal_is_final(smc, web, deliver, status):
    channels.add("webhook", f"{web.url}/hook")
    web.answers = [status]
    overdue(smc)
    deliver()
    deliver(minutes=1)
    assert ([each.path for each in web.received], outcomes()) == (["/hook"], [("failed", 1)])


def test_a_try_that_died_is_made_again_and_an_answered_alert_is_withdrawn(smc, web, wait, deliver):
    channels.add("webhook", f"{web.url}/hook")
    overdue(smc)
    wait()
    courier._claim(Way.WEBHOOK)
    deliver(seconds=10)
    assert web.received == []
    deliver(seconds=45)
    wait(minutes=2)
    smc.send("alert.acknowledged", alert=next(iter(smc.records("alert"))))
    deliver()
    assert outcomes() == [("sent", 2), ("withdrawn", 0)]


def test_a_push_address_ends_with_its_pass_or_when_its_service_says_so(smc, web, subscribe, deliver):
    guest = smc.guest("landing")
    subscribe(guest)
    Token.objects.filter(account=guest.member).delete()
    subscribe(smc)
    web.answers = [410]
    overdue(smc)
    deliver()
    assert (outcomes(), Subscription.objects.count()) == ([("failed", 1)], 0)


def test_a_push_host_that_was_removed_is_not_called(smc, web, subscribe, deliver):
    subscribe(smc)
    channels.remove(channels.add("push", web.url).pk)
    overdue(smc)
    deliver()
    assert (web.received, outcomes()) == ([], [("failed", 1)])


def test_only_known_push_services_are_accepted(smc):
    """No alert is raised here, so nothing is sent to any of these."""
    for host in ("fcm.googleapis.com", "updates.push.services.mozilla.com", "web.push.apple.com"):
        assert push.allowed(f"https://{host}/a/b?c=d")
    for endpoint in (
        "https://push.example.org/a",
        "http://fcm.googleapis.com/a",
        "https://fcm.googleapis.com:8443/a",
        "https://fcm.googleapis.com.example.org/a",
        "https://fcm.googleapis.com@example.org/a",
        "https://example.org\\.push.apple.com/a",
        "https://example.org#.push.apple.com/a",
        "not an address",
    ):
        answer = smc.request("PUT", "/push/", json=PushAddress(endpoint).subscription)
        assert (answer.status_code, answer.json()["reason"]) == (400, "unknown_push_service")
    assert Subscription.objects.count() == 0


def test_keys_that_no_browser_made_are_refused(smc, web, subscribe):
    body = {"endpoint": f"{web.url}/phone", "keys": {"p256dh": "AAAA", "auth": "é"}}
    assert "keys" in smc.request("PUT", "/push/", json=body).json()["message"]


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (("email", "nobody"), "not an email address"),
        (("email", "desk@example.org"), "IOER_SMTP"),
        (("webhook", "ftp://example.org/"), "web address"),
        (("webhook", "https://example.org/", [], "Nobody Ltd"), "no organisation"),
        (("push", "https://example.org/", ["smc"]), "no --role"),
    ],
)
def test_a_channel_that_could_not_work_is_refused(db, arguments, cause):
    with pytest.raises(Refusal, match=cause):
        channels.add(*arguments)
