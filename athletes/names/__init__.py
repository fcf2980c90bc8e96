"""Sealed names: ciphertext that only a browser with the club's passphrase can read."""
