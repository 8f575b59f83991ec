"""Invites and passes from before either could expire."""

import subprocess
import sys

from tests.servers import CHECKOUT, Server

SCRIPT = """
import uuid, django
from config import installation
installation.prepare()
django.setup()
from django.db import connection
from django.db.migrations.executor import MigrationExecutor
from django.utils import timezone

first = [(app, "0001_initial") for app in ("accounts", "log", "incidents")]
old = MigrationExecutor(connection).migrate(first).apps
def make(model, **fields):
    return old.get_model(model).objects.create(**fields)
centre = make("accounts.Organisation", name="Centre")
staff, guest = make("accounts.Account", username="casey"), make("accounts.Account")
incident = make("incidents.Incident", log=make("log.Log", id=uuid.uuid4()), opened_by=centre)
make("incidents.Invite", incident=incident, made_by=staff)
old.get_model("incidents.Invite").objects.update(made="2020-01-01T00:00Z")
for digest, account in enumerate((staff, guest)):
    make("accounts.Token", digest=digest, account=account, purpose="api")

executor = MigrationExecutor(connection)
executor.migrate([each for each in executor.loader.graph.leaf_nodes() if each[0] in dict(first)])
from apps.accounts.models import Token
from apps.incidents.models import Invite
for each in (Invite.objects.get(), *Token.objects.order_by("digest")):
    print(each.expires and round((each.expires - timezone.now()).total_seconds() / 86400))
"""


def test_they_go_on_working_for_days_after_the_upgrade_and_api_tokens_for_ever(tmp_path):
    env = Server(tmp_path).env
    done = subprocess.run(
        [sys.executable, "-c", SCRIPT], cwd=CHECKOUT, env=env, capture_output=True, text=True
    )
    assert done.stdout.split() == ["14", "None", "30"], done.stderr
