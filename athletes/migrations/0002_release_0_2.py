from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("athletes", "0001_initial"),
    ]

    operations = [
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
    ]
