from datetime import timedelta

from django.apps.registry import Apps
from django.db import migrations
from django.utils import timezone


def start_counting(apps: Apps, _: object) -> None:
    passes = apps.get_model("accounts", "Token").objects.filter(account__username=None, expires=None)
    passes.update(expires=timezone.now() + timedelta(days=30))


class Migration(migrations.Migration):
    dependencies = [("accounts", "0002_access")]

    operations = [migrations.RunPython(start_counting, migrations.RunPython.noop)]
