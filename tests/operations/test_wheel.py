"""Touchline as a club installs it, outside the checkout.

By default the wheel goes into a new environment that borrows this one's dependencies.
`scripts/check-install` sets INSTALLED_IN to environments in which pip has installed everything.
"""

import ast
import os
import re
import subprocess
import sys
import sysconfig
import tomllib
import venv
from importlib import metadata
from pathlib import Path

import pytest
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from tests.installation import Installation
from tests.recordings import brief

ROOT = Path(__file__).parents[2]
PACKAGES = ("analysis", "athletes", "clubapp", "sessions")


def site_packages(environment):
    return Path(sysconfig.get_path("purelib", vars={"base": environment}))


@pytest.fixture(scope="module")
def environment(tmp_path_factory):
    if given := os.environ.get("INSTALLED_IN"):
        return Path(given)
    folder = tmp_path_factory.mktemp("wheel")
    build = [sys.executable, "-m", "build", "--wheel", "--no-isolation", "--outdir", folder, ROOT]
    subprocess.run(build, check=True)
    venv.create(folder / "venv", symlinks=True)
    pip = [sys.executable, "-m", "pip", "--python", folder / "venv/bin/python", "install"]
    subprocess.run(
        [*pip, "--no-deps", "--no-index", "--no-compile", *folder.glob("*.whl")], check=True
    )
    # Python does not read the .pth files of a folder added so, and one of those is the checkout's.
    (site_packages(folder / "venv") / "borrowed.pth").write_text(sysconfig.get_path("purelib"))
    return folder / "venv"


def test_it_holds_every_file_of_the_product(environment):
    listed = ["git", "ls-files", *PACKAGES, "static", "templates"]
    names = subprocess.run(listed, cwd=ROOT, capture_output=True, text=True, check=True).stdout
    wanted = [x if x.startswith(PACKAGES) else f"clubapp/{x}" for x in names.splitlines()]
    assert [name for name in wanted if not (site_packages(environment) / name).is_file()] == []


def test_its_demo_serves_styled_pages_and_analyses_an_upload(environment, tmp_path):
    demo = Installation(tmp_path, PYTHONPATH="")
    ask = [
        environment / "bin/python",
        "-c",
        "import sys, clubapp; print(clubapp.__file__, sys.path)",
    ]
    imported = subprocess.check_output(ask, cwd=tmp_path, env=demo.environment, text=True)
    assert imported.startswith(str(environment))
    assert repr(str(ROOT)) not in imported

    with demo:
        printed = demo.start_web("demo", workers=1, program=environment / "bin/touchline")
        demo.use_token(re.search(r"tl_\S+", printed)[0])
        session_id = demo.upload(brief())

        page = demo.http.get(demo.url).text
        styles = demo.http.get(demo.url + re.search(r'href="(/static/[^"]+\.css)"', page)[1]).text
        sheets = [f"/static/css/{name}" for name in re.findall(r'([\w-]+\.css)"', styles)]
        assert "/static/css/tokens.css" in sheets
        for path in (*sheets, *re.findall(r'"(/static/[^"]+)"', page)):
            assert demo.http.get(demo.url + path).ok, path

        assert [each["name"] for each in demo.outcome(session_id)["drills"]] == ["adductor_squeeze"]
        assert demo.http.get(f"{demo.url}/api/v1/reports/squad.pdf").content.startswith(b"%PDF")


def test_all_that_it_imports_is_among_its_dependencies():
    """Borrowed dependencies would hide one that only the development extra brings."""
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
    extras = project["optional-dependencies"]
    declared = with_their_own([*project["dependencies"], *extras["s3"], *extras["wfdb"]])
    providers = metadata.packages_distributions()
    imported = {
        name.partition(".")[0]
        for package in PACKAGES
        for path in (ROOT / package).rglob("*.py")
        for name in imports_of(path)
    }
    assert [
        name
        for name in imported - {"_typeshed", *PACKAGES, *sys.stdlib_module_names}
        if not declared & set(map(canonicalize_name, providers.get(name, ())))
    ] == []


def imports_of(path):
    for node in ast.walk(ast.parse(path.read_text())):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            yield node.module


def with_their_own(requirements, extras=()):
    names = set()
    for each in map(Requirement, requirements):
        if not each.marker or any(each.marker.evaluate({"extra": x}) for x in ("", *extras)):
            names.add(canonicalize_name(each.name))
            names |= with_their_own(metadata.requires(each.name) or (), each.extras)
    return names
