"""The C11 example as a whole program, and a large preprocessed file for it."""

import os
import re
import resource
import shlex
import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path

from lrc.grammar.model import Grammar

EXAMPLES = Path(__file__).parents[2] / "examples"
GRAMMAR = EXAMPLES / "c11" / "c11.y"
GENERATORS = {"lrc": [sys.executable, "-m", "lrc", "gen"], "bison": ["bison"]}

_CC = [*shlex.split(os.environ.get("CC", "cc")), "-O2", f"-I{GRAMMAR.parent}"]
_ONLY_FOR_LRC = re.compile(r"^%define (parse\.recovery|lrc\.).*", re.MULTILINE)
_HAND_WRITTEN = [GRAMMAR.with_name(name) for name in ("lexer.c", "names.c", "main.c")]


def build(generator: str, directory: Path, *, printing: bool = False) -> Path:
    """A printing checker lists the codes of the tokens that its parser reads."""
    directory.mkdir()
    parser, unit, program = (directory / name for name in ("c11.c", "c11.o", "c11"))
    grammar = GRAMMAR
    if generator != "lrc":
        grammar = directory / GRAMMAR.name
        grammar.write_text(_ONLY_FOR_LRC.sub("", GRAMMAR.read_text()))
    _run(*GENERATORS[generator], grammar, "--header", "-o", parser)
    _run(*_CC, *["-Dyylex=printing_yylex"] * printing, "-c", parser, "-o", unit)
    printer = [Path(__file__).with_name("print_tokens.c")] * printing
    _run(*_CC, f"-I{directory}", unit, *_HAND_WRITTEN, *printer, "-o", program)
    return program


def preprocess_examples(directory: Path) -> bytes:
    """All the examples' C, with their generated parsers and the system headers that they use."""
    directory.mkdir()
    units = []
    for grammar in sorted(EXAMPLES.glob("*/*.y")):
        parser = directory / f"{grammar.stem}.c"
        _run(*GENERATORS["lrc"], grammar, "--header", "-o", parser)
        for source in [parser, *sorted(grammar.parent.glob("*.c"))]:
            units.append(_run(*_CC, "-O0", "-E", f"-I{directory}", f"-I{grammar.parent}", source))
    return b"".join(units)


def tokens_of(file: Path, printing_checker: Path, grammar: Grammar) -> list[int]:
    symbols = {grammar.symbols[token].code: token for token in grammar.tokens}
    codes = _run(printing_checker, file).splitlines()[:-2]  # without the end and the verdict
    return [symbols[int(code)] for code in codes]


def best_seconds(programs: Sequence[Path], file: Path, rounds: int) -> list[float]:
    """The CPU time of each program's best run."""
    if len({_run(program, file) for program in programs}) != 1:
        raise SystemExit(f"the checkers disagree on {file}")
    times = [[_seconds(program, file) for program in programs] for _ in range(rounds)]
    return [min(own) for own in zip(*times, strict=True)]


def _seconds(program: Path, file: Path) -> float:
    def spent() -> float:
        usage = resource.getrusage(resource.RUSAGE_CHILDREN)
        return usage.ru_utime + usage.ru_stime

    before = spent()
    _run(program, file)
    return spent() - before


def _run(*command: str | Path) -> bytes:
    done = subprocess.run(command, capture_output=True)
    if done.returncode:
        raise SystemExit(f"{command[0]} failed:\n{done.stderr.decode(errors='replace')}")
    return done.stdout
