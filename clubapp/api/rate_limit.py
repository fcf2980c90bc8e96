"""Each token's rate limit: a minute's worth of requests at once, and then a steady flow."""

import threading
import time
from collections import Counter
from typing import cast
from uuid import UUID

from django.conf import settings
from django.db import OperationalError
from django.db.models import F, Value
from django.db.models.functions import Greatest
from rest_framework.request import Request
from rest_framework.throttling import BaseThrottle

from clubapp.accounts.access import Access
from clubapp.accounts.models import Token
from clubapp.api.models import Allowance

MINUTE_S = 60
# A process draws a hundredth of the limit at a time, so that few reads wait for a write.
DRAWS_A_MINUTE = 100

_in_hand: Counter[UUID] = Counter()
_lock = threading.Lock()


class TokenRateLimit(BaseThrottle):
    """DRF's own throttles read a cache and then write it, so requests that race go uncounted."""

    def allow_request(self, request: Request, view: object) -> bool:
        access, limit = cast(Access | None, request.auth), settings.API_REQUESTS_A_MINUTE
        if not (limit and access and (token := access.token)):
            return True
        with _lock:
            if _in_hand[token.pk]:
                _in_hand[token.pk] -= 1
                return True
        requests = max(limit // DRAWS_A_MINUTE, 1)
        try:
            self._wait_s = _draw(token, MINUTE_S * requests / limit)
        except OperationalError:
            return True  # a full disk must not stop reading, and any other outage will show itself
        if self._wait_s:
            return False
        with _lock:
            _in_hand[token.pk] += requests - 1
        return True

    def wait(self) -> float:
        return self._wait_s


def _draw(token: Token, cost_s: float) -> float:
    """Spends that much of the token's minute and gives 0, or gives the seconds until it can."""
    now = time.time()
    latest = now + MINUTE_S - cost_s + 0.001  # or rounding could cost a burst its last request
    affordable = Allowance.objects.filter(token=token, whole_at__lte=latest)
    allowance, _ = Allowance.objects.get_or_create(token=token)
    if allowance.whole_at > latest:
        return allowance.whole_at - latest
    return 0 if affordable.update(whole_at=Greatest(F("whole_at"), Value(now)) + cost_s) else cost_s
