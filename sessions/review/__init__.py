"""A person's word on a session: which drills it holds, when, and whose it is."""
