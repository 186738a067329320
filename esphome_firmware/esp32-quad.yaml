# An ESP32, with data on GPIO16 to GPIO19. Flash it with: esphome run esp32-quad.yaml
substitutions:
  name: ws2815

packages:
  board: !include packages/boards/esp32-quad.yaml
  checkout: !include packages/checkout.yaml
  wifi: !include packages/wifi-secrets.yaml
  # button: !include packages/button.yaml
  # relay: !include packages/relay.yaml
