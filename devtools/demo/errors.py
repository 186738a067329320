"""The error whose message is meant for the person who started the demo."""


class DemoError(Exception):
    """Says what went wrong, and the way out."""
