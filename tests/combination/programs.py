"""Generates, compiles and runs parsers."""

import os
import resource
import shutil
import subprocess
import warnings
from dataclasses import dataclass
from functools import cached_property
from itertools import count
from pathlib import Path

import lrc
from combination.findings import Finding

C = Path(__file__).with_name("c")
STRICT = ("-Wall", "-Wextra", "-pedantic", "-Wshadow", "-Wcast-qual", "-Wwrite-strings", "-Werror")
SANITIZE = ("-fsanitize=address,undefined", "-fno-sanitize-recover=all")
COUNT_STEPS = "-fsanitize-coverage=trace-pc"
# Clang instruments in half the time, and the other builds then get a second compiler's warnings.
USUAL = ("cc", "c++")
COMPILERS = {False: USUAL, True: ("clang", "clang++") if shutil.which("clang") else USUAL}
LIMITS = lrc.Limits(max_states=2000)
CPU_SECONDS = 30
READ_AHEAD = "YYFETCH_TOKEN(YYASKING,"
NOTE_WAIT = "probe_wait(yyps->yyasking == YYFAILURE ? 0 : YYQUEUED(yyps->yyqueue));"


@dataclass(frozen=True)
class Trace:
    events: tuple[str, ...]  # see c/probe.c
    status: int
    blocks: int  # that were not freed
    ahead: int  # the most tokens that the lexer was ahead of an action
    waited: int  # the most that one decision read, which shows even if no action follows
    steps: int

    def __str__(self):
        return f"{' '.join(self.events[:150])} -> {self.status}"

    def only(self, *kinds):
        return tuple(event for event in self.events if event.startswith(kinds))

    def without(self, *kinds):
        return (*(event for event in self.events if not event.startswith(kinds)), self.status)

    @property
    def accepted(self):
        return self.status == 0 and not self.only("error:")

    @property
    def first_error(self):
        """Its position, or 0 if that is not known, and its message."""
        _, position, message = (*self.only("error:"), "error:0:")[0].split(":", 2)
        return int(position), message


@dataclass(frozen=True)
class Source:
    text: str  # of the grammar
    code: str
    conflicts: bool  # some are left to yacc's defaults


def generate(text, settings):
    """Raises lrc's errors."""
    options = lrc.Options(optimize=settings.optimize, handles=settings.handles, limits=LIMITS)
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        code = lrc.generate(text, options).source
    return Source(text, code, any("conflict" in str(warning.message) for warning in caught))


class Workshop:
    """A folder to build in."""

    def __init__(self, folder, symbolize=False):
        self.folder = Path(folder)
        self.symbolize = symbolize  # which takes longer than the rest of a case
        self._serials = count()

    def new_path(self, suffix=""):
        return self.folder / f"parser{next(self._serials)}{suffix}"

    def tidy(self):
        for path in self.folder.glob("parser*"):
            path.unlink()

    @cached_property
    def _probe(self):
        path = self.folder / "probe.o"
        subprocess.run(["cc", "-O1", "-c", C / "probe.c", "-o", path], check=True)
        return path

    def bison(self, text):
        grammar = self.new_path(".y")
        grammar.write_text(text)
        output = grammar.with_suffix(".c")
        done = _run(["bison", "-Wnone", "-Wconflicts-sr", "-Wconflicts-rr", "-o", output, grammar])
        assert done.returncode == 0, done.stderr
        return Source(text, output.read_text(), "conflict" in done.stderr)

    def compile(self, source, settings, sanitize, flags):
        path = self.new_path(".cc" if settings.cxx else ".c")
        path.write_text(source.code.replace(READ_AHEAD, f"{NOTE_WAIT} {READ_AHEAD}"))
        flags = [*flags, *(SANITIZE if sanitize else ()), *["-g"] * self.symbolize]
        compiler, output = COMPILERS[sanitize][settings.cxx], path.with_suffix(".o")
        done = _run([compiler, *flags, COUNT_STEPS, f"-I{C}", "-c", path, "-o", output])
        if done.returncode:
            raise Finding(
                "compiling", f"{compiler} {' '.join(flags)}\n{done.stderr[:1500]}", source
            )
        return output

    def link(self, source, objects, cxx, sanitize):
        path = self.new_path()
        flags = SANITIZE if sanitize else ()
        done = _run([COMPILERS[sanitize][cxx], *flags, *objects, self._probe, "-o", path])
        if done.returncode:
            raise Finding("linking", done.stderr[:1500], source)
        return Program(source, objects, path, self.symbolize)


@dataclass(frozen=True)
class Program:
    source: Source
    objects: list[Path]
    path: Path
    symbolize: bool

    def run(self, scripts):
        options = f"detect_leaks=0:symbolize={int(self.symbolize)}"  # the probe counts the blocks
        done = _run(
            [self.path],
            input="".join(script.line() for script in scripts),
            env={**os.environ, "ASAN_OPTIONS": options},
            preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_CPU, (CPU_SECONDS, CPU_SECONDS)),
        )
        lines = [line.split() for line in done.stdout.split("\n")[:-1]]
        if len(lines) < len(scripts):
            detail = f"status {done.returncode}\n{done.stderr[:1800]}"
            raise Finding("crash", detail, self.source, scripts[len(lines)])
        return [Trace(tuple(words[:-5]), *map(int, words[-5:])) for words in lines]


def external_symbols(path):
    """Those that an object file defines."""
    lines = _run(["nm", "-C", "--defined-only", "--extern-only", path]).stdout.splitlines()
    return {line.split(maxsplit=2)[2] for line in lines}


def _run(command, **more):
    return subprocess.run(command, capture_output=True, text=True, errors="replace", **more)
