// The output stage: limit, dither, round to 8 bits, order the colours and weigh them, in one pass.
#pragma once

#include "protocol.h"

namespace ws2815 {

class Quantizer {
 public:
  // `scale` is the limiter's. `phase` turns the dither pattern, in quarters.
  Quantizer(const OutputSettings &settings, uint32_t scale, uint32_t phase);

  // Writes the bytes of some pixels, and returns the sum of the 8-bit levels that draw current.
  uint32_t write(const Light *pixels, uint8_t *bytes, uint32_t first, uint32_t count) const;

  // Whether any pixel is so dim and so far between levels that dither along the strip shows.
  bool is_grainy(const Light *pixels) const;

 private:
  const OutputSettings &settings_;
  uint32_t factor_, threshold_, threshold_step_;
};

// Copies a pixel's bytes from the wire's order into red, green and blue.
void write_as_rgb(Writer &out, const uint8_t *pixel, uint8_t order);

}  // namespace ws2815
