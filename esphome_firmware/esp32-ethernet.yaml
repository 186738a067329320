# A WT32-ETH01, with data on GPIO4. Flash it with: esphome run esp32-ethernet.yaml
substitutions:
  name: ws2815

packages:
  board: !include packages/boards/esp32-ethernet.yaml
  checkout: !include packages/checkout.yaml
  # button: !include packages/button.yaml
  # relay: !include packages/relay.yaml
