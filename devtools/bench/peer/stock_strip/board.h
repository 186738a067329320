// Makes the driver as its YAML would, for the strip and the port that the bench gives it.
#pragma once

#include "esphome/components/light/addressable_light.h"

namespace esphome::stock_strip {

light::AddressableLight *make_driver();
void connect();

}  // namespace esphome::stock_strip
