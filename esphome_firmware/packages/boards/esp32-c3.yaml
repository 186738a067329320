# An ESP32-C3 with one output.
substitutions:
  board_file: esp32-c3.yaml
  data_pin: GPIO4
  button_pin: GPIO3
  relay_pin: GPIO10

packages:
  node: !include ../node.yaml
  wifi: !include ../wifi.yaml

esp32:
  variant: esp32c3

ws2815:
  outputs:
    - pin: ${data_pin}
