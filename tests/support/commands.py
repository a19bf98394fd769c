"""Runs the installed commands, and other programs, as a user would."""

import os
import resource
import shutil
import subprocess
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any

import pytest

LRC = (sys.executable, "-m", "lrc")

SUMS = """\
%token NUM "number"
%left '+'
%left '*'
%%
sum : sum '+' sum | sum '*' sum | '(' sum ')' | NUM ;
"""


def needs(*programs: str) -> pytest.MarkDecorator:
    missing = [program for program in programs if not shutil.which(program)]
    return pytest.mark.skipif(bool(missing), reason=f"{' and '.join(missing)} not installed")


def environment(**changes: str) -> dict[str, str]:
    """With `lrc` and `lrc-yacc` on the path, and nothing inherited from `make test`."""
    inherited = {name: value for name, value in os.environ.items() if not name.startswith("MAKE")}
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    return {**inherited, "PATH": path, **changes}


def capped(*, megabytes: int, seconds: int) -> Callable[[], None]:
    """A `preexec_fn` that bounds a process's memory and CPU time."""

    def set_limits() -> None:
        resource.setrlimit(resource.RLIMIT_AS, (megabytes << 20, megabytes << 20))
        resource.setrlimit(resource.RLIMIT_CPU, (seconds, seconds))
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))

    return set_limits


def run(
    *command: str | Path, status: int | None = 0, **options: Any
) -> subprocess.CompletedProcess[str]:
    """Fails on a traceback or on another exit status. The options are those of `subprocess`."""
    defaults: dict[str, Any] = {
        "input": "",
        "stdout": subprocess.PIPE,
        "stderr": subprocess.PIPE,
        "env": environment(),
    }
    done = subprocess.run(
        command, encoding="utf-8", errors="surrogateescape", timeout=300, **defaults | options
    )
    assert "Traceback" not in (done.stderr or ""), done.stderr
    assert status is None or done.returncode == status, done.stderr
    return done


def lrc(*words: str | Path, **options: Any) -> subprocess.CompletedProcess[str]:
    return run(*LRC, *words, **options)
