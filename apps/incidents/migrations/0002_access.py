from datetime import datetime, timedelta

import django.db.models.deletion
from django.conf import settings
from django.db import migrations, models
from django.utils import timezone

import apps.incidents.models


def in_two_weeks() -> datetime:
    return timezone.now() + timedelta(days=14)


class Migration(migrations.Migration):
    dependencies = [
        ("accounts", "0002_access"),
        ("incidents", "0001_initial"),
    ]

    operations = [
        # Those that exist were made to last for ever, and may be in use. They get two weeks from now.
        migrations.AddField(
            model_name="invite",
            name="expires",
            field=models.DateTimeField(default=in_two_weeks),
        ),
        migrations.AlterField(
            model_name="invite",
            name="expires",
            field=models.DateTimeField(default=apps.incidents.models.usual_expiry),
        ),
        migrations.AddField(
            model_name="invite",
            name="withdrawn",
            field=models.DateTimeField(null=True),
        ),
        migrations.CreateModel(
            name="InviteUse",
            fields=[
                (
                    "guest",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.CASCADE,
                        primary_key=True,
                        related_name="+",
                        serialize=False,
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "invite",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="uses",
                        to="incidents.invite",
                    ),
                ),
            ],
        ),
    ]
