"""Mail about accounts, and the links that it carries."""

import logging

from django.conf import settings
from django.core.mail import send_mail
from django.http import HttpRequest

logger = logging.getLogger(__name__)
SERVE_DEFAULT = "http://127.0.0.1:8000"


def link_to(path: str, request: HttpRequest | None = None) -> str:
    """At the public address if there is one, since the Host header is the visitor's to choose."""
    if settings.HAS_PUBLIC_ADDRESS:
        return f"{settings.PUBLIC_ORIGIN}{path}"
    return request.build_absolute_uri(path) if request else f"{SERVE_DEFAULT}{path}"


def send(address: str, subject: str, body: str) -> bool:
    """Whether a mail server took the message."""
    if not settings.SENDS_MAIL:
        return False
    try:
        return bool(send_mail(f"Touchline: {subject}", body, None, [address]))
    except OSError as error:  # smtplib's and ssl's errors are among these
        logger.error("Could not send mail: %s", type(error).__name__)
        return False
