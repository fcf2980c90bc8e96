"""Signals for the account events that no model change shows. The audit log listens to them."""

from django.dispatch import Signal

# Each is sent inside the change's transaction, with `access`, `what` and `detail`.
added = Signal()
removed = Signal()

sign_in_refused = Signal()  # with `email` and `what`
