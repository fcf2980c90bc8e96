import uuid

import django.core.validators
import django.db.models.deletion
from django.db import migrations, models

import athletes.models


class Migration(migrations.Migration):
    dependencies = [
        ("accounts", "0001_initial"),
        ("athletes", "0001_initial"),
    ]

    operations = [
        migrations.AddField(
            model_name="athlete",
            name="guardian_consented_on",
            field=models.DateField(
                blank=True,
                help_text="For an athlete in a youth squad. Keep the signed form with the club's records.",
                null=True,
                validators=[athletes.models.validate_date],
            ),
        ),
        migrations.AddField(
            model_name="athlete",
            name="position",
            field=models.CharField(
                blank=True,
                choices=[
                    ("goalkeeper", "Goalkeeper"),
                    ("defender", "Defender"),
                    ("centre_back", "Centre-back"),
                    ("full_back", "Full-back"),
                    ("midfielder", "Midfielder"),
                    ("winger", "Winger"),
                    ("forward", "Forward"),
                ],
                default="",
                max_length=16,
            ),
        ),
        migrations.AddField(
            model_name="injury",
            name="expected_return",
            field=models.DateField(
                blank=True,
                help_text="To full training. Coaches see this date, and nothing else of the injury.",
                null=True,
                validators=[athletes.models.validate_planned_date],
            ),
        ),
        migrations.AddField(
            model_name="injury",
            name="other_kind",
            field=models.CharField(
                blank=True,
                choices=[
                    ("thigh", "Thigh, muscle not known"),
                    ("calf", "Calf, muscle not known"),
                    ("groin", "Groin, muscle not known"),
                    ("hip", "Hip"),
                    ("knee", "Knee"),
                    ("acl", "ACL"),
                    ("shin", "Shin"),
                    ("achilles", "Achilles"),
                    ("ankle", "Ankle"),
                    ("foot", "Foot"),
                    ("back", "Back"),
                    ("trunk", "Chest or abdomen"),
                    ("shoulder", "Shoulder"),
                    ("arm", "Arm or hand"),
                    ("neck", "Neck"),
                    ("head", "Head or face"),
                    ("concussion", "Concussion"),
                    ("illness", "Illness"),
                ],
                default="",
                max_length=16,
                verbose_name="if other, what",
            ),
        ),
        migrations.AddField(
            model_name="squad",
            name="false_alarm_rate",
            field=models.FloatField(
                blank=True,
                help_text="The squad's own, as a share. Without one it has the club's.",
                null=True,
                validators=[
                    django.core.validators.MinValueValidator(0.001),
                    django.core.validators.MaxValueValidator(0.5),
                ],
            ),
        ),
        migrations.AddField(
            model_name="squad",
            name="is_womens",
            field=models.BooleanField(default=False, verbose_name="women's squad"),
        ),
        migrations.AddField(
            model_name="squad",
            name="is_youth",
            field=models.BooleanField(default=False, verbose_name="youth squad"),
        ),
        migrations.AlterField(
            model_name="match",
            name="date",
            field=models.DateField(validators=[athletes.models.validate_planned_date]),
        ),
        migrations.CreateModel(
            name="Seal",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=uuid.uuid4, editable=False, primary_key=True, serialize=False
                    ),
                ),
                ("created_at", models.DateTimeField(auto_now_add=True)),
                ("salt", models.CharField(max_length=24)),
                ("iterations", models.PositiveIntegerField()),
                ("wrapped_key", models.CharField(max_length=80)),
                (
                    "club",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="seal",
                        to="accounts.club",
                    ),
                ),
            ],
            options={
                "verbose_name": "key to the sealed names",
                "verbose_name_plural": "keys to the sealed names",
            },
        ),
        migrations.CreateModel(
            name="SealedName",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=uuid.uuid4, editable=False, primary_key=True, serialize=False
                    ),
                ),
                ("created_at", models.DateTimeField(auto_now_add=True)),
                ("ciphertext", models.CharField(max_length=208)),
                (
                    "athlete",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="sealed_name",
                        to="athletes.athlete",
                    ),
                ),
                (
                    "seal",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="names",
                        to="athletes.seal",
                    ),
                ),
            ],
            options={
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="Load",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=uuid.uuid4, editable=False, primary_key=True, serialize=False
                    ),
                ),
                ("created_at", models.DateTimeField(auto_now_add=True)),
                ("date", models.DateField(validators=[athletes.models.validate_date])),
                ("fingerprint", models.CharField(blank=True, editable=False, max_length=8)),
                ("minutes", models.FloatField(blank=True, null=True, verbose_name="minutes")),
                (
                    "distance_m",
                    models.FloatField(blank=True, null=True, verbose_name="distance (m)"),
                ),
                (
                    "high_speed_m",
                    models.FloatField(
                        blank=True, null=True, verbose_name="high-speed distance (m)"
                    ),
                ),
                (
                    "sprint_m",
                    models.FloatField(blank=True, null=True, verbose_name="sprint distance (m)"),
                ),
                (
                    "top_speed_m_s",
                    models.FloatField(blank=True, null=True, verbose_name="top speed (m/s)"),
                ),
                (
                    "athlete",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="loads",
                        to="athletes.athlete",
                    ),
                ),
            ],
            options={
                "ordering": ["-date", "created_at"],
                "indexes": [models.Index(fields=["athlete", "date"], name="load_by_day")],
            },
        ),
    ]
