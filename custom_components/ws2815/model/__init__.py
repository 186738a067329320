"""What is set up and what each light shows, as frozen data and pure functions."""
