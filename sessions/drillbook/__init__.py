"""A club's own drills, its confirmed examples and its fine-tuned encoders."""
