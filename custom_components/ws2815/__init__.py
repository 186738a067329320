"""WS2815 for Home Assistant: the segments of an LED strip as lights."""
