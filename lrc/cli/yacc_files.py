"""Names the output files as Bison does. A directive in the grammar wins over an option."""

import os
from dataclasses import dataclass

from lrc.cli.yacc_options import Request
from lrc.grammar.file import Settings
from lrc.output import refuse_overwriting

_TO_SOURCE = str.maketrans("yY", "cC")
_TO_HEADER = str.maketrans("cC", "hH")


@dataclass(frozen=True)
class OutputFiles:
    """Those that were not asked for are None."""

    parser: str
    header: str | None
    report: str | None
    graph: str | None
    html: str | None


def name_files(request: Request, settings: Settings) -> OutputFiles:
    values = request.values
    if parser := settings.output_name or values.get("output"):
        stem, extension = os.path.splitext(parser)
        prefix = stem.removesuffix(".tab")
    else:
        prefix, extension = os.path.splitext(os.path.basename(request.grammar))
        if settings.yacc:
            prefix, extension = "y", ".y"
        prefix = settings.file_prefix or values.get("file-prefix") or prefix
        stem = f"{prefix}.tab"
        extension = extension.translate(_TO_SOURCE) or ".c"
        parser = stem + extension

    # An extension without a `c` would give the header the parser's own name.
    for_header = extension.translate(_TO_HEADER)
    header = stem + (".h" if for_header == extension else for_header)
    files = OutputFiles(
        parser,
        header=(settings.header_name or values.get("header") or header)
        if settings.header
        else None,
        report=(values.get("report-file") or f"{prefix}.output")
        if request.report or settings.verbose
        else None,
        graph=(values["graph"] or f"{prefix}.gv") if "graph" in values else None,
        html=(values["html"] or f"{prefix}.html") if "html" in values else None,
    )
    refuse_overwriting({"grammar": request.grammar, **vars(files)})
    return files
