# An ESP32, with data on GPIO16. Flash it with: esphome run esp32.yaml
substitutions:
  name: ws2815

packages:
  board: !include packages/boards/esp32.yaml
  checkout: !include packages/checkout.yaml
  wifi: !include packages/wifi-secrets.yaml
  # button: !include packages/button.yaml
  # relay: !include packages/relay.yaml
