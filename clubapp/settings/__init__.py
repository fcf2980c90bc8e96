"""Settings come from the environment; docs/operations.md lists them."""

import django_stubs_ext

from clubapp.settings.api import *
from clubapp.settings.application import *
from clubapp.settings.data import *
from clubapp.settings.environment import DATA_DIR as DATA_DIR
from clubapp.settings.jobs import *
from clubapp.settings.logs import *
from clubapp.settings.security import *
from clubapp.settings.sign_in import *
from clubapp.settings.single_sign_on import *

django_stubs_ext.monkeypatch()  # lets Django's classes take type arguments
