// Frame rate, load, current and charge, as STATUS reports them.
#include "meter.h"

namespace ws2815 {
namespace {

constexpr uint32_t HALF_WINDOW_US = 750000;

}  // namespace

void Meter::advance(uint64_t now_us) {
  const uint64_t passed_us = now_us - totals_.time_us;
  const uint64_t seconds = passed_us / SECOND_US, rest_us = passed_us % SECOND_US;
  totals_.time_us = now_us;
  for (uint8_t n = 0; n < MAX_OUTPUTS; n++) {
    Flow &flow = flows_[n];
    if (flow.current_ua == 0) continue;
    const uint64_t charge_pas = flow.charge_pas + flow.current_ua * rest_us;
    totals_.charge_uas[n] += flow.current_ua * seconds + charge_pas / SECOND_US;
    flow.charge_pas = charge_pas % SECOND_US;
  }
  if (now_us - newer_.time_us < HALF_WINDOW_US) return;
  older_ = newer_;
  newer_ = totals_;
  for (Flow &flow : flows_) {
    flow.earlier_lowest_scale = flow.lowest_scale;
    flow.lowest_scale = flow.scale;
  }
}

void Meter::set_scale(uint8_t output, uint32_t scale) {
  Flow &flow = flows_[output];
  flow.scale = scale;
  flow.lowest_scale = smaller(flow.lowest_scale, scale);
}

void Meter::count_frame(uint8_t outputs, bool was_late) {
  totals_.frames++;
  totals_.late_frames += was_late;
  for (uint8_t n = 0; n < MAX_OUTPUTS; n++) totals_.output_frames[n] += outputs >> n & 1;
}

OutputReading Meter::reading(uint8_t output) const {
  const Flow &flow = flows_[output];
  const uint64_t frames = totals_.output_frames[output] - older_.output_frames[output];
  const uint64_t charge_uas = totals_.charge_uas[output] - older_.charge_uas[output];
  const uint64_t window = window_us();
  return {
      static_cast<uint16_t>(
          smaller<uint64_t>((frames * 10 * SECOND_US + window / 2) / window, FULL)),
      static_cast<uint32_t>((charge_uas * 1000 + window / 2) / window),
      totals_.charge_uas[output] / 1000,
      static_cast<uint16_t>(smaller(smaller(flow.lowest_scale, flow.earlier_lowest_scale), FULL))};
}

uint16_t Meter::load_permille() const {
  return smaller<uint64_t>(uint64_t{totals_.work_us - older_.work_us} * 1000 / window_us(), 1000);
}

bool Meter::is_overloaded() const {
  return (totals_.late_frames - older_.late_frames) * 2 > totals_.frames - older_.frames;
}

}  // namespace ws2815
