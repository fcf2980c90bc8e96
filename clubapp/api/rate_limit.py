"""Each token's rate limit: a minute's worth of requests at once, and then a steady flow."""

import time
from typing import cast

from django.conf import settings
from django.db.models import F, Value
from django.db.models.functions import Greatest
from rest_framework.request import Request
from rest_framework.throttling import BaseThrottle

from clubapp.accounts.access import Access
from clubapp.api.models import Allowance

MINUTE_S = 60


class TokenRateLimit(BaseThrottle):
    """DRF's own throttles read a cache and then write it, so requests that race go uncounted."""

    def allow_request(self, request: Request, view: object) -> bool:
        access = cast(Access | None, request.auth)
        if not (settings.API_REQUESTS_A_MINUTE and access and access.token):
            return True
        now, cost_s = time.time(), MINUTE_S / settings.API_REQUESTS_A_MINUTE
        # The millisecond keeps rounding from costing the last request of a burst.
        latest = now + MINUTE_S - cost_s + 0.001
        affordable = Allowance.objects.filter(token=access.token, whole_at__lte=latest)
        spent = Greatest(F("whole_at"), Value(now)) + cost_s
        if affordable.update(whole_at=spent):
            return True
        allowance, _ = Allowance.objects.get_or_create(token=access.token)  # on first use
        self._wait_s = max(allowance.whole_at - latest, 1)
        return bool(affordable.update(whole_at=spent))

    def wait(self) -> float:
        return self._wait_s
