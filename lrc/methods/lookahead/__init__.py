"""Finite automata that read on at a conflict: XLR, LR(k), and XLR with more left context."""
