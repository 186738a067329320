"""The freestanding engine. `ws2815` loads it; ESPHome copies no subfolder of a component."""
