// The output stage: limit, dither, round to 8 bits, order the colours and weigh them, in one pass.
#include "quantizer.h"

namespace ws2815 {
namespace {

// Takes 257 * n to n * 2^24 + n. Thresholds leave the lowest byte free for that stray n, so whole
// levels come out exact, and nothing overflows.
constexpr uint32_t TO_LEVELS = 65281;
constexpr uint32_t FRACTION = 0xFFFF00, ONE_LEVEL = 1 << 24;
// The golden ratio spreads thresholds evenly over any stretch of pixels, however short.
constexpr uint32_t GOLDEN_STEP = 0x9E3700;
constexpr uint32_t GRAINY_BELOW = 32 * ONE_LEVEL;

struct Pass {
  const Light *pixel, *end;
  uint8_t *out;
  uint32_t factor, threshold, threshold_step;
  const uint8_t *order;
};

template <bool SUMS>
uint32_t run(const Pass &pass) {
  const uint32_t factor = pass.factor, step = pass.threshold_step;
  const size_t a = pass.order[0], b = pass.order[1], c = pass.order[2];
  const Light *pixel = pass.pixel, *end = pass.end;
  uint8_t *out = pass.out;
  uint32_t threshold = pass.threshold, load = 0;
  do {
    threshold &= FRACTION;
    const uint32_t first = (pixel->channel[a] * factor + threshold) >> 24;
    const uint32_t second = (pixel->channel[b] * factor + threshold) >> 24;
    const uint32_t third = (pixel->channel[c] * factor + threshold) >> 24;
    out[0] = first;
    out[1] = second;
    out[2] = third;
    load += SUMS ? first + second + third : larger(first, larger(second, third));
    threshold += step;
    out += 3;
  } while (++pixel != end);
  return load;
}

}  // namespace

Quantizer::Quantizer(const OutputSettings &settings, uint32_t scale, uint32_t phase)
    : settings_(settings),
      factor_(TO_LEVELS * scale >> 16),
      threshold_(ONE_LEVEL / 2 + (settings.dither ? phase * (ONE_LEVEL / 4) : 0)),
      threshold_step_(settings.dither ? GOLDEN_STEP : 0) {}

uint32_t Quantizer::write(const Light *pixels, uint8_t *bytes, uint32_t first,
                          uint32_t count) const {
  const Pass pass = {pixels + first,
                     pixels + first + count,
                     bytes + 3 * first,
                     factor_,
                     threshold_ + first * threshold_step_,
                     threshold_step_,
                     COLOR_ORDERS[settings_.order]};
  return settings_.sums_channels ? run<true>(pass) : run<false>(pass);
}

bool Quantizer::is_grainy(const Light *pixels) const {
  if (!settings_.dither) return false;
  for (const Light *pixel = pixels; pixel < pixels + settings_.pixels; pixel++) {
    if (pixel->peak() * factor_ >= GRAINY_BELOW) continue;
    for (const uint32_t channel : pixel->channel) {
      if (channel * factor_ & FRACTION) return true;
    }
  }
  return false;
}

void write_as_rgb(Writer &out, const uint8_t *pixel, uint8_t order) {
  uint8_t rgb[3] = {};
  for (int n = 0; n < 3; n++) rgb[COLOR_ORDERS[order][n]] = pixel[n];
  out.bytes(rgb, sizeof rgb);
}

}  // namespace ws2815
