import re
import subprocess
import sys

import pytest
from django.core.files.base import ContentFile
from django.core.files.storage import default_storage

from clubapp.storage import data_folder


def test_pages_forbid_inline_code_and_caching(physio):
    headers = physio.browser.get("/").headers
    assert "default-src 'none'" in headers["Content-Security-Policy"]
    assert "unsafe" not in headers["Content-Security-Policy"]
    assert headers["Cache-Control"] == "no-store"


def test_no_other_site_may_frame_embed_or_learn_the_address_of_a_page(client, db):
    headers = client.get("/accounts/login/").headers
    assert (headers["X-Frame-Options"], headers["X-Content-Type-Options"]) == ("DENY", "nosniff")
    for policy in ("Referrer", "Cross-Origin-Opener", "Cross-Origin-Resource"):
        assert headers[f"{policy}-Policy"] == "same-origin"


def test_each_installation_makes_a_key_of_its_own_and_keeps_it(tmp_path):
    one, other = (data_folder.private_folder(tmp_path / name) for name in "ab")
    assert data_folder.secret_key(one) == data_folder.secret_key(one)
    assert data_folder.secret_key(one) != data_folder.secret_key(other)


def test_a_request_past_the_size_limit_is_refused_from_its_headers(physio):
    response = physio.api.post("/api/v1/sessions/", CONTENT_LENGTH=str(3 * 2**30))
    assert (response.status_code, response.json()["error"]["code"]) == (413, "too_large")


@pytest.mark.parametrize("address", ["nothing/", "sessions/7/", "athletes"])
def test_an_unknown_api_address_gets_the_usual_error_shape(physio, address):
    assert physio.api.get(f"/api/v1/{address}").json()["error"]["code"] == "not_found"


def test_a_bad_cursor_gets_the_usual_error_shape(physio):
    assert physio.api.get("/api/v1/athletes/?cursor=cD1hYmM=").json()["error"]["code"] == "invalid"


def test_too_many_files_get_the_usual_error_shape(physio):
    files = [ContentFile(b"any", name="a.csv") for _ in range(101)]
    response = physio.api.post("/api/v1/sessions/", {"file": files})
    assert "zip them" in response.json()["error"]["message"]


def test_a_write_that_breaks_off_leaves_no_file(club, settings):
    class CutShort(ContentFile):
        def chunks(self):
            yield b"half"
            raise OSError("No space left on device")

    with pytest.raises(OSError, match="No space"):
        default_storage.save("raw/file", CutShort(b""))
    assert list((settings.MEDIA_ROOT / "raw").iterdir()) == []


def test_the_web_process_never_imports_torch():
    script = "import sys, clubapp.wsgi, clubapp.urls; sys.exit('torch' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", script]).returncode == 0


def test_the_header_offers_each_role_its_own_places(lead, physio, coach, administrator):
    def header(person, address):
        links = person.browser.get(address).text.partition('aria-label="Main"')[2]
        return re.findall(r"<(?:a|summary)([^>]*)>([^<]+)", links.partition("</nav>")[0])

    def words(person, address):
        return [text for _, text in header(person, address)]

    daily = ["Today", "Squad", "Force and pain", "Upload"]
    records = ["Records", "Sessions", "Injuries", "Reports"]
    assert words(lead, "/") == [*daily, *records, "Club", "Set-up", "Privacy"]
    assert words(physio, "/") == [*daily, *records, "Set-up"]
    assert words(coach, "/availability/") == ["Availability"]
    assert words(administrator, "/staff/") == ["Admin"]
    places = {"/season/": "Squad", "/sessions/new/": "Upload", "/athletes/new/": "Set-up"}
    for address, place in places.items():
        assert [text for tag, text in header(lead, address) if "current" in tag] == [place]
