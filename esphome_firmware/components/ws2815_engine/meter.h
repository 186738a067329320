// Frame rate, load, current and charge, as STATUS reports them.
#pragma once

#include "protocol.h"
#include "shared_clock.h"

namespace ws2815 {

struct OutputReading {
  uint16_t fps_x10;
  uint32_t current_ma;
  uint64_t charge_mas;
  uint16_t lowest_scale;
};

class Meter {
 public:
  // Comes before any other call that is about `now_us`.
  void advance(uint64_t now_us);
  void set_current(uint8_t output, uint64_t current_ua) { flows_[output].current_ua = current_ua; }
  void set_scale(uint8_t output, uint32_t scale);
  void count_frame(uint8_t outputs, bool was_late);
  void count_work(uint32_t work_us) { totals_.work_us += work_us; }

  // Over the last 0.75 to 1.5 seconds.
  OutputReading reading(uint8_t output) const;
  uint16_t load_permille() const;
  bool is_overloaded() const;

 private:
  // Only differences are used, so the 32-bit ones may wrap.
  struct Totals {
    uint64_t time_us, charge_uas[MAX_OUTPUTS];
    uint32_t work_us, frames, late_frames, output_frames[MAX_OUTPUTS];
  };
  struct Flow {
    uint64_t current_ua = 0;
    uint32_t charge_pas = 0;  // what is left over from whole microampere-seconds
    uint32_t scale = WHOLE, lowest_scale = WHOLE, earlier_lowest_scale = WHOLE;
  };

  uint64_t window_us() const { return larger<uint64_t>(totals_.time_us - older_.time_us, 1); }

  Totals totals_{}, newer_{}, older_{};
  Flow flows_[MAX_OUTPUTS];
};

}  // namespace ws2815
