# An ESP32-C6, with data on GPIO2. Flash it with: esphome run esp32-c6.yaml
substitutions:
  name: ws2815

packages:
  board: !include packages/boards/esp32-c6.yaml
  checkout: !include packages/checkout.yaml
  wifi: !include packages/wifi-secrets.yaml
  # button: !include packages/button.yaml
  # relay: !include packages/relay.yaml
