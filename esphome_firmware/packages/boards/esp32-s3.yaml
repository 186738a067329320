# An ESP32-S3 with one output, sent by DMA.
substitutions:
  board_file: esp32-s3.yaml
  data_pin: GPIO16
  button_pin: GPIO7
  relay_pin: GPIO5

packages:
  node: !include ../node.yaml
  wifi: !include ../wifi.yaml

esp32:
  variant: esp32s3

ws2815:
  outputs:
    - pin: ${data_pin}
