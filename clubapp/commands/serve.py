"""Run Touchline on this machine: migrate, serve the pages and the API, and analyse uploads."""

import argparse

from clubapp.commands._django import add_server_arguments, start_django


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--host", default="127.0.0.1", help="default: %(default)s")
    add_server_arguments(parser)


def run(arguments: argparse.Namespace) -> None:
    start_django()
    from django.conf import settings

    from clubapp.accounts.models import Club
    from clubapp.server.process import start_service
    from clubapp.server.supervisor import supervised, workers
    from clubapp.server.waitress import listen

    start_service()
    server = listen(arguments.host, arguments.port)
    print(f"Touchline is at http://{arguments.host}:{server.getsockname()[1]}/")
    if not Club.objects.exists():
        print("There is no club yet. Make one with: touchline init --club NAME --email ADDRESS")
    if settings.REDIS_URL:
        print("REDIS_URL is set, so Celery runs the jobs. Start these too:")
        print("  celery -A clubapp worker")
        print("  celery -A clubapp worker --queues training --concurrency 1")
        print("  celery -A clubapp beat")
    print(f"Data folder: {settings.DATA_DIR}", flush=True)
    with supervised(*workers(0 if settings.REDIS_URL else arguments.workers)):
        server.run()
