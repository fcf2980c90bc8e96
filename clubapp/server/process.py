"""Set-up for every long-running process: logging and private temporary files."""

import gc
import logging
import os
import sys
import tempfile
import threading

from django.conf import settings

logger = logging.getLogger(__name__)


def start_service() -> None:
    keep_files_private()
    log_everything()
    settle_memory()


def settle_memory() -> None:
    """Left alone, a full collection walks all of Django every few pages, and doubles their time."""
    gc.freeze()
    # What a page was using when it was swept survives into the older generations. They are swept
    # every few pages too, or one page in twenty would pay for the garbage of all the others.
    gc.set_threshold(20_000, 1, 3)


def keep_files_private() -> None:
    """Libraries' scratch files hold recordings too, so they go in the data folder."""
    tempfile.tempdir = str(settings.FILE_UPLOAD_TEMP_DIR)
    os.umask(0o077)


def log_everything() -> None:
    """Python would print these itself, text and all, past `clubapp.server.logs`."""
    logging.captureWarnings(True)
    sys.excepthook = lambda kind, error, frames: _uncaught(error)
    sys.unraisablehook = lambda event: _uncaught(event.exc_value)
    threading.excepthook = lambda event: _uncaught(event.exc_value)


def _uncaught(error: BaseException | None) -> None:
    logger.error("Nothing caught this", exc_info=error)
