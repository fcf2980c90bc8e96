"""Finds the visitor's address behind proxies, so that all else can read REMOTE_ADDR."""

import ipaddress

from django.conf import settings
from django.http import HttpRequest, HttpResponse

from clubapp.web.headers import View


def find_visitor(get_response: View) -> View:
    def middleware(request: HttpRequest) -> HttpResponse:
        hops = request.META.pop("HTTP_X_FORWARDED_FOR", "").split(",")
        # Each proxy adds its caller on the right. What stands further left, the visitor wrote.
        if 0 < settings.PROXIES <= len(hops) and (address := _address(hops[-settings.PROXIES])):
            request.META["REMOTE_ADDR"] = address
        return get_response(request)

    return middleware


def _address(hop: str) -> str | None:
    hop = hop.strip()
    without_port = hop.rpartition(":")[0]  # some proxies write 192.0.2.1:4711 or [::1]:4711
    for text in (hop, without_port):
        try:
            return str(ipaddress.ip_address(text.strip("[]")))
        except ValueError:
            continue
    return None
