# The network and the hotspot's password, from secrets.yaml.
wifi:
  ssid: !secret wifi_ssid
  password: !secret wifi_password
  ap:
    password: !secret hotspot_password
