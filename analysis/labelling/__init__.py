"""Stage 1: when the drills happen, which leg does each set, and its repetitions."""
