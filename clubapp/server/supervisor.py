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
# Ctrl-C is for the parent. Each platform ignores the other's way of saying so.
_OWN_GROUP = getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0)


def workers(count: int) -> list[str]:
    """Commands for that many workers, and one more for training, which no upload waits behind."""
    return ["work"] * count + ["work --queue training"] if count else []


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
    # glibc would keep a heap for each thread, which costs hundreds of megabytes.
    environment = {"OMP_NUM_THREADS": "1", "MALLOC_ARENA_MAX": "1", **os.environ}
    while not stop.is_set():
        with subprocess.Popen(
            [sys.executable, "-P", "-m", __name__, *command.split()],
            stdin=subprocess.PIPE,
            env=environment,
            start_new_session=True,
            creationflags=_OWN_GROUP,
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
    """The parent's pipe closes however it ends, even by SIGKILL, and on every platform."""
    # On Windows a read that waits on standard input stalls whatever else looks at it.
    pipe = os.dup(0)
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)

    def wait() -> None:
        os.read(pipe, 1)
        os._exit(1)

    threading.Thread(target=wait, daemon=True).start()


if __name__ == "__main__":
    _exit_with_parent()
    from django.core.management import execute_from_command_line

    execute_from_command_line(["touchline", *sys.argv[1:], "--skip-checks"])
