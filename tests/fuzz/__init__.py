"""Coverage-guided fuzzing of the grammar reader and of each driver."""
