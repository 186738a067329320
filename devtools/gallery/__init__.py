"""Films of effects from the real engine, and the gallery in the docs that is made of them."""
