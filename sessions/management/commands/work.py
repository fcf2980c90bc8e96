import time
from typing import Any

from django.core.management import BaseCommand

from sessions.jobs import runner

IDLE_S = 0.3


class Command(BaseCommand):
    help = "The built-in worker: runs jobs from the job table until it is stopped."

    def handle(self, *args: Any, **options: Any) -> None:
        while True:
            runner.sweep()
            if not runner.run_next():
                time.sleep(IDLE_S)
