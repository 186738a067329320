"""The node's firmware on a PC, with simulated strips on its outputs."""
