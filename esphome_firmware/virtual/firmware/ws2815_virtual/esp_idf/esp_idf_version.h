// The ESP-IDF release that the stand-in follows.
#pragma once

#define ESP_IDF_VERSION_VAL(major, minor, patch) ((major) * 65536 + (minor) * 256 + (patch))
#define ESP_IDF_VERSION ESP_IDF_VERSION_VAL(5, 5, 6)
