// The relay that cuts the strips' supply while all is dark.
#pragma once

#include "platform.h"
#include "shared_clock.h"

namespace ws2815 {

// Without `fit`, the supply is always on.
class Relay {
 public:
  explicit Relay(Platform &platform) : platform_(platform) {}

  void fit(uint32_t rise_ms, uint32_t linger_ms) {
    rise_us_ = uint64_t{rise_ms} * 1000;
    linger_us_ = uint64_t{linger_ms} * 1000;
    is_fitted_ = is_open_ = true;
  }
  void begin() {
    if (is_fitted_) platform_.switch_relay(false);
  }

  bool is_fitted() const { return is_fitted_; }
  bool is_open() const { return is_open_; }
  // When the supply is up, or would be if the relay closed now.
  uint64_t ready_us(uint64_t now_us) const { return is_open_ ? now_us + rise_us_ : ready_us_; }
  uint64_t opens_us() const { return opens_us_; }

  void note_light(uint64_t now_us) {
    opens_us_ = NEVER;
    if (!is_open_) return;
    platform_.switch_relay(true);
    ready_us_ = ready_us(now_us);
    is_open_ = false;
  }
  void note_darkness(uint64_t now_us) {
    if (is_fitted_ && !is_open_ && opens_us_ == NEVER) opens_us_ = now_us + linger_us_;
  }
  void open() {
    platform_.switch_relay(false);
    is_open_ = true;
    opens_us_ = NEVER;
  }

 private:
  Platform &platform_;
  uint64_t rise_us_ = 0, linger_us_ = 0, ready_us_ = 0, opens_us_ = NEVER;
  bool is_fitted_ = false, is_open_ = false;
};

}  // namespace ws2815
