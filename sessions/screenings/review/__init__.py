"""Staff's corrections of a session's drills."""
