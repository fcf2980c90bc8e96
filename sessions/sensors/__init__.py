"""Which sensor is on which muscle: what the files say, and what a person adds."""
