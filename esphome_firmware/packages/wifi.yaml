# Wi-Fi, with two ways to give a node another network: over USB, and on its own hotspot.
wifi:
  # Power saving would hold commands back by up to a few hundred milliseconds.
  power_save_mode: none
  reboot_timeout: 0s
  ap:
    # The one secret that every adopted node has. wifi-secrets.yaml sets a password of its own.
    password: !secret wifi_password

captive_portal:

improv_serial:
