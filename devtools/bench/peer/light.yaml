# A stock ESPHome addressable light for a PC, built as the virtual node is.
esphome:
  name: stock-light
  build_flags: [-O2]

external_components:
  - source: .

host:

logger:
  level: INFO

api:
  reboot_timeout: 0s
  max_connections: 5
  max_send_queue: 8

light:
  - platform: stock_strip
    name: Strip
    default_transition_length: 0s
    effects:
      - addressable_rainbow:
