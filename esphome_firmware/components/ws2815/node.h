// The ESPHome component: gives the engine its pins, clock, flash and messages.
#pragma once

#include <esp_timer.h>

#include "esphome/components/ws2815_engine/engine.h"
#include "esphome/core/component.h"
#include "esphome/core/defines.h"
#include "esphome/core/gpio.h"
#include "flash.h"
#include "output.h"

#ifdef USE_OTA_STATE_LISTENER
#include "esphome/components/ota/ota_backend.h"
#endif

// Not `esphome::ws2815`: the generated main.cpp could not tell that from the engine's namespace.
namespace esphome::ws2815_node {

class Node final : public Component,
#ifdef USE_OTA_STATE_LISTENER
                   private ota::OTAGlobalStateListener,
#endif
                   private ws2815::Platform {
 public:
  Node(uint8_t major, uint8_t minor, uint8_t patch);

  // These two come before `setup`.
  void add_output(uint8_t gpio, uint16_t capacity, uint16_t rmt_symbols, bool dma);
  void set_relay(GPIOPin *pin, uint32_t rise_ms, uint32_t linger_ms);

  // Ahead of the network, so that the light is back at once after a power cut.
  float get_setup_priority() const override { return setup_priority::HARDWARE; }
  void setup() override;
  void loop() override;
  void dump_config() override;
  void on_shutdown() override { save(); }

  ws2815::Reply handle(const uint8_t *message, size_t size);
  void release_reply() { engine_.release_reply(); }
  void toggle();

 private:
  void run_at(uint64_t due_us);
  void save();
#ifdef USE_OTA_STATE_LISTENER
  void on_ota_global_state(ota::OTAState state, float, uint8_t, ota::OTAComponent *) override {
    if (state == ota::OTA_STARTED) save();
  }
#endif

  uint64_t now_us() override { return esp_timer_get_time(); }
  void *allocate(size_t bytes) override;
  void *borrow(size_t bytes) override;
  void release(void *memory) override;
  uint8_t *buffer(uint8_t output) override { return outputs_[output].buffer(); }
  void configure(uint8_t output, const ws2815::Timing &timing, uint16_t pixels) override {
    outputs_[output].configure(timing, pixels);
  }
  void send(uint8_t output) override { outputs_[output].send(); }
  void switch_relay(bool closed) override { relay_->digital_write(closed); }
  size_t load(uint16_t key, uint8_t *data, size_t room) override {
    return flash_.load(key, data, room);
  }
  bool store(uint16_t key, const uint8_t *data, size_t size) override {
    return flash_.store(key, data, size);
  }

  Output outputs_[ws2815::MAX_OUTPUTS];
  uint8_t output_count_ = 0;
  uint8_t started_count_ = 0;
  GPIOPin *relay_ = nullptr;
  Flash flash_;
  esp_timer_handle_t alarm_ = nullptr;
  uint64_t awake_us_ = 0, due_us_ = 0;
  bool running_ = false;
  ws2815::Engine engine_{*this};
};

}  // namespace esphome::ws2815_node
