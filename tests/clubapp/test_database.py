import runpy
from contextlib import closing

import pytest
from django.core.exceptions import ImproperlyConfigured
from django.db import connection

from clubapp.settings import data


@pytest.mark.skipif(connection.vendor != "postgresql", reason="SQLite has no such settings")
@pytest.mark.django_db
def test_the_planner_is_tuned_except_where_the_operator_has_chosen():
    with closing(connection.copy()) as other:
        other.settings_dict["OPTIONS"]["options"] = "-c random_page_cost=3"
        with other.cursor() as cursor:
            cursor.execute("SELECT current_setting('random_page_cost'), current_setting('jit')")
            assert cursor.fetchone() == ("3", "off")


def test_another_kind_of_database_is_refused_by_name(monkeypatch):
    monkeypatch.setenv("DATABASE_URL", "mysql://touchline@localhost/touchline")
    with pytest.raises(ImproperlyConfigured, match="DATABASE_URL must be PostgreSQL's"):
        runpy.run_path(data.__file__)
