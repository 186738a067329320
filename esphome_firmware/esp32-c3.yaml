# An ESP32-C3, with data on GPIO4. Flash it with: esphome run esp32-c3.yaml
substitutions:
  name: ws2815

packages:
  board: !include packages/boards/esp32-c3.yaml
  checkout: !include packages/checkout.yaml
  wifi: !include packages/wifi-secrets.yaml
  # button: !include packages/button.yaml
  # relay: !include packages/relay.yaml
