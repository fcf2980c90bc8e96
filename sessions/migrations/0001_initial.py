import uuid

import django.core.validators
import django.db.models.deletion
import django.utils.timezone
from django.conf import settings
from django.db import migrations, models

import athletes.models


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("accounts", "0001_initial"),
        ("athletes", "0001_initial"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.CreateModel(
            name="DrillResult",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=uuid.uuid4, editable=False, primary_key=True, serialize=False
                    ),
                ),
                ("created_at", models.DateTimeField(auto_now_add=True)),
                ("position", models.PositiveSmallIntegerField()),
                ("name", models.CharField(blank=True, max_length=64)),
                ("confirmed", models.BooleanField(default=False)),
                ("drill_json", models.JSONField()),
            ],
            options={
                "ordering": ["position"],
            },
        ),
        migrations.CreateModel(
            name="IssuedFlag",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=uuid.uuid4, editable=False, primary_key=True, serialize=False
                    ),
                ),
                ("created_at", models.DateTimeField(auto_now_add=True)),
                (
                    "level",
                    models.CharField(
                        choices=[
                            ("green", "green"),
                            ("amber", "amber"),
                            ("red", "red"),
                            ("unknown", "unknown"),
                        ],
                        max_length=8,
                    ),
                ),
                ("risk_json", models.JSONField()),
                ("superseded_at", models.DateTimeField(blank=True, null=True)),
            ],
            options={
                "ordering": ["-created_at"],
            },
        ),
        migrations.CreateModel(
            name="Result",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=uuid.uuid4, editable=False, primary_key=True, serialize=False
                    ),
                ),
                ("created_at", models.DateTimeField(auto_now_add=True)),
                ("outline_json", models.JSONField()),
                ("traces", models.FileField(max_length=200, upload_to="")),
                ("layout_json", models.JSONField()),
                ("revision", models.PositiveIntegerField(default=0)),
                ("cleaned", models.FileField(blank=True, max_length=200, upload_to="")),
            ],
            options={
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="Assessment",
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
                    "note",
                    models.TextField(blank=True, help_text="Leave names out.", max_length=2000),
                ),
                ("moved_at", models.DateTimeField(blank=True, null=True)),
                (
                    "status",
                    models.CharField(
                        choices=[
                            ("queued", "Queued"),
                            ("running", "Analysing"),
                            ("needs_input", "Needs input"),
                            ("done", "Done"),
                            ("failed", "Failed"),
                        ],
                        default="queued",
                        max_length=16,
                    ),
                ),
                ("stage", models.CharField(blank=True, max_length=16)),
                ("message", models.TextField(blank=True)),
                ("upload_warnings", models.JSONField(default=list)),
                ("setup_json", models.JSONField(default=dict)),
                ("survey_json", models.JSONField(default=dict)),
                ("kind", models.CharField(max_length=32)),
                ("settings", models.JSONField(blank=True, default=dict)),
                (
                    "athlete",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="assessments",
                        to="athletes.athlete",
                    ),
                ),
                (
                    "created_by",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "moved_by",
                    models.ForeignKey(
                        blank=True,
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
            name="AssessmentKind",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=uuid.uuid4, editable=False, primary_key=True, serialize=False
                    ),
                ),
                ("created_at", models.DateTimeField(auto_now_add=True)),
                ("kind", models.CharField(max_length=32)),
                ("is_on", models.BooleanField(default=False)),
                ("settings", models.JSONField(blank=True, default=dict)),
                (
                    "club",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="assessment_kinds",
                        to="accounts.club",
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="AssessmentResult",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=uuid.uuid4, editable=False, primary_key=True, serialize=False
                    ),
                ),
                ("created_at", models.DateTimeField(auto_now_add=True)),
                ("outcome_json", models.JSONField()),
                ("metrics_json", models.JSONField()),
                ("condition", models.TextField(blank=True)),
                ("warnings", models.JSONField(default=list)),
                ("kept", models.JSONField(default=dict)),
                ("version", models.CharField(max_length=32)),
                ("model_version", models.CharField(blank=True, max_length=16)),
                (
                    "assessment",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="result",
                        to="screenings.assessment",
                    ),
                ),
            ],
            options={
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="AssessmentSetup",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=uuid.uuid4, editable=False, primary_key=True, serialize=False
                    ),
                ),
                ("created_at", models.DateTimeField(auto_now_add=True)),
                ("kind", models.CharField(max_length=32)),
                ("signature", models.CharField(max_length=64)),
                ("format", models.TextField()),
                ("setup_json", models.JSONField()),
                (
                    "club",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="assessment_setups",
                        to="accounts.club",
                    ),
                ),
            ],
            options={
                "ordering": ["-created_at"],
            },
        ),
        migrations.CreateModel(
            name="AssessmentTraining",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=uuid.uuid4, editable=False, primary_key=True, serialize=False
                    ),
                ),
                ("created_at", models.DateTimeField(auto_now_add=True)),
                ("kind", models.CharField(max_length=32)),
                (
                    "status",
                    models.CharField(
                        choices=[
                            ("pending", "Training"),
                            ("failed", "Failed"),
                            ("too_poor", "Too poor, not used"),
                            ("in_use", "In use"),
                            ("retired", "No longer used"),
                        ],
                        default="pending",
                        max_length=16,
                    ),
                ),
                ("message", models.TextField(blank=True)),
                ("version", models.CharField(blank=True, max_length=16)),
                ("weights", models.BinaryField(default=b"")),
                ("report_json", models.JSONField(blank=True, null=True)),
                (
                    "club",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="assessment_trainings",
                        to="accounts.club",
                    ),
                ),
                (
                    "started_by",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={
                "ordering": ["-created_at"],
            },
        ),
        migrations.CreateModel(
            name="AssessmentUpload",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=uuid.uuid4, editable=False, primary_key=True, serialize=False
                    ),
                ),
                ("created_at", models.DateTimeField(auto_now_add=True)),
                ("position", models.PositiveSmallIntegerField()),
                ("file", models.FileField(max_length=200, upload_to="")),
                ("sha256", models.CharField(db_index=True, max_length=64)),
                ("size_bytes", models.PositiveBigIntegerField()),
                (
                    "assessment",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="uploads",
                        to="screenings.assessment",
                    ),
                ),
            ],
            options={
                "ordering": ["position"],
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="BookExample",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=uuid.uuid4, editable=False, primary_key=True, serialize=False
                    ),
                ),
                ("created_at", models.DateTimeField(auto_now_add=True)),
                ("name", models.CharField(max_length=64)),
                ("sensors", models.CharField(max_length=64)),
                ("taught_at", models.DateTimeField()),
                ("encoder", models.CharField(max_length=16)),
                ("embedding_json", models.JSONField()),
                ("windows", models.BinaryField()),
                (
                    "club",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="examples",
                        to="accounts.club",
                    ),
                ),
                (
                    "drill",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="example",
                        to="screenings.drillresult",
                    ),
                ),
            ],
            options={
                "ordering": ["-taught_at", "pk"],
            },
        ),
        migrations.CreateModel(
            name="Decision",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=uuid.uuid4, editable=False, primary_key=True, serialize=False
                    ),
                ),
                ("created_at", models.DateTimeField(auto_now_add=True)),
                ("date", models.DateField(default=django.utils.timezone.localdate)),
                (
                    "action",
                    models.CharField(
                        choices=[
                            ("train", "Train"),
                            ("modify", "Modify"),
                            ("rest", "Rest"),
                            ("rescreen", "Re-screen"),
                        ],
                        max_length=16,
                    ),
                ),
                (
                    "note",
                    models.TextField(blank=True, help_text="Leave names out.", max_length=2000),
                ),
                (
                    "athlete",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="decisions",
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
                (
                    "flag",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="decisions",
                        to="screenings.issuedflag",
                    ),
                ),
            ],
            options={
                "ordering": ["-created_at"],
            },
        ),
        migrations.CreateModel(
            name="Job",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=uuid.uuid4, editable=False, primary_key=True, serialize=False
                    ),
                ),
                ("created_at", models.DateTimeField(auto_now_add=True)),
                (
                    "kind",
                    models.CharField(
                        choices=[
                            ("analyse", "Analyse"),
                            ("assess", "Assess"),
                            ("reflag", "Reflag"),
                            ("train_risk", "Train Risk"),
                            ("tune", "Tune"),
                            ("train_kind", "Train Kind"),
                            ("embed", "Embed"),
                        ],
                        max_length=16,
                    ),
                ),
                ("arguments", models.JSONField(default=dict)),
                (
                    "priority",
                    models.PositiveSmallIntegerField(
                        choices=[
                            (0, "Correction"),
                            (1, "Routine"),
                            (2, "Backlog"),
                            (3, "Training"),
                        ],
                        default=1,
                    ),
                ),
                (
                    "state",
                    models.CharField(
                        choices=[
                            ("queued", "Queued"),
                            ("running", "Running"),
                            ("done", "Done"),
                            ("failed", "Failed"),
                            ("cancelled", "Cancelled"),
                        ],
                        default="queued",
                        max_length=16,
                    ),
                ),
                ("attempts", models.PositiveSmallIntegerField(default=0)),
                ("excused", models.PositiveSmallIntegerField(default=0)),
                (
                    "outage",
                    models.CharField(
                        blank=True,
                        choices=[
                            ("database_down", "The server's database is not answering."),
                            ("disk_full", "The server's disk is full."),
                            ("storage_down", "The server cannot reach its file storage."),
                        ],
                        max_length=16,
                    ),
                ),
                ("not_before", models.DateTimeField(blank=True, null=True)),
                ("lease_expires_at", models.DateTimeField(blank=True, null=True)),
                ("finished_at", models.DateTimeField(blank=True, null=True)),
                (
                    "assessment",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="jobs",
                        to="screenings.assessment",
                    ),
                ),
                (
                    "club",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="jobs",
                        to="accounts.club",
                    ),
                ),
            ],
            options={
                "ordering": ["created_at"],
            },
        ),
        migrations.CreateModel(
            name="FineTune",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=uuid.uuid4, editable=False, primary_key=True, serialize=False
                    ),
                ),
                ("created_at", models.DateTimeField(auto_now_add=True)),
                (
                    "status",
                    models.CharField(
                        choices=[
                            ("pending", "Training"),
                            ("failed", "Failed"),
                            ("no_better", "No better, not used"),
                            ("in_use", "In use"),
                            ("replaced", "Replaced"),
                            ("rolled_back", "Rolled back"),
                        ],
                        default="pending",
                        max_length=16,
                    ),
                ),
                ("message", models.TextField(blank=True)),
                ("version", models.CharField(blank=True, max_length=16)),
                ("weights", models.BinaryField(default=b"")),
                ("compared_with", models.CharField(blank=True, max_length=16)),
                ("athletes", models.PositiveIntegerField(null=True)),
                ("drills", models.PositiveIntegerField(null=True)),
                ("right_before", models.PositiveIntegerField(null=True)),
                ("right_after", models.PositiveIntegerField(null=True)),
                (
                    "club",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="fine_tunes",
                        to="accounts.club",
                    ),
                ),
                (
                    "started_by",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "job",
                    models.OneToOneField(
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="+",
                        to="screenings.job",
                    ),
                ),
            ],
            options={
                "ordering": ["-created_at"],
            },
        ),
        migrations.CreateModel(
            name="MisfiledFlag",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=uuid.uuid4, editable=False, primary_key=True, serialize=False
                    ),
                ),
                ("created_at", models.DateTimeField(auto_now_add=True)),
                (
                    "athlete",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="athletes.athlete",
                    ),
                ),
                (
                    "flag",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="misfiling",
                        to="screenings.issuedflag",
                    ),
                ),
            ],
            options={
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="Monitor",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=uuid.uuid4, editable=False, primary_key=True, serialize=False
                    ),
                ),
                ("created_at", models.DateTimeField(auto_now_add=True)),
                (
                    "shared",
                    models.BooleanField(
                        default=False,
                        help_text="The athlete's coaches see the ECG, its figures and its alarms while it runs.",
                        verbose_name="shared with coaches",
                    ),
                ),
                (
                    "heart_rate_low_bpm",
                    models.PositiveSmallIntegerField(
                        default=40,
                        validators=[
                            django.core.validators.MinValueValidator(30),
                            django.core.validators.MaxValueValidator(150),
                        ],
                        verbose_name="lowest heart rate (bpm)",
                    ),
                ),
                (
                    "heart_rate_high_bpm",
                    models.PositiveSmallIntegerField(
                        default=195,
                        validators=[
                            django.core.validators.MinValueValidator(60),
                            django.core.validators.MaxValueValidator(240),
                        ],
                        verbose_name="highest heart rate (bpm)",
                    ),
                ),
                (
                    "st_low_mv",
                    models.FloatField(
                        default=-0.2,
                        validators=[
                            django.core.validators.MinValueValidator(-1),
                            django.core.validators.MaxValueValidator(-0.05),
                        ],
                        verbose_name="lowest ST level (mV)",
                    ),
                ),
                (
                    "st_high_mv",
                    models.FloatField(
                        default=0.2,
                        validators=[
                            django.core.validators.MinValueValidator(0.05),
                            django.core.validators.MaxValueValidator(1),
                        ],
                        verbose_name="highest ST level (mV)",
                    ),
                ),
                ("rate_hz", models.FloatField(blank=True, null=True)),
                ("leads", models.JSONField(blank=True, default=list)),
                ("next_sample", models.PositiveIntegerField(default=0)),
                ("chunk_count", models.PositiveIntegerField(default=0)),
                ("heard_at", models.DateTimeField(blank=True, null=True)),
                ("sampled_at", models.DateTimeField(blank=True, null=True)),
                ("watch_json", models.JSONField(blank=True, default=dict)),
                ("ended_at", models.DateTimeField(blank=True, null=True)),
                (
                    "ending",
                    models.CharField(
                        blank=True,
                        choices=[
                            ("ended", "It was ended."),
                            ("abandoned", "It ended by itself, after a long time with no ECG."),
                            ("full", "It reached the longest that a feed may be."),
                            (
                                "no_consent",
                                "The athlete withdrew consent, so its ECG was not kept.",
                            ),
                        ],
                        max_length=16,
                    ),
                ),
                (
                    "assessment",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="monitors",
                        to="screenings.assessment",
                    ),
                ),
                (
                    "athlete",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="monitors",
                        to="athletes.athlete",
                    ),
                ),
                (
                    "started_by",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={
                "ordering": ["-created_at"],
            },
        ),
        migrations.CreateModel(
            name="MonitorAlarm",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=uuid.uuid4, editable=False, primary_key=True, serialize=False
                    ),
                ),
                ("created_at", models.DateTimeField(auto_now_add=True)),
                (
                    "cause",
                    models.CharField(
                        choices=[
                            ("heart_rate_high", "Heart rate high"),
                            ("heart_rate_low", "Heart rate low"),
                            ("st_high", "ST high"),
                            ("st_low", "ST low"),
                            ("unreadable", "No beats can be read"),
                            ("feed_stopped", "Feed stopped"),
                            ("feed_behind", "Feed behind"),
                        ],
                        max_length=16,
                    ),
                ),
                ("raised_at", models.DateTimeField()),
                (
                    "at_s",
                    models.FloatField(help_text="On the feed's clock, which starts at sample 0."),
                ),
                ("limit", models.FloatField(blank=True, help_text="In bpm or mV.", null=True)),
                (
                    "worst",
                    models.FloatField(
                        blank=True, help_text="The furthest past the limit.", null=True
                    ),
                ),
                (
                    "lead",
                    models.CharField(blank=True, help_text="Of the worst ST level.", max_length=8),
                ),
                (
                    "cleared_at",
                    models.DateTimeField(
                        blank=True,
                        help_text="When its cause passed. Null if it was never seen to.",
                        null=True,
                    ),
                ),
                ("acknowledged_at", models.DateTimeField(blank=True, null=True)),
                (
                    "acknowledged_by",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "monitor",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="alarms",
                        to="screenings.monitor",
                    ),
                ),
            ],
            options={
                "ordering": ["-raised_at", "cause"],
            },
        ),
        migrations.CreateModel(
            name="MonitorChunk",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=uuid.uuid4, editable=False, primary_key=True, serialize=False
                    ),
                ),
                ("created_at", models.DateTimeField(auto_now_add=True)),
                ("start", models.PositiveIntegerField()),
                ("stop", models.PositiveIntegerField()),
                ("samples", models.BinaryField()),
                (
                    "monitor",
                    models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="chunks",
                        to="screenings.monitor",
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="Purge",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=uuid.uuid4, editable=False, primary_key=True, serialize=False
                    ),
                ),
                ("created_at", models.DateTimeField(auto_now_add=True)),
                ("prefix", models.CharField(max_length=200)),
                ("until", models.DateTimeField()),
                ("cleared_at", models.DateTimeField(blank=True, null=True)),
                (
                    "club",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="purges",
                        to="accounts.club",
                    ),
                ),
            ],
            options={
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="Restart",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=uuid.uuid4, editable=False, primary_key=True, serialize=False
                    ),
                ),
                ("created_at", models.DateTimeField(auto_now_add=True)),
                (
                    "date",
                    models.DateField(
                        validators=[athletes.models.validate_date],
                        verbose_name="first day of the new baseline",
                    ),
                ),
                (
                    "reason",
                    models.CharField(help_text="Such as new sensors, or surgery.", max_length=200),
                ),
                (
                    "athlete",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="restarts",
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
                "ordering": ["-date"],
            },
        ),
        migrations.AddField(
            model_name="drillresult",
            name="result",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.CASCADE,
                related_name="drills",
                to="screenings.result",
            ),
        ),
        migrations.CreateModel(
            name="Retention",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=uuid.uuid4, editable=False, primary_key=True, serialize=False
                    ),
                ),
                ("created_at", models.DateTimeField(auto_now_add=True)),
                (
                    "years",
                    models.PositiveSmallIntegerField(
                        blank=True,
                        null=True,
                        validators=[django.core.validators.MaxValueValidator(100)],
                        verbose_name="years after leaving",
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
                "verbose_name": "retention period",
            },
        ),
        migrations.CreateModel(
            name="RiskPolicy",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=uuid.uuid4, editable=False, primary_key=True, serialize=False
                    ),
                ),
                ("created_at", models.DateTimeField(auto_now_add=True)),
                ("false_alarm_rate", models.FloatField(default=0.07)),
                ("rate_is_best_f1", models.BooleanField(default=False)),
                ("counts_pre_season", models.BooleanField(default=False)),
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
            name="RiskTraining",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=uuid.uuid4, editable=False, primary_key=True, serialize=False
                    ),
                ),
                ("created_at", models.DateTimeField(auto_now_add=True)),
                ("refusal", models.TextField(blank=True)),
                ("weights", models.BinaryField(default=b"")),
                ("contest", models.JSONField(default=dict)),
                ("won", models.BooleanField(default=False)),
                ("applies_from", models.DateField(blank=True, null=True)),
                ("is_put_aside", models.BooleanField(default=False)),
                (
                    "club",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="risk_trainings",
                        to="accounts.club",
                    ),
                ),
                (
                    "job",
                    models.OneToOneField(
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="+",
                        to="screenings.job",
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
                "ordering": ["-created_at"],
            },
        ),
        migrations.CreateModel(
            name="SensorSetup",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=uuid.uuid4, editable=False, primary_key=True, serialize=False
                    ),
                ),
                ("created_at", models.DateTimeField(auto_now_add=True)),
                ("signature", models.CharField(max_length=64)),
                ("format", models.TextField()),
                ("setup_json", models.JSONField()),
                (
                    "club",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="sensor_setups",
                        to="accounts.club",
                    ),
                ),
            ],
            options={
                "ordering": ["-created_at"],
            },
        ),
        migrations.CreateModel(
            name="Session",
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
                    "note",
                    models.TextField(blank=True, help_text="Leave names out.", max_length=2000),
                ),
                ("moved_at", models.DateTimeField(blank=True, null=True)),
                (
                    "status",
                    models.CharField(
                        choices=[
                            ("queued", "Queued"),
                            ("running", "Analysing"),
                            ("needs_input", "Needs input"),
                            ("done", "Done"),
                            ("failed", "Failed"),
                        ],
                        default="queued",
                        max_length=16,
                    ),
                ),
                ("stage", models.CharField(blank=True, max_length=16)),
                ("message", models.TextField(blank=True)),
                ("upload_warnings", models.JSONField(default=list)),
                ("setup_json", models.JSONField(default=dict)),
                ("survey_json", models.JSONField(default=dict)),
                (
                    "kind",
                    models.CharField(
                        choices=[
                            ("md1", "MD+1"),
                            ("md3", "MD+3"),
                            ("pre_season", "Pre-season"),
                            ("rehab", "Rehab"),
                        ],
                        default="md1",
                        max_length=16,
                    ),
                ),
                (
                    "soreness",
                    models.PositiveSmallIntegerField(
                        blank=True,
                        help_text="From 0 (none) to 10 (the worst).",
                        null=True,
                        validators=[django.core.validators.MaxValueValidator(10)],
                    ),
                ),
                (
                    "athlete",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="sessions",
                        to="athletes.athlete",
                    ),
                ),
                (
                    "created_by",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "moved_by",
                    models.ForeignKey(
                        blank=True,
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
            name="Review",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=uuid.uuid4, editable=False, primary_key=True, serialize=False
                    ),
                ),
                ("created_at", models.DateTimeField(auto_now_add=True)),
                ("revision", models.PositiveIntegerField()),
                ("undoes_to", models.PositiveIntegerField(null=True)),
                ("marks_json", models.JSONField(null=True)),
                ("rate_hz", models.FloatField(null=True)),
                (
                    "author",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "session",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="reviews",
                        to="screenings.session",
                    ),
                ),
            ],
            options={
                "ordering": ["-revision"],
            },
        ),
        migrations.AddField(
            model_name="result",
            name="session",
            field=models.OneToOneField(
                on_delete=django.db.models.deletion.CASCADE,
                related_name="result",
                to="screenings.session",
            ),
        ),
        migrations.AddField(
            model_name="job",
            name="session",
            field=models.ForeignKey(
                blank=True,
                null=True,
                on_delete=django.db.models.deletion.CASCADE,
                related_name="jobs",
                to="screenings.session",
            ),
        ),
        migrations.AddField(
            model_name="issuedflag",
            name="session",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.CASCADE,
                related_name="flags",
                to="screenings.session",
            ),
        ),
        migrations.CreateModel(
            name="Exclusion",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=uuid.uuid4, editable=False, primary_key=True, serialize=False
                    ),
                ),
                ("created_at", models.DateTimeField(auto_now_add=True)),
                ("reason", models.CharField(help_text="Leave names out.", max_length=200)),
                (
                    "made_by",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "session",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="exclusion",
                        to="screenings.session",
                    ),
                ),
            ],
            options={
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="Upload",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=uuid.uuid4, editable=False, primary_key=True, serialize=False
                    ),
                ),
                ("created_at", models.DateTimeField(auto_now_add=True)),
                ("position", models.PositiveSmallIntegerField()),
                ("file", models.FileField(max_length=200, upload_to="")),
                ("sha256", models.CharField(db_index=True, max_length=64)),
                ("size_bytes", models.PositiveBigIntegerField()),
                ("clues_json", models.JSONField(default=dict)),
                (
                    "session",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="uploads",
                        to="screenings.session",
                    ),
                ),
            ],
            options={
                "ordering": ["position"],
                "abstract": False,
            },
        ),
        migrations.AddIndex(
            model_name="assessment",
            index=models.Index(
                fields=["athlete", "kind", "date"], name="screenings__athlete_021d2f_idx"
            ),
        ),
        migrations.AddIndex(
            model_name="assessment",
            index=models.Index(
                fields=["athlete", "created_at", "id"], name="screenings__athlete_177a6b_idx"
            ),
        ),
        migrations.AddConstraint(
            model_name="assessmentkind",
            constraint=models.UniqueConstraint(fields=("club", "kind"), name="one_choice_a_kind"),
        ),
        migrations.AddConstraint(
            model_name="assessmentsetup",
            constraint=models.UniqueConstraint(
                fields=("club", "kind", "signature"), name="one_assessment_setup_a_signature"
            ),
        ),
        migrations.AddConstraint(
            model_name="assessmenttraining",
            constraint=models.UniqueConstraint(
                condition=models.Q(("status", "in_use")),
                fields=("club", "kind"),
                name="one_model_in_use_a_kind",
            ),
        ),
        migrations.AddConstraint(
            model_name="finetune",
            constraint=models.UniqueConstraint(
                condition=models.Q(("status", "in_use")),
                fields=("club",),
                name="one_encoder_in_use",
            ),
        ),
        migrations.AddConstraint(
            model_name="monitor",
            constraint=models.UniqueConstraint(
                condition=models.Q(("ended_at", None)),
                fields=("athlete",),
                name="one_running_monitor_an_athlete",
            ),
        ),
        migrations.AddConstraint(
            model_name="monitoralarm",
            constraint=models.UniqueConstraint(
                condition=models.Q(("cleared_at", None)),
                fields=("monitor", "cause"),
                name="one_standing_alarm_a_cause",
            ),
        ),
        migrations.AddConstraint(
            model_name="monitorchunk",
            constraint=models.UniqueConstraint(
                fields=("monitor", "start"), name="one_chunk_a_place"
            ),
        ),
        migrations.AddIndex(
            model_name="drillresult",
            index=models.Index(
                fields=["result", "created_at", "id"], name="screenings__result__46cc5b_idx"
            ),
        ),
        migrations.AddConstraint(
            model_name="sensorsetup",
            constraint=models.UniqueConstraint(
                fields=("club", "signature"), name="one_setup_a_signature"
            ),
        ),
        migrations.AddIndex(
            model_name="session",
            index=models.Index(
                fields=["athlete", "date", "kind"], name="screenings__athlete_4a5c16_idx"
            ),
        ),
        migrations.AddIndex(
            model_name="session",
            index=models.Index(fields=["athlete", "status"], name="screenings__athlete_a21b82_idx"),
        ),
        migrations.AddIndex(
            model_name="session",
            index=models.Index(
                fields=["athlete", "created_at", "id"], name="screenings__athlete_8cdd29_idx"
            ),
        ),
        migrations.AddConstraint(
            model_name="review",
            constraint=models.UniqueConstraint(
                fields=("session", "revision"), name="one_review_a_revision"
            ),
        ),
        migrations.AddIndex(
            model_name="job",
            index=models.Index(
                fields=["state", "priority", "created_at"], name="screenings__state_6f1e9b_idx"
            ),
        ),
        migrations.AddConstraint(
            model_name="job",
            constraint=models.UniqueConstraint(
                condition=models.Q(("priority", 3), ("state", "running")),
                fields=("priority",),
                name="one_training_at_a_time",
            ),
        ),
        migrations.AddIndex(
            model_name="issuedflag",
            index=models.Index(
                fields=["session", "created_at", "id"], name="screenings__session_b0dd25_idx"
            ),
        ),
        migrations.AddConstraint(
            model_name="issuedflag",
            constraint=models.UniqueConstraint(
                condition=models.Q(("superseded_at", None)),
                fields=("session",),
                name="one_flag_in_force",
            ),
        ),
    ]
