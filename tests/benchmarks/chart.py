"""Draws the race as an SVG bar chart."""

from collections.abc import Iterator, Mapping

_WIDTH, _MARGIN, _BARS_LEFT, _LONGEST_BAR = 680, 20, 150, 380
_ROW, _HEADING = 21, 34
_OURS, _THEIRS = "#1f6fb2", "#b4bac2"


def draw(times: Mapping[str, Mapping[str, float]]) -> str:
    """The times are nanoseconds per token, by workload and then by generator."""
    scale = _LONGEST_BAR / max(time for group in times.values() for time in group.values())
    shapes = [_text(_MARGIN, 28, "Parsing time per token (shorter is faster)", size=16, bold=True)]
    top = 36
    for workload, group in times.items():
        shapes.append(_text(_MARGIN, top + _HEADING - 9, workload, bold=True))
        shapes += _bars(group, top + _HEADING, scale)
        top += _HEADING + _ROW * len(group)
    size = f'width="{_WIDTH}" height="{top + _MARGIN}"'
    return "\n".join(
        [
            f'<svg xmlns="http://www.w3.org/2000/svg" {size} font-family="sans-serif" role="img">',
            f'<rect {size} fill="#fff"/>',
            *shapes,
            "</svg>\n",
        ]
    )


def _bars(group: Mapping[str, float], top: int, scale: float) -> Iterator[str]:
    for row, (generator, time) in enumerate(group.items()):
        y, length, ours = top + row * _ROW, time * scale, generator.startswith("lrc")
        figure = f"{time:.1f} ns"
        if ours and "bison" in group:
            figure += f", {group['bison'] / time:.1f}x Bison's speed"
        yield _text(_MARGIN + 10, y + 12, generator)
        yield (
            f'<rect x="{_BARS_LEFT}" y="{y}" width="{length:.1f}" height="{_ROW - 5}"'
            f' fill="{_OURS if ours else _THEIRS}"/>'
        )
        yield _text(_BARS_LEFT + length + 6, y + 12, figure)


def _text(x: float, y: float, text: str, size: int = 13, bold: bool = False) -> str:
    weight = ' font-weight="bold"' * bold
    return f'<text x="{x:.1f}" y="{y}" font-size="{size}" fill="#222"{weight}>{text}</text>'
