# An ESP32 with one output.
substitutions:
  board_file: esp32.yaml
  data_pin: GPIO16
  button_pin: GPIO32
  relay_pin: GPIO33

packages:
  node: !include ../node.yaml
  wifi: !include ../wifi.yaml

esp32:
  variant: esp32

ws2815:
  outputs:
    - pin: ${data_pin}
