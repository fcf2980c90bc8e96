from django.db import migrations, models


class Migration(migrations.Migration):
    initial = True

    dependencies = []

    operations = [
        migrations.CreateModel(
            name="Heartbeat",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("process", models.CharField(max_length=300)),
                (
                    "role",
                    models.CharField(
                        choices=[
                            ("uploads", "Uploads"),
                            ("training", "Training"),
                            ("scheduler", "Scheduler"),
                        ],
                        max_length=16,
                    ),
                ),
                ("seen_at", models.DateTimeField()),
            ],
            options={
                "constraints": [
                    models.UniqueConstraint(fields=("process", "role"), name="one_heartbeat")
                ],
            },
        ),
    ]
