"""Passwords, second factors, single sign-on and the idle time-out, on django-allauth."""
