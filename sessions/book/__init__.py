"""What a club teaches Touchline: its own drills, its drill book and its own encoder."""
