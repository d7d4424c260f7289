import os
import shutil
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

from browsing import chromium
from support import ROOT, SAMPLE, write

settings.register_profile(
    "seeded",
    derandomize=True,
    max_examples=int(os.environ.get("ARBOLOG_EXAMPLES", "60")),
    deadline=None,
    database=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def _own_folders(tmp_path, tmp_path_factory, monkeypatch):
    """Each test works in an empty folder, with a cache of its own."""
    monkeypatch.setenv("ARBOLOG_CACHE", str(tmp_path_factory.mktemp("cache")))
    monkeypatch.chdir(tmp_path)


@pytest.fixture(scope="session")
def shared():
    folder = ROOT / Path(os.environ.get("ARBOLOG_CORPORA", "../shared"))
    if not (folder / "data").is_dir():
        pytest.skip("no real treebanks: set ARBOLOG_CORPORA to the folder that holds data/")
    return folder.resolve()


@pytest.fixture(scope="module")
def browser():
    if not shutil.which("chromium"):
        pytest.skip("Chromium is not installed; `./run browser` installs it")
    with chromium() as launched:
        yield launched


@pytest.fixture
def large():
    """Just large enough for worker processes."""
    head, _, rest = SAMPLE.read_text().partition("<body>")
    body, _, foot = rest.partition("</body>")
    copies = "".join(body.replace('"s', f'"s{number}x') for number in range(330))
    return write("large.xml", f"{head}<body>{copies}</body>{foot}")
