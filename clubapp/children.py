"""Management commands run as child processes, which never outlive their parent."""

import logging
import os
import subprocess
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager

logger = logging.getLogger(__name__)
RESTART_DELAY_S = 1


@contextmanager
def supervised(*commands: str) -> Iterator[None]:
    """Keeps a process running for each command. One that ends in success is left at that."""
    stop = threading.Event()
    keepers = [threading.Thread(target=_keep, args=(command, stop)) for command in commands]
    for keeper in keepers:
        keeper.start()
    try:
        yield
    finally:
        stop.set()
        for keeper in keepers:
            keeper.join()


def _keep(command: str, stop: threading.Event) -> None:
    # The processes share the cores out between them; threads within each would only compete.
    environment = {"OMP_NUM_THREADS": "1", **os.environ}
    while not stop.is_set():
        with subprocess.Popen(
            [sys.executable, "-P", "-m", __name__, command],
            stdin=subprocess.PIPE,
            env=environment,
            start_new_session=True,  # Ctrl-C is for the parent
        ) as child:
            while child.poll() is None:
                if stop.wait(0.2):
                    child.kill()
                    return
        if child.returncode == 0:
            return
        logger.warning("`%s` ended with status %s; starting it again", command, child.returncode)
        stop.wait(RESTART_DELAY_S)


def _exit_with_parent() -> None:
    # The pipe closes however the parent ends, even by SIGKILL, and on every platform.
    os.read(sys.stdin.fileno(), 1)
    os._exit(1)


if __name__ == "__main__":
    from django.core.management import execute_from_command_line

    threading.Thread(target=_exit_with_parent, daemon=True).start()
    execute_from_command_line(["touchline", *sys.argv[1:], "--skip-checks"])
