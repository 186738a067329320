# A WT32-ETH01: an ESP32 with Ethernet in place of Wi-Fi, and one output.
substitutions:
  board_file: esp32-ethernet.yaml
  data_pin: GPIO4
  button_pin: GPIO32
  relay_pin: GPIO33

packages:
  node: !include ../node.yaml

esp32:
  variant: esp32

ethernet:
  type: LAN8720
  mdc_pin: GPIO23
  mdio_pin: GPIO18
  clk:
    pin:
      number: GPIO0
      ignore_strapping_warning: true
    mode: CLK_EXT_IN
  phy_addr: 1
  power_pin: GPIO16

ws2815:
  outputs:
    - pin: ${data_pin}
