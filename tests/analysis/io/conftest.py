import pytest

from analysis.io import read


@pytest.fixture(scope="session")
def read_content(tmp_path_factory):
    """Reads text or bytes from a file that has no telling name, as on the server."""
    folder = tmp_path_factory.mktemp("uploads")

    def read_content(content, name="upload", **supplied):
        path = folder / name
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return read(path, **supplied)

    return read_content
