import time
from argparse import ArgumentParser
from typing import Any

from django.core.management import BaseCommand

from clubapp.server.process import start_service
from sessions.models import Job
from sessions.status.heartbeat import keep_beating
from sessions.worker.loop import Worker, give_way

IDLE_S = {Job.Queue.UPLOADS: 0.2, Job.Queue.TRAINING: 1}


class Command(BaseCommand):
    help = "The built-in worker: runs jobs from the job table until it is stopped."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--queue", choices=Job.Queue.values, default=Job.Queue.UPLOADS)

    def handle(self, *args: Any, **options: Any) -> None:
        queue, worker = Job.Queue(options["queue"]), Worker()
        start_service()
        keep_beating(queue)
        if queue == Job.Queue.TRAINING:
            give_way()
        while True:
            if not worker.take_turn(queue):
                time.sleep(IDLE_S[queue])
