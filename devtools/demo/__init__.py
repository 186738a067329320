"""The demo: virtual nodes and a real Home Assistant, set up and kept running."""
