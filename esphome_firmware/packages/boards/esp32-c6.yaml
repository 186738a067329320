# An ESP32-C6 with one output.
substitutions:
  board_file: esp32-c6.yaml
  data_pin: GPIO2
  button_pin: GPIO1
  relay_pin: GPIO3

packages:
  node: !include ../node.yaml
  wifi: !include ../wifi.yaml

esp32:
  variant: esp32c6

ws2815:
  outputs:
    - pin: ${data_pin}
