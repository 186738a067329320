"""The wire protocol, and the connection to one node."""
