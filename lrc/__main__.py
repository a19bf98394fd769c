"""`python -m lrc` is the `lrc` command."""

from lrc.cli.main import main

main()
