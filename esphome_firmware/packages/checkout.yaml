# For flashing from a copy of the repository: its own component, and the key from secrets.yaml.
substitutions:
  ws2815_source: components

api:
  encryption:
    key: !secret api_key
