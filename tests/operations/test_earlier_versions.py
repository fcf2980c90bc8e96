"""Every version opens, whole, what each released version made.

If a migration changes a stored value on purpose, say so here. Never remake a released folder.
"""

import base64
import re
import time
from collections import deque

import pytest
from cryptography.hazmat.primitives.hashes import SHA1
from cryptography.hazmat.primitives.twofactor.totp import TOTP

from tests.installation import Installation
from tests.operations.contents import described, differences, files_in, rows_of
from tests.operations.kept import VERSIONS, succeeds

each_version = pytest.mark.parametrize("kept", VERSIONS, ids=lambda kept: kept.folder.name)


def test_a_version_is_kept():
    assert VERSIONS, "run scripts/keep-data"


@each_version
def test_its_data_folder_opens_whole(kept, tmp_path):
    site, expected = kept.copy_to(tmp_path), kept.expected
    assert "Damaged files: 0. Stray files: 0." in succeeds(site.touchline("verify"))  # and migrates
    assert differences(expected["rows"], described(rows_of(site))) == []

    with site:
        site.serve(workers=0)
        sign_in(site, **expected["sign_in"])
        assert set(expected["pages"]) <= pages_reached(site)

        site.use_token(expected["sign_in"]["token"])
        answers = {route: site.get(route) for route in expected["api"]}
        assert differences(expected["api"], answers) == []
        news = site.get(f"changes/?cursor={expected['feed']['cursor']}")
        assert expected["feed"]["erased"] in str(news)


@each_version
def test_its_backup_restores_whole(kept, tmp_path):
    site = Installation(tmp_path)
    succeeds(site.touchline("restore", kept.backup))
    assert differences(kept.expected["rows"], described(rows_of(site))) == []
    assert files_in(tmp_path / "data") == files_in(kept.folder / "data")
    assert (tmp_path / "data" / "secret-key").read_text() == kept.key


def sign_in(site, email, password, second_factor, **_):
    def submit(url, **form):
        form["csrfmiddlewaretoken"] = site.http.cookies["csrftoken"]
        return site.http.post(url, data=form).url

    asked = submit(site.http.get(site.url).url, login=email, password=password)
    assert "second-factor" in asked
    code = TOTP(base64.b32decode(second_factor), 6, SHA1(), 30).generate(time.time())
    assert submit(asked, code=code.decode()) == f"{site.url}/"


def pages_reached(site):
    """Follows every link from the first page, and asks for what the pages fetch by themselves."""
    seen, waiting = {"/"}, deque(["/"])
    while waiting:
        path = waiting.popleft()
        response = site.http.get(f"{site.url}{path}")
        assert response.ok, path
        links = set(
            re.findall(r'(?:href|hx-get)="(/(?!static/|api/|accounts/)[^"?#]*)"', response.text)
        )
        waiting.extend(sorted(links - seen))
        seen |= links
    return seen
