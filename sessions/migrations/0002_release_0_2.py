import uuid

import django.core.validators
import django.db.models.deletion
import django.utils.timezone
from django.conf import settings
from django.db import migrations, models

import athletes.models
import sessions.models.rehab


class Migration(migrations.Migration):
    dependencies = [
        ("accounts", "0001_initial"),
        ("athletes", "0002_release_0_2"),
        ("screenings", "0001_initial"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.AddField(
            model_name="assessmentupload",
            name="is_stray",
            field=models.BooleanField(default=False),
        ),
        migrations.AddField(
            model_name="decision",
            name="for_coach",
            field=models.CharField(
                blank=True,
                default="",
                help_text="What the athlete may do. Coaches read it, so give no diagnosis and no name.",
                max_length=200,
                verbose_name="line for the coach",
            ),
        ),
        migrations.AddField(
            model_name="decision",
            name="known_injuries",
            field=models.JSONField(default=list, editable=False),
        ),
        migrations.AddField(
            model_name="decision",
            name="minutes_cap",
            field=models.PositiveSmallIntegerField(
                blank=True,
                null=True,
                validators=[
                    django.core.validators.MinValueValidator(1),
                    django.core.validators.MaxValueValidator(150),
                ],
            ),
        ),
        migrations.AddField(
            model_name="decision",
            name="precedes_return",
            field=models.BooleanField(default=False, editable=False),
        ),
        migrations.AddField(
            model_name="decision",
            name="ranks_from",
            field=models.DateField(editable=False, null=True),
        ),
        migrations.AddField(
            model_name="decision",
            name="review_on",
            field=models.DateField(
                blank=True, null=True, validators=[athletes.models.validate_planned_date]
            ),
        ),
        migrations.AddField(
            model_name="review",
            name="skips_pauses",
            field=models.BooleanField(default=False),
        ),
        migrations.AddField(
            model_name="riskpolicy",
            name="pain_threshold",
            field=models.PositiveSmallIntegerField(default=4),
        ),
        migrations.AddField(
            model_name="session",
            name="fingerprint",
            field=models.BinaryField(default=b""),
        ),
        migrations.AddField(
            model_name="session",
            name="recording_key",
            field=models.UUIDField(blank=True, db_index=True, editable=False, null=True),
        ),
        migrations.AddField(
            model_name="upload",
            name="is_stray",
            field=models.BooleanField(default=False),
        ),
        migrations.AlterField(
            model_name="job",
            name="kind",
            field=models.CharField(
                choices=[
                    ("analyse", "Analyse"),
                    ("assess", "Assess"),
                    ("reflag", "Reflag"),
                    ("alert", "Alert"),
                    ("train_risk", "Train Risk"),
                    ("tune", "Tune"),
                    ("train_kind", "Train Kind"),
                    ("embed", "Embed"),
                ],
                max_length=16,
            ),
        ),
        migrations.AlterField(
            model_name="session",
            name="kind",
            field=models.CharField(
                choices=[
                    ("md1", "MD+1"),
                    ("md2", "MD+2"),
                    ("md3", "MD+3"),
                    ("follow_up", "Follow-up"),
                    ("baseline", "Baseline week"),
                    ("pre_season", "Pre-season"),
                    ("rehab", "Rehab"),
                ],
                default="md1",
                max_length=16,
            ),
        ),
        migrations.CreateModel(
            name="AthleteStatus",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=uuid.uuid4, editable=False, primary_key=True, serialize=False
                    ),
                ),
                ("created_at", models.DateTimeField(auto_now_add=True)),
                (
                    "for_coach",
                    models.CharField(
                        blank=True,
                        default="",
                        help_text="What the athlete may do. Coaches read it, so give no diagnosis and no name.",
                        max_length=200,
                        verbose_name="line for the coach",
                    ),
                ),
                (
                    "minutes_cap",
                    models.PositiveSmallIntegerField(
                        blank=True,
                        null=True,
                        validators=[
                            django.core.validators.MinValueValidator(1),
                            django.core.validators.MaxValueValidator(150),
                        ],
                    ),
                ),
                (
                    "review_on",
                    models.DateField(
                        blank=True, null=True, validators=[athletes.models.validate_planned_date]
                    ),
                ),
                ("known_injuries", models.JSONField(default=list, editable=False)),
                ("precedes_return", models.BooleanField(default=False, editable=False)),
                (
                    "date",
                    models.DateField(
                        default=django.utils.timezone.localdate,
                        validators=[athletes.models.validate_date],
                        verbose_name="from",
                    ),
                ),
                (
                    "status",
                    models.CharField(
                        choices=[
                            ("available", "Available"),
                            ("modified", "Modified"),
                            ("resting", "Resting"),
                        ],
                        max_length=16,
                    ),
                ),
                ("is_backdated", models.BooleanField(default=False, editable=False)),
                (
                    "athlete",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="statuses",
                        to="athletes.athlete",
                    ),
                ),
                (
                    "made_by",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={
                "verbose_name": "status",
                "verbose_name_plural": "statuses",
                "ordering": ["-created_at"],
            },
        ),
        migrations.CreateModel(
            name="ForceTest",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=uuid.uuid4, editable=False, primary_key=True, serialize=False
                    ),
                ),
                ("created_at", models.DateTimeField(auto_now_add=True)),
                ("name", models.CharField(max_length=100)),
                ("key", models.CharField(editable=False, max_length=300)),
                (
                    "use",
                    models.CharField(
                        choices=[
                            ("hamstring", "Loads the hamstrings"),
                            ("adductor", "Loads the adductors"),
                            ("soleus", "Loads the soleus"),
                            ("shown", "Show it, and raise no flag"),
                            ("ignored", "Ignore it"),
                        ],
                        max_length=16,
                    ),
                ),
                (
                    "typed_in",
                    models.CharField(
                        blank=True,
                        choices=[
                            ("N", "N"),
                            ("kg", "kg"),
                            ("lb", "lb"),
                            ("Nm", "Nm"),
                            ("cm", "cm"),
                        ],
                        max_length=4,
                    ),
                ),
                (
                    "club",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="force_tests",
                        to="accounts.club",
                    ),
                ),
            ],
            options={
                "ordering": ["name"],
            },
        ),
        migrations.CreateModel(
            name="ForceReading",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=uuid.uuid4, editable=False, primary_key=True, serialize=False
                    ),
                ),
                ("created_at", models.DateTimeField(auto_now_add=True)),
                (
                    "unit",
                    models.CharField(
                        choices=[
                            ("N", "N"),
                            ("kg", "kg"),
                            ("lb", "lb"),
                            ("Nm", "Nm"),
                            ("cm", "cm"),
                        ],
                        default="N",
                        max_length=4,
                    ),
                ),
                ("left", models.FloatField(blank=True, null=True)),
                ("right", models.FloatField(blank=True, null=True)),
                ("both", models.FloatField(blank=True, null=True)),
                ("imported_on", models.DateField(blank=True, editable=False, null=True)),
                (
                    "session",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="forces",
                        to="screenings.session",
                    ),
                ),
                (
                    "test",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.RESTRICT,
                        related_name="readings",
                        to="screenings.forcetest",
                    ),
                ),
            ],
            options={
                "ordering": ["test__name"],
            },
        ),
        migrations.CreateModel(
            name="PainReport",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=uuid.uuid4, editable=False, primary_key=True, serialize=False
                    ),
                ),
                ("created_at", models.DateTimeField(auto_now_add=True)),
                ("region", models.CharField(max_length=40)),
                (
                    "side",
                    models.CharField(
                        blank=True, choices=[("left", "Left"), ("right", "Right")], max_length=8
                    ),
                ),
                (
                    "when",
                    models.CharField(
                        choices=[("testing", "on testing"), ("rest", "at rest")],
                        default="testing",
                        max_length=8,
                    ),
                ),
                (
                    "pain",
                    models.FloatField(validators=[django.core.validators.MaxValueValidator(10)]),
                ),
                (
                    "session",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="pains",
                        to="screenings.session",
                    ),
                ),
            ],
            options={
                "ordering": ["-pain", "region", "side", "when"],
            },
        ),
        migrations.CreateModel(
            name="RehabNote",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=uuid.uuid4, editable=False, primary_key=True, serialize=False
                    ),
                ),
                ("created_at", models.DateTimeField(auto_now_add=True)),
                ("date", models.DateField()),
                (
                    "text",
                    models.TextField(
                        blank=True,
                        help_text="Leave names out.",
                        max_length=2000,
                        verbose_name="note",
                    ),
                ),
                (
                    "confidence",
                    models.PositiveSmallIntegerField(
                        blank=True,
                        null=True,
                        validators=[django.core.validators.MaxValueValidator(10)],
                    ),
                ),
                (
                    "injury",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="notes",
                        to="athletes.injury",
                    ),
                ),
                (
                    "made_by",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={
                "ordering": ["-date", "-created_at"],
            },
        ),
        migrations.CreateModel(
            name="RehabPlan",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=uuid.uuid4, editable=False, primary_key=True, serialize=False
                    ),
                ),
                ("created_at", models.DateTimeField(auto_now_add=True)),
                ("stages_json", models.JSONField(default=sessions.models.rehab._default_stages)),
                (
                    "fresh_days",
                    models.PositiveSmallIntegerField(
                        default=7,
                        validators=[
                            django.core.validators.MinValueValidator(1),
                            django.core.validators.MaxValueValidator(28),
                        ],
                        verbose_name="days a measurement counts",
                    ),
                ),
                (
                    "club",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="accounts.club",
                    ),
                ),
            ],
            options={
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="RehabTick",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=uuid.uuid4, editable=False, primary_key=True, serialize=False
                    ),
                ),
                ("created_at", models.DateTimeField(auto_now_add=True)),
                ("date", models.DateField()),
                ("criterion_json", models.JSONField()),
                (
                    "injury",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="ticks",
                        to="athletes.injury",
                    ),
                ),
                (
                    "made_by",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={
                "ordering": ["-date", "-created_at"],
            },
        ),
        migrations.CreateModel(
            name="Routine",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=uuid.uuid4, editable=False, primary_key=True, serialize=False
                    ),
                ),
                ("created_at", models.DateTimeField(auto_now_add=True)),
                ("changes_json", models.JSONField(blank=True, default=list)),
                (
                    "over_minutes",
                    models.PositiveSmallIntegerField(
                        default=60, validators=[django.core.validators.MaxValueValidator(120)]
                    ),
                ),
                (
                    "follow_up_day",
                    models.PositiveSmallIntegerField(
                        choices=[(2, "MD+2"), (3, "MD+3"), (4, "MD+4"), (5, "MD+5")], default=3
                    ),
                ),
                (
                    "rehab_every_days",
                    models.PositiveSmallIntegerField(
                        default=7,
                        validators=[
                            django.core.validators.MinValueValidator(1),
                            django.core.validators.MaxValueValidator(28),
                        ],
                    ),
                ),
                (
                    "baseline_week",
                    models.CharField(
                        choices=[
                            ("signings", "New signings"),
                            ("everyone", "Everyone whose baseline is not full"),
                            ("nobody", "Nobody"),
                        ],
                        default="signings",
                        max_length=16,
                    ),
                ),
                (
                    "club",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="accounts.club",
                    ),
                ),
            ],
            options={
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="SignOff",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=uuid.uuid4, editable=False, primary_key=True, serialize=False
                    ),
                ),
                ("created_at", models.DateTimeField(auto_now_add=True)),
                ("returned_on", models.DateField()),
                (
                    "reason",
                    models.TextField(blank=True, help_text="Leave names out.", max_length=2000),
                ),
                ("stages_json", models.JSONField()),
                (
                    "athlete",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="sign_offs",
                        to="athletes.athlete",
                    ),
                ),
                (
                    "injury",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="sign_offs",
                        to="athletes.injury",
                    ),
                ),
                (
                    "made_by",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={
                "verbose_name": "sign-off",
                "ordering": ["-created_at"],
            },
        ),
        migrations.CreateModel(
            name="Transfer",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=uuid.uuid4, editable=False, primary_key=True, serialize=False
                    ),
                ),
                ("created_at", models.DateTimeField(auto_now_add=True)),
                ("from_squad", models.UUIDField(blank=True, null=True)),
                ("last_day", models.DateField()),
                (
                    "athlete",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="transfers",
                        to="athletes.athlete",
                    ),
                ),
            ],
            options={
                "ordering": ["created_at"],
            },
        ),
        migrations.AddConstraint(
            model_name="forcetest",
            constraint=models.UniqueConstraint(fields=("club", "key"), name="one_test_a_name"),
        ),
        migrations.AddConstraint(
            model_name="forcereading",
            constraint=models.UniqueConstraint(
                fields=("session", "test"), name="one_reading_a_test"
            ),
        ),
        migrations.AddConstraint(
            model_name="painreport",
            constraint=models.UniqueConstraint(
                fields=("session", "region", "side", "when"), name="one_pain_a_place"
            ),
        ),
    ]
