# What every board has. It names no secret, so that ESPHome's dashboard can adopt it.
substitutions:
  name: ws2815
  friendly_name: WS2815
  repository: OWNER/ws2815
  ws2815_ref: main
  ws2815_source:
    type: git
    url: https://github.com/${repository}
    ref: ${ws2815_ref}
    path: esphome_firmware/components

esphome:
  name: ${name}
  friendly_name: ${friendly_name}
  # One file can then be flashed to several nodes.
  name_add_mac_suffix: true
  project:
    name: ws2815.node
    version: !include ../components/ws2815/version.yaml

external_components:
  - source: ${ws2815_source}
    components: [ws2815, ws2815_engine]

dashboard_import:
  package_import_url: github://${repository}/esphome_firmware/packages/boards/${board_file}@${ws2815_ref}

logger:
  level: INFO

api:
  encryption:
  # The light plays on while Home Assistant is away.
  reboot_timeout: 0s

ota:
  - platform: esphome
    encryption:

ws2815:
  require_secrets: true
