"""Stand-ins for what a browser seals. The server cannot tell them from the real thing."""

import base64
import random

from athletes.names.sealing import ITERATIONS


def _noise(seed, count):
    return base64.b64encode(random.Random(seed).randbytes(count)).decode()


def ciphertext(seed):
    return _noise(f"name {seed}", 156)


def wrapping(seed=1):
    """As a page posts it."""
    salt, key = _noise(f"salt {seed}", 18), _noise(f"key {seed}", 60)
    return {"salt": salt, "iterations": ITERATIONS, "wrappedKey": key}


WRAPPING = {"salt": _noise("salt", 18), "iterations": ITERATIONS, "wrapped_key": _noise("key", 60)}
