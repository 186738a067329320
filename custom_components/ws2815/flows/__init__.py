"""The dialogs. What they accept is decided in `editing`."""
