"""ESPHome's own LED driver as a light on a PC, where its own schema refuses to go."""
