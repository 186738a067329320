# A relay on `relay_pin` that cuts the strip's supply while all is dark.
substitutions:
  relay_inverted: false

ws2815:
  relay:
    pin:
      number: ${relay_pin}
      inverted: ${relay_inverted}
