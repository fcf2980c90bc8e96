import uuid

import django.core.validators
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
                    "consented_on",
                    models.DateField(
                        blank=True, null=True, validators=[athletes.models.validate_date]
                    ),
                ),
                (
                    "consent_withdrawn_on",
                    models.DateField(
                        blank=True,
                        help_text="While this is set, nothing new can be uploaded for the athlete.",
                        null=True,
                        validators=[athletes.models.validate_date],
                    ),
                ),
                (
                    "left_on",
                    models.DateField(
                        blank=True,
                        help_text="Takes the athlete off the daily lists, and starts the retention period.",
                        null=True,
                        validators=[athletes.models.validate_date],
                        verbose_name="left the club on",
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
                    "muscle",
                    models.CharField(
                        blank=True,
                        choices=[
                            ("adductor_brevis", "Adductor brevis"),
                            ("adductor_longus", "Adductor longus"),
                            ("adductor_magnus", "Adductor magnus"),
                            ("adductors", "Adductors"),
                            ("biceps_femoris", "Biceps femoris"),
                            ("biceps_femoris_short_head", "Biceps femoris short head"),
                            ("gastrocnemius", "Gastrocnemius"),
                            ("gastrocnemius_lateralis", "Gastrocnemius lateralis"),
                            ("gastrocnemius_medialis", "Gastrocnemius medialis"),
                            ("gluteals", "Gluteals"),
                            ("gracilis", "Gracilis"),
                            ("hamstrings", "Hamstrings"),
                            ("iliopsoas", "Iliopsoas"),
                            ("medial_hamstrings", "Medial hamstrings"),
                            ("pectineus", "Pectineus"),
                            ("peroneus", "Peroneus"),
                            ("quadriceps", "Quadriceps"),
                            ("rectus_femoris", "Rectus femoris"),
                            ("sartorius", "Sartorius"),
                            ("semimembranosus", "Semimembranosus"),
                            ("semitendinosus", "Semitendinosus"),
                            ("soleus", "Soleus"),
                            ("tibialis_anterior", "Tibialis anterior"),
                            ("vastus_intermedius", "Vastus intermedius"),
                            ("vastus_lateralis", "Vastus lateralis"),
                            ("vastus_medialis", "Vastus medialis"),
                        ],
                        max_length=32,
                    ),
                ),
                (
                    "side",
                    models.CharField(
                        blank=True, choices=[("left", "Left"), ("right", "Right")], max_length=8
                    ),
                ),
                ("contact", models.BooleanField(default=False, verbose_name="caused by contact")),
                (
                    "setting",
                    models.CharField(
                        blank=True,
                        choices=[("match", "Match"), ("training", "Training"), ("other", "Other")],
                        max_length=16,
                        verbose_name="happened in",
                    ),
                ),
                (
                    "munich_type",
                    models.CharField(
                        blank=True,
                        choices=[
                            ("1a", "1A: fatigue-induced"),
                            ("1b", "1B: delayed-onset soreness"),
                            ("2a", "2A: neuromuscular, from the spine"),
                            ("2b", "2B: neuromuscular, from the muscle"),
                            ("3a", "3A: minor partial tear"),
                            ("3b", "3B: moderate partial tear"),
                            ("4", "4: (sub)total tear or avulsion"),
                            ("contusion", "Contusion"),
                        ],
                        max_length=16,
                        verbose_name="Munich type",
                    ),
                ),
                (
                    "bamic_grade",
                    models.CharField(
                        blank=True,
                        choices=[
                            ("0a", "0a"),
                            ("0b", "0b"),
                            ("1a", "1a"),
                            ("1b", "1b"),
                            ("2a", "2a"),
                            ("2b", "2b"),
                            ("2c", "2c"),
                            ("3a", "3a"),
                            ("3b", "3b"),
                            ("3c", "3c"),
                            ("4", "4"),
                            ("4c", "4c"),
                        ],
                        max_length=2,
                        verbose_name="BAMIC grade",
                    ),
                ),
                (
                    "osiics_code",
                    models.CharField(
                        blank=True,
                        max_length=5,
                        validators=[
                            django.core.validators.RegexValidator(
                                "^[A-Z][A-Z0-9]{2,4}\\Z",
                                "An OSIICS code is three to five capitals or digits.",
                            )
                        ],
                        verbose_name="OSIICS code",
                    ),
                ),
                (
                    "recurrence",
                    models.BooleanField(
                        default=False, verbose_name="recurrence of an earlier injury"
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
        migrations.CreateModel(
            name="Match",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=uuid.uuid4, editable=False, primary_key=True, serialize=False
                    ),
                ),
                ("created_at", models.DateTimeField(auto_now_add=True)),
                ("date", models.DateField(validators=[athletes.models.validate_date])),
                ("opponent", models.CharField(blank=True, max_length=100)),
                (
                    "club",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="matches",
                        to="accounts.club",
                    ),
                ),
                (
                    "squad",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.RESTRICT,
                        related_name="matches",
                        to="athletes.squad",
                    ),
                ),
            ],
            options={
                "verbose_name_plural": "matches",
                "ordering": ["-date"],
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
        migrations.CreateModel(
            name="Appearance",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=uuid.uuid4, editable=False, primary_key=True, serialize=False
                    ),
                ),
                ("created_at", models.DateTimeField(auto_now_add=True)),
                (
                    "minutes",
                    models.PositiveSmallIntegerField(
                        validators=[django.core.validators.MaxValueValidator(150)]
                    ),
                ),
                (
                    "athlete",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="appearances",
                        to="athletes.athlete",
                    ),
                ),
                (
                    "match",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="appearances",
                        to="athletes.match",
                    ),
                ),
            ],
            options={
                "constraints": [
                    models.UniqueConstraint(
                        fields=("match", "athlete"), name="one_appearance_a_match"
                    )
                ],
            },
        ),
        migrations.AddConstraint(
            model_name="squad",
            constraint=models.UniqueConstraint(fields=("club", "name"), name="one_squad_a_name"),
        ),
        migrations.AddConstraint(
            model_name="match",
            constraint=models.UniqueConstraint(
                fields=("squad", "date"), name="one_match_a_squad_a_day"
            ),
        ),
        migrations.AddConstraint(
            model_name="match",
            constraint=models.UniqueConstraint(
                condition=models.Q(("squad", None)), fields=("club", "date"), name="one_match_a_day"
            ),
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
