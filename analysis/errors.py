"""Errors whose messages are written for the person who gave the input."""


class InputError(ValueError):
    """The input cannot be used. The message names the cause and the remedy."""


class ReadError(InputError):
    """A file could not be read as a recording."""


class UnknownRateError(ReadError):
    """The file holds a recording but not its sampling rate, so the caller has to give it."""
