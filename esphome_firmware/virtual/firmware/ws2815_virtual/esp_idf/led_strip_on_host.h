// Declares ESPHome's ESP32 LED driver on a PC.
#pragma once

// All that the driver includes comes first, so that only the driver sees USE_ESP32.
#include "esphome/components/light/addressable_light.h"
#include "esphome/components/light/channel_colors.h"
#include "esphome/core/helpers.h"
#include "esphome/core/log.h"

#define USE_ESP32
#include "esphome/components/esp32_rmt_led_strip/led_strip.h"
#undef USE_ESP32
