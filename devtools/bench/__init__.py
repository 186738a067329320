"""The measures behind script/bench."""
