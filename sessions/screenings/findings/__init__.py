"""Force and pain, whether typed, imported or sent to the API."""
