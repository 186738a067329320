// The bench puts the definitions of STRIP_PIXELS and STRIP_TIMING_NS ahead of this file.
#include "board.h"

#include <led_strip_on_host.h>

#include <cstdlib>

#include "esphome/components/api/api_server.h"
#include "settings.h"
#include "wire.h"

namespace esphome::stock_strip {

light::AddressableLight *make_driver() {
  auto *driver = new esp32_rmt_led_strip::ESP32RMTLEDStripLightOutput();
  driver->set_pin(16);
  driver->set_num_leds(STRIP_PIXELS);
  driver->set_rmt_symbols(512);
  driver->set_led_params(STRIP_TIMING_NS, 0, 0);
  driver->set_channel_colors({1, 0, 2, light::ChannelColors::NO_WHITE});
  return driver;
}

void connect() {
  const ws2815_virtual::Settings &given = ws2815_virtual::settings();
  setenv("ESPHOME_PREFDIR", given.storage.c_str(), 1);
  ws2815_virtual::connect_wire();
  api::global_api_server->set_port(given.port);
}

}  // namespace esphome::stock_strip
