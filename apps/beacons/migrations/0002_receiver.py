import django.db.models.deletion
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [("beacons", "0001_initial")]

    operations = [
        migrations.CreateModel(
            name="Receiver",
            fields=[
                (
                    "organisation",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.CASCADE,
                        primary_key=True,
                        serialize=False,
                        to="accounts.organisation",
                    ),
                ),
                ("running_at", models.DateTimeField()),
                ("heard_at", models.DateTimeField(null=True)),
            ],
        ),
    ]
