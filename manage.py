#!/usr/bin/env python
"""Django's own commands, for development. People who run Touchline use `touchline`."""

import os
import sys

from django.core.management import execute_from_command_line

if __name__ == "__main__":
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "clubapp.settings")
    execute_from_command_line(sys.argv)
