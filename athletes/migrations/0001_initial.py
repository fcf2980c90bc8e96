import uuid

import django.db.models.deletion
from django.db import migrations, models

import athletes.models


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("accounts", "0001_initial"),
    ]

    operations = [
        migrations.CreateModel(
            name="Athlete",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=uuid.uuid4, editable=False, primary_key=True, serialize=False
                    ),
                ),
                ("created_at", models.DateTimeField(auto_now_add=True)),
                ("pseudonym", models.CharField(editable=False, max_length=32)),
                (
                    "external_id",
                    models.CharField(
                        blank=True,
                        help_text="The athlete's id in your other systems. Never a name.",
                        max_length=64,
                        verbose_name="club's own id",
                    ),
                ),
                (
                    "club",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="athletes",
                        to="accounts.club",
                    ),
                ),
            ],
            options={
                "ordering": ["pseudonym"],
            },
        ),
        migrations.CreateModel(
            name="Injury",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=uuid.uuid4, editable=False, primary_key=True, serialize=False
                    ),
                ),
                ("created_at", models.DateTimeField(auto_now_add=True)),
                ("date", models.DateField(validators=[athletes.models.validate_date])),
                (
                    "group",
                    models.CharField(
                        choices=[
                            ("hamstring", "Hamstring"),
                            ("adductor", "Adductor"),
                            ("soleus", "Soleus"),
                            ("other", "Other"),
                        ],
                        max_length=16,
                        verbose_name="muscle group",
                    ),
                ),
                (
                    "side",
                    models.CharField(
                        blank=True, choices=[("left", "Left"), ("right", "Right")], max_length=8
                    ),
                ),
                (
                    "returned_on",
                    models.DateField(
                        blank=True, null=True, validators=[athletes.models.validate_date]
                    ),
                ),
                (
                    "athlete",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="injuries",
                        to="athletes.athlete",
                    ),
                ),
            ],
            options={
                "ordering": ["-date"],
            },
        ),
        migrations.CreateModel(
            name="Squad",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=uuid.uuid4, editable=False, primary_key=True, serialize=False
                    ),
                ),
                ("created_at", models.DateTimeField(auto_now_add=True)),
                ("name", models.CharField(max_length=100)),
                (
                    "club",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="squads",
                        to="accounts.club",
                    ),
                ),
                (
                    "staff",
                    models.ManyToManyField(
                        blank=True, related_name="squads", to="accounts.membership"
                    ),
                ),
            ],
            options={
                "ordering": ["name"],
            },
        ),
        migrations.AddField(
            model_name="athlete",
            name="squad",
            field=models.ForeignKey(
                blank=True,
                null=True,
                on_delete=django.db.models.deletion.SET_NULL,
                related_name="athletes",
                to="athletes.squad",
            ),
        ),
        migrations.AddConstraint(
            model_name="squad",
            constraint=models.UniqueConstraint(fields=("club", "name"), name="one_squad_a_name"),
        ),
        migrations.AddConstraint(
            model_name="athlete",
            constraint=models.UniqueConstraint(
                fields=("club", "pseudonym"), name="one_athlete_a_pseudonym"
            ),
        ),
        migrations.AddConstraint(
            model_name="athlete",
            constraint=models.UniqueConstraint(
                condition=models.Q(("external_id", ""), _negated=True),
                fields=("club", "external_id"),
                name="one_athlete_an_external_id",
            ),
        ),
    ]
