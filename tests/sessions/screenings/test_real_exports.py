"""Vendors' own files, from upload to the page that a physio would see next."""

import json

from sessions.worker.retry import GAVE_UP

UNREAD = ("delsys-hpf", "failing")  # folders of files that no reader is known to take


def test_every_real_export_ends_in_a_result_a_question_or_a_reason(physio, athlete, real_data):
    folder = real_data / "exports"
    paths = [path for path in sorted(folder.glob("*/*")) if path.is_file()]
    assert len(paths) >= len(json.loads((folder / "expected.json").read_text()))
    for path in paths:
        session = physio.screen(athlete, path.read_bytes())
        is_read = path.parent.name not in UNREAD
        assert session.survey.channels or (session.message and not is_read), path.name
        assert session.message != GAVE_UP, path.name
        address = session.get_absolute_url()
        for page in (address, f"{address}channels/"):
            assert physio.browser.get(page, follow=not is_read).status_code == 200, path.name
