"""What the scripts run: the demo, the benchmarks and the pictures in the docs."""
