// Applies the environment's settings to the firmware, through the calls that YAML would make.
#include "board.h"

#include <atomic>
#include <csignal>
#include <cstdio>
#include <cstdlib>

#include "esphome/components/api/api_server.h"
#include "esphome/core/application.h"
#include "esphome/core/gpio.h"
#include "settings.h"
#include "wire.h"

namespace esphome::ws2815_virtual {
namespace {

constexpr uint8_t FIRST_GPIO = 16;
constexpr uint16_t CAPACITY = 2048;
constexpr uint16_t RMT_SYMBOLS = 128;

class RelayPin final : public GPIOPin {
 public:
  void setup() override { report_relay(closed_); }
  void pin_mode(gpio::Flags) override {}
  gpio::Flags get_flags() const override { return gpio::FLAG_OUTPUT; }
  bool digital_read() override { return closed_; }
  void digital_write(bool closed) override {
    if (closed != closed_) report_relay(closed);
    closed_ = closed;
  }
  size_t dump_summary(char *text, size_t size) const override {
    return std::snprintf(text, size, "wire socket");
  }

 private:
  bool closed_ = false;
};

RelayPin relay;
std::atomic<int> presses;

void press_button(int) {
  presses++;
  wake_loop_threadsafe();
}

}  // namespace

void Board::fit_out(uint32_t relay_rise_ms, uint32_t relay_linger_ms) {
  const Settings &given = settings();
  std::signal(SIGUSR1, press_button);
  // Else ESPHome keeps its own preferences in the user's home.
  setenv("ESPHOME_PREFDIR", given.storage.c_str(), 1);
  connect_wire();
  App.pre_setup(given.name.c_str(), given.name.size(), "", 0);
  api::global_api_server->set_port(given.port);
  for (int n = 1; n < given.outputs; n++) {
    node_->add_output(FIRST_GPIO + n, CAPACITY, RMT_SYMBOLS, false);
  }
  if (given.relay) node_->set_relay(&relay, relay_rise_ms, relay_linger_ms);
}

void Board::loop() {
  for (int n = presses.exchange(0); n > 0; n--) node_->toggle();
}

}  // namespace esphome::ws2815_virtual
