import django.db.models.deletion
import django.utils.timezone
from django.db import migrations, models


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("accounts", "0001_initial"),
        ("athletes", "0001_initial"),
    ]

    operations = [
        migrations.CreateModel(
            name="Entry",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("at", models.DateTimeField(default=django.utils.timezone.now)),
                ("person", models.CharField(max_length=254)),
                ("token", models.CharField(blank=True, max_length=100)),
                ("address", models.CharField(blank=True, max_length=45)),
                (
                    "action",
                    models.CharField(
                        choices=[
                            ("viewed", "Viewed"),
                            ("added", "Added"),
                            ("changed", "Changed"),
                            ("deleted", "Deleted"),
                            ("requested", "Requested"),
                            ("exported", "Exported"),
                            ("downloaded", "Downloaded"),
                            ("erased", "Erased"),
                            ("refused", "Was refused"),
                            ("signed_in", "Signed in"),
                            ("signed_out", "Signed out"),
                        ],
                        max_length=16,
                    ),
                ),
                ("what", models.CharField(max_length=100)),
                ("object_id", models.UUIDField(null=True)),
                ("detail", models.TextField(blank=True)),
                ("for_administrators", models.BooleanField(default=False)),
                (
                    "athlete",
                    models.ForeignKey(
                        db_constraint=False,
                        null=True,
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        related_name="+",
                        to="athletes.athlete",
                    ),
                ),
                (
                    "club",
                    models.ForeignKey(
                        db_constraint=False,
                        db_index=False,
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        related_name="+",
                        to="accounts.club",
                    ),
                ),
            ],
            options={
                "verbose_name_plural": "entries",
                "ordering": ["-at", "-pk"],
                "indexes": [
                    models.Index(fields=["club", "at"], name="audit_entry_club_id_590e23_idx"),
                    models.Index(
                        fields=["club", "person", "at"], name="audit_entry_club_id_366f28_idx"
                    ),
                ],
            },
        ),
    ]
