# An ESP32-S2, with data on GPIO16. Flash it with: esphome run esp32-s2.yaml
substitutions:
  name: ws2815

packages:
  board: !include packages/boards/esp32-s2.yaml
  checkout: !include packages/checkout.yaml
  wifi: !include packages/wifi-secrets.yaml
  # button: !include packages/button.yaml
  # relay: !include packages/relay.yaml
