// One data pin, driven by ESPHome's stock RMT LED driver.
#pragma once

#include <stdint.h>

#include "esphome/components/ws2815_engine/platform.h"

namespace esphome::esp32_rmt_led_strip {
class ESP32RMTLEDStripLightOutput;
}

namespace esphome::ws2815_node {

struct OutputConfig {
  uint8_t gpio;
  uint16_t capacity;
  uint16_t rmt_symbols;
  bool dma;
};

class Output {
 public:
  OutputConfig config{};

  // Takes the memory and the RMT channel. Logs the reason if it cannot.
  bool start();
  uint8_t *buffer() const { return buffer_; }
  void configure(const ws2815::Timing &timing, uint16_t pixels);
  void send();

 private:
  esp32_rmt_led_strip::ESP32RMTLEDStripLightOutput *driver_ = nullptr;
  uint8_t *buffer_ = nullptr;
};

}  // namespace esphome::ws2815_node
