"""The way back from an injury: its screenings, stages, notes and sign-off."""
