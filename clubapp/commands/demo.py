"""Serve a simulated club, fed through the real queue and pipeline.

The demo keeps to a folder of its own, `demo` inside the data folder, and to this machine.
Delete that folder to start it afresh.
"""

import argparse
import os

from clubapp.commands._django import add_server_arguments, start_django
from clubapp.storage import data_folder

SIGN_INS = {  # the API token is the last one's
    "coach@demo.test": "coach",
    "lead@demo.test": "medical_lead",
    "physio@demo.test": "physio",
}
PROTOCOL = ["adductor_squeeze", "hamstring_claw", "bent_knee_soleus_raise"]


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_server_arguments(parser)
    parser.add_argument(
        "--assessments",
        action="store_true",
        help="also switch on the companion assessments, such as paddling and balance",
    )


def run(arguments: argparse.Namespace) -> None:
    folder = data_folder.locate() / "demo"
    # The demo's accounts must never reach a real installation's services.
    for name in list(os.environ):
        if name.startswith("TOUCHLINE_") or name in ("DATABASE_URL", "REDIS_URL", "EMAIL_URL"):
            del os.environ[name]
    os.environ["TOUCHLINE_DATA"] = str(folder)
    start_django()
    from clubapp.server.supervisor import supervised, workers
    from clubapp.server.waitress import listen

    server = listen("127.0.0.1", arguments.port)
    print(f"The Touchline demo is at http://127.0.0.1:{server.getsockname()[1]}/\n")
    _print_new_sign_ins()
    print("\nForce and pain are there in a moment, and the sEMG joins them over a few minutes.")
    print(f"Data folder: {folder}", flush=True)
    season = "simulate_club --assessments" if arguments.assessments else "simulate_club"
    with supervised(season, *workers(arguments.workers)):
        server.run()


def _print_new_sign_ins() -> None:
    from django.utils.crypto import get_random_string

    from clubapp.accounts.models import Club, Membership, Role, Token, User

    club, _ = Club.objects.get_or_create(
        is_simulated=True, defaults={"name": "Demo FC", "drills": PROTOCOL}
    )
    password = get_random_string(12, "abcdefghjkmnpqrstuvwxyz23456789")
    for email, role in SIGN_INS.items():
        user, _ = User.objects.get_or_create(email=email)
        user.set_password(password)
        user.save()
        membership, _ = Membership.objects.get_or_create(
            user=user,
            club=club,
            defaults={"role": role, "is_administrator": role == "medical_lead"},
        )
        print(f"  {Role(role).label.capitalize():<13} {email:<17} password {password}")
    print(f"  {'API token':<13} {Token.issue(membership)}")
