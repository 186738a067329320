// Compiles the installed ESPHome's LED driver, unchanged, against the stand-in.
#include <led_strip_on_host.h>

#define USE_ESP32
#include "esphome/components/esp32_rmt_led_strip/led_strip.cpp"
