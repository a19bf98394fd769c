"""The values of character and string literals, and their canonical spellings."""

import re

_NAMED = dict(zip("abfnrtv\\'\"?", b"\a\b\f\n\r\t\v\\'\"?", strict=True))
_SPELLED = {value: f"\\{letter}" for letter, value in _NAMED.items() if letter not in '"?'}
_PIECE = re.compile(
    r"\\(?:([0-7]{1,3})|(x[0-9A-Fa-f]+|u[0-9A-Fa-f]{4}|U[0-9A-Fa-f]{8})|(.))|[^\\]+", re.DOTALL
)


def literal_bytes(literal: str) -> bytes:
    """What a quoted literal denotes. A `ValueError` says what is wrong with it."""
    value = bytearray()
    for piece in _PIECE.finditer(literal, 1, len(literal) - 1):
        octal, hexadecimal, letter = piece.groups()
        if octal or hexadecimal:
            number = int(octal, 8) if octal else int(hexadecimal[1:], 16)
            if not 0 < number < 256:
                raise ValueError(f"invalid number after \\-escape: {piece[0][1:]}")
            value.append(number)
        elif letter is None:
            value += piece[0].encode("utf-8", "surrogateescape")
        elif letter in _NAMED:
            value.append(_NAMED[letter])
        else:
            raise ValueError(f"invalid character after \\-escape: {letter!r}")
    if 0 in value:
        raise ValueError("invalid null character")
    return bytes(value)


def string_value(literal: str) -> str:
    return literal_bytes(literal).decode("utf-8", "surrogateescape")


def spell_character(code: int) -> str:
    """One spelling for each character, so that `'\\012'` and `'\\n'` are the same token."""
    plain = chr(code) if 32 <= code < 127 else f"\\{code:03o}"
    return f"'{_SPELLED.get(code, plain)}'"
