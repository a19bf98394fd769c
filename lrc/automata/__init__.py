"""The LR constructions, precedence and the list of conflicts."""
