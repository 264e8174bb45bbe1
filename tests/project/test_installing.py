"""The wheel, and an install from git, work in any folder with no checkout in sight."""

import json
import os
import shutil
import subprocess
import sys
import sysconfig
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]


def run(*command, **options):
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True, **options).stdout


def wheel(folder):
    """Built from the source archive, so that both are proved whole."""
    run(sys.executable, "-m", "build", "--no-isolation", "--outdir", folder, ROOT)
    return next(folder.glob("*.whl"))


def git_url(folder):
    ignored = shutil.ignore_patterns(".*", "__pycache__", "tests", "docs")
    shutil.copytree(ROOT, folder, ignore=ignored)
    for step in ("init -q", "add .", "-c user.name=test -c user.email=test@localhost commit -qm all"):
        run("git", *step.split(), cwd=folder)
    return f"git+{folder.as_uri()}"


@pytest.mark.parametrize("source", [wheel, git_url])
def test_an_installed_copy_answers_from_its_own_database(tmp_path, source):
    site, home = tmp_path / "site", tmp_path / "home"
    options = ("--quiet", "--no-deps", "--no-index", "--no-build-isolation", "--target", site)
    run(sys.executable, "-m", "pip", "install", *options, source(tmp_path / "source"))
    home.mkdir()
    # The libraries are borrowed from this environment; -S keeps its link to the checkout from being read.
    paths = os.pathsep.join((str(site), sysconfig.get_path("purelib")))
    place = {"cwd": home, "env": {"PYTHONPATH": paths, "HOME": str(home), "PYTHONUTF8": "1"}}
    body = run(sys.executable, "-S", site / "bin/handbook", "ask", "M14×2, metal on metal", "--json", **place)
    assert json.loads(body)["results"]["efficiency"]["value"] == pytest.approx(0.196736, rel=1e-5)
    assert list(home.rglob("*.sqlite*"))
    page = "from handbook.app import create_app; print(create_app().test_client().get('/').text)"
    assert "M14×2" in run(sys.executable, "-S", "-c", page, **place)


def test_the_python_door_loads_no_flask():
    script = (
        "import sys, handbook;"
        "handbook.calculate('power-screw', thread='M14', mu=0.1); "
        "handbook.thread('M8'); handbook.friction('PTFE');"
        "print({'flask', 'werkzeug', 'alembic'} & sys.modules.keys())"
    )
    assert run(sys.executable, "-c", script) == "set()\n"
