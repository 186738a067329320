// Chance without state: a hash of whole numbers, and value noise between them.
#pragma once

#include "fixed.h"

namespace ws2815::machine {

// Cells repeat after 2^16, as numbers do, so noise has no seam where a clock wraps.
inline uint32_t cell(Fixed a) { return uint32_t(a) >> 16; }
inline uint32_t next_cell(Fixed a) { return cell(add(a, ONE)); }

inline uint32_t seed(uint32_t x, uint32_t y = 0, uint32_t z = 0) {
  return x * 0x9E3779B1u + y * 0x85EBCA77u + z * 0xC2B2AE3Du + 0x2815u;
}

inline Fixed scramble(uint32_t bits) {
  bits = (bits ^ bits >> 15) * 0x2C1B3C6Du;
  bits = (bits ^ bits >> 13) * 0x297A2D39u;
  return Fixed(bits >> 16);
}

// How far a coordinate has eased across its cell, with 15 fraction bits.
inline int32_t weight(Fixed a) { return ease(uint32_t(fract(a))) >> 1; }

inline Fixed between(Fixed low, Fixed high, int32_t share) {
  return low + ((high - low) * share >> 15);
}

// The noise on one cell's two edges across x, which is the same all along x.
struct Edges {
  Fixed low, high;

  Fixed at(Fixed x) const { return between(low, high, weight(x)); }
};

inline Edges noise_edges(Fixed x) {
  return {scramble(seed(cell(x))), scramble(seed(next_cell(x)))};
}

// One cell's corners in a plane. Neighbouring pixels mostly share them.
struct Square {
  Edges near, far;

  Edges at(Fixed y) const {
    const int32_t share = weight(y);
    return {between(near.low, far.low, share), between(near.high, far.high, share)};
  }
};

inline Square noise_square(Fixed x, Fixed y, uint32_t z_cell) {
  const auto edges = [=](uint32_t y_cell) -> Edges {
    return {scramble(seed(cell(x), y_cell, z_cell)), scramble(seed(next_cell(x), y_cell, z_cell))};
  };
  return {edges(cell(y)), edges(next_cell(y))};
}

struct Cube {
  Square front, back;

  Square at(Fixed z) const {
    const int32_t share = weight(z);
    const auto blend = [share](Edges a, Edges b) -> Edges {
      return {between(a.low, b.low, share), between(a.high, b.high, share)};
    };
    return {blend(front.near, back.near), blend(front.far, back.far)};
  }
};

// Each of these follows a run of points, and redoes only the work that the last point cannot lend.
class Noise1 {
 public:
  explicit Noise1(Fixed first_x) : x_(~first_x) {}

  Fixed operator()(Fixed x, Fixed, Fixed, Fixed) {
    if (cell(x ^ x_)) {
      edges_ = noise_edges(x);
      x_ = x;
    }
    return edges_.at(x);
  }

 private:
  Fixed x_;
  Edges edges_{};
};

class Noise2 {
 public:
  explicit Noise2(Fixed first_x) : x_(~first_x) {}

  Fixed operator()(Fixed x, Fixed y, Fixed, Fixed) {
    if (cell(x ^ x_) || y != y_) {
      if (cell((x ^ x_) | (y ^ y_))) square_ = noise_square(x, y, 0);
      edges_ = square_.at(y);
      x_ = x;
      y_ = y;
    }
    return edges_.at(x);
  }

 private:
  Fixed x_, y_ = 0;
  Square square_{};
  Edges edges_{};
};

class Noise3 {
 public:
  explicit Noise3(Fixed first_x) : x_(~first_x) {}

  Fixed operator()(Fixed x, Fixed y, Fixed z, Fixed) {
    if (cell(x ^ x_) || y != y_ || z != z_) {
      if (cell((x ^ x_) | (y ^ y_)) || z != z_) {
        if (cell((x ^ x_) | (y ^ y_) | (z ^ z_))) {
          cube_ = {noise_square(x, y, cell(z)), noise_square(x, y, next_cell(z))};
        }
        square_ = cube_.at(z);
      }
      edges_ = square_.at(y);
      x_ = x;
      y_ = y;
      z_ = z;
    }
    return edges_.at(x);
  }

 private:
  Fixed x_, y_ = 0, z_ = 0;
  Cube cube_{};
  Square square_{};
  Edges edges_{};
};

}  // namespace ws2815::machine
