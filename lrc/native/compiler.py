"""Compiles C into a shared library and loads it.

Nothing is cached. The files live in a directory that only their owner can enter, and are gone as
soon as the library is loaded.
"""

import os
import shlex
import subprocess
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from importlib.resources import files
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from cffi import FFI

_LINES_OF_COMPLAINT = 20


class ToolError(OSError):
    """The C compiler, or another program that lrc runs, is missing or has failed."""


def bundled(name: str) -> str:
    """The text of a C file that ships beside this module."""
    return files("lrc.native").joinpath(name).read_text("utf-8")


@contextmanager
def scratch(texts: Mapping[str, str]) -> Iterator[Path]:
    """A private directory that holds these files while the block runs."""
    with TemporaryDirectory(prefix="lrc-") as name:
        directory = Path(name)
        for file, text in texts.items():
            (directory / file).write_text(text, "utf-8", "surrogateescape")
        yield directory


def run_tool(command: Sequence[str], directory: Path, advice: str, product: Path) -> None:
    """Run a program that should leave `product`, whatever its exit status says of warnings."""
    try:
        done = subprocess.run(
            command,
            stdin=subprocess.DEVNULL,
            capture_output=True,
            env={**os.environ, "TMPDIR": str(directory)},
        )
    except OSError as failure:
        raise ToolError(f"cannot run {command[0]}: {failure.strerror}; {advice}") from None
    if not product.exists():
        complaint = os.fsdecode(done.stderr + done.stdout).splitlines()[:_LINES_OF_COMPLAINT]
        summary = f"{command[0]} made no {product.name} (exit status {done.returncode})"
        raise ToolError("\n".join([summary, *complaint]))


def load_library(ffi: FFI, texts: Mapping[str, str], flags: Sequence[str]) -> Any:
    """Compile each `.c` text as a translation unit of its own, and link and load them."""
    with scratch(texts) as directory:
        library = directory / "parser.so"
        units = [str(directory / name) for name in texts if name.endswith(".c")]
        command = [*_compiler(), *flags, "-shared", "-fPIC", "-o", str(library), *units]
        run_tool(command, directory, "install a C compiler, or name one in CC", library)
        try:
            return ffi.dlopen(str(library))
        except OSError as failure:
            raise ToolError(f"{failure}; TMPDIR must allow running programs") from None


def _compiler() -> list[str]:
    try:
        return shlex.split(os.environ.get("CC", "")) or ["cc"]
    except ValueError as failure:
        raise ToolError(f"CC is not a command: {failure}") from None
