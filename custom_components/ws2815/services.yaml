set_look:
  target: &lights
    entity:
      integration: ws2815
      domain: light
  fields: &look
    effect:
      example: Comet
      selector:
        text:
    rgb_color: &color
      example: "[255, 128, 0]"
      selector:
        color_rgb:
    color_temp_kelvin: &kelvin
      selector:
        color_temp: { unit: kelvin, min: 1900, max: 6500 }
    second_color: *color
    third_color: *color
    palette:
      example: Ocean
      selector:
        text:
    speed: &percent
      selector:
        number: { min: 0, max: 100, unit_of_measurement: "%" }
    intensity: *percent
    brightness_pct: *percent
    transition: &transition
      selector:
        number: { min: 0, max: 6553, step: any, mode: box, unit_of_measurement: s }

alert:
  target: *lights
  fields:
    <<: *look
    duration:
      default: 5
      selector:
        number: { min: 0, max: 86400, step: any, mode: box, unit_of_measurement: s }

show_progress:
  target: *lights
  fields:
    value:
      required: true
      example: 40
      selector: &any_number
        number: { step: any, mode: box }
    min:
      default: 0
      selector: *any_number
    max:
      default: 100
      selector: *any_number
    rgb_color: *color
    color_temp_kelvin: *kelvin
    second_color: *color
    brightness_pct: *percent
    transition: *transition

set_pixels:
  target: *lights
  fields:
    pixels:
      required: true
      example: '{"1-10": "red", "15, 20-25": [0, 0, 255]}'
      selector:
        object:
    background: *color
    brightness_pct: *percent
    transition: *transition

save_look:
  target: *lights
  fields:
    name:
      required: true
      example: Film night
      selector:
        text:
    with_brightness:
      default: false
      selector:
        boolean:

plan_power:
  fields:
    chip:
      required: true
      default: ws2815
      selector:
        select:
          translation_key: chip
          options: [ws2815, ws2815f, ws2815_mini, ws2815_witop, ws2812]
    length_m:
      required: true
      default: 5
      selector:
        number: { min: 0.01, max: 1000, step: any, mode: box, unit_of_measurement: m }
    pixels_per_m:
      required: true
      default: 60
      selector:
        number: { min: 1, max: 1000, step: any, mode: box }
    feeds_m:
      example: "[0, 5]"
      selector:
        text:
          multiple: true
    ohms_per_m:
      default: 0.25
      selector:
        number: { min: 0.01, max: 10, step: any, mode: box, unit_of_measurement: Ω/m }
    cable_m:
      default: 1
      selector:
        number: { min: 0, max: 100, step: any, mode: box, unit_of_measurement: m }
    brightness:
      default: 255
      selector:
        number: { min: 1, max: 255 }
