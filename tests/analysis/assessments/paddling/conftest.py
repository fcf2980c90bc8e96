import pytest

from analysis.assessments.paddling import KIND
from analysis.assessments.running import sort_signals
from analysis.io.all_signals import read_signals


@pytest.fixture
def assess_text(tmp_path):
    """Assesses files with these contents."""

    def assess(*texts, **settings):
        paths = [tmp_path / str(at) for at in range(len(texts))]
        for path, text in zip(paths, texts, strict=True):
            path.write_bytes(text if isinstance(text, bytes) else text.encode())
        return sort_signals(KIND, read_signals(paths)).assess(settings)

    return assess
