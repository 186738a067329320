# Copy this file to secrets.yaml and fill it in. It does not pass validation as it stands.
wifi_ssid: ""
wifi_password: ""
# Encrypts the API and updates; Home Assistant asks for it. Make one: openssl rand -base64 32
api_key: ""
# For the hotspot that opens when Wi-Fi is out of reach. 8 characters or more.
hotspot_password: ""
