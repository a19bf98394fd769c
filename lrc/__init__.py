"""A yacc-compatible parser generator that emits C."""
