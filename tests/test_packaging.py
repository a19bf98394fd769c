"""The wheel must hold every file that an editable install finds in the checkout."""

import tomllib
from pathlib import Path

ROOT = Path(__file__).parents[1]


def test_every_file_is_packaged():
    settings = tomllib.loads((ROOT / "pyproject.toml").read_text())["tool"]["setuptools"]
    patterns = ["*.py", *settings["package-data"]["*"]]
    packaged = set()
    for package in settings["packages"]:
        root = max((name for name in settings["package-dir"] if package.startswith(name)), key=len)
        directory = ROOT.joinpath(settings["package-dir"][root], *package[len(root) :].split("."))
        packaged |= {path for pattern in patterns for path in directory.glob(pattern)}
    present = {
        path
        for directory in settings["package-dir"].values()
        for path in (ROOT / directory).rglob("[!.]*")
        if path.is_file() and "__pycache__" not in path.parts
    }
    assert present - packaged == set()
