// The block machine's numbers: 16.16 fixed point, with every function defined for every argument.
#pragma once

#include <stddef.h>
#include <stdint.h>

namespace ws2815::machine {

using Fixed = int32_t;

constexpr Fixed ONE = 1 << 16;
constexpr Fixed LARGEST = 32767 * ONE;

// Sums and products wrap, so that what follows from a clock stays exact when the clock does.
inline Fixed add(Fixed a, Fixed b) { return Fixed(uint32_t(a) + uint32_t(b)); }
inline Fixed subtract(Fixed a, Fixed b) { return Fixed(uint32_t(a) - uint32_t(b)); }
inline Fixed multiply(Fixed a, Fixed b) { return Fixed(int64_t(a) * b >> 16); }

inline uint32_t magnitude(Fixed a) { return a < 0 ? 0 - uint32_t(a) : uint32_t(a); }
inline Fixed minimum(Fixed a, Fixed b) { return a < b ? a : b; }
inline Fixed maximum(Fixed a, Fixed b) { return a > b ? a : b; }
inline Fixed clamp(Fixed a, Fixed low, Fixed high) { return minimum(maximum(a, low), high); }
inline Fixed saturate(uint32_t a) { return a < uint32_t(LARGEST) ? Fixed(a) : LARGEST; }
inline Fixed fract(Fixed a) { return a & (ONE - 1); }
inline Fixed truth(bool holds) { return Fixed(holds) << 16; }

// a * share / 2^32
inline int32_t portion(int32_t a, uint32_t share) { return int32_t(int64_t(a) * share >> 32); }

// A factor of whole + fraction / 2^32: fine enough that 3 * (1 / 3) rounds to exactly 1.
struct Factor {
  int32_t whole;
  int32_t fraction;
};

inline Fixed scale(Fixed a, Factor factor) {
  const int64_t product = int64_t(a) * factor.fraction;
  return Fixed(uint32_t(a) * uint32_t(factor.whole) + uint32_t(product >> 32) +
               (uint32_t(product) >> 31));
}

// Takes a 64-bit division, so it is for once a block. The size must not be 0.
inline Factor reciprocal(uint32_t size, bool negative) {
  const int64_t exact = int64_t(((uint64_t(1) << 48) + size / 2) / size);
  const int64_t wide = negative ? -exact : exact;
  return {int32_t((wide + (int64_t(1) << 31)) >> 32), int32_t(wide)};
}

// part / whole in 32-bit divisions, for part <= whole and whole > 0.
inline uint32_t ratio(uint32_t part, uint32_t whole) {
  if (whole < uint32_t(ONE)) return (part << 16) / whole;
  if (whole >> 24) {
    part >>= 8;
    whole >>= 8;
  }
  const uint32_t upper = (part << 8) / whole;
  return (upper << 8) + (((part << 8) - upper * whole) << 8) / whole;
}

// Saturates. A divisor of 0 counts as the smallest one above it.
inline Fixed divide(Fixed a, Fixed b) {
  const uint32_t dividend = magnitude(a), divisor = b ? magnitude(b) : 1;
  const uint32_t whole = dividend < divisor ? 0 : dividend / divisor;
  const Fixed size = whole >= uint32_t(LARGEST >> 16)
                         ? LARGEST
                         : Fixed((whole << 16) + ratio(dividend - whole * divisor, divisor));
  return (a ^ b) < 0 ? -size : size;
}

// Has the sign of the divisor, as in Python.
inline Fixed modulo(Fixed a, Fixed b) {
  if (b == 0 || b == -1) return 0;
  const Fixed rest = a % b;
  return rest != 0 && (rest ^ b) < 0 ? rest + b : rest;
}

// 3t^2 - 2t^3, for t from 0 to 1.
inline Fixed ease(uint32_t t) { return Fixed(((t * (t >> 1)) >> 15) * (3 * ONE / 2 - t) >> 15); }

inline Fixed triangle(Fixed turns) { return 2 * Fixed(magnitude(int16_t(turns))); }

// The coefficients here and below are least-squares fits, exact at both ends of their range.
inline Fixed wave(Fixed turns) {
  const int32_t u = triangle(turns) - ONE / 2;
  const int32_t square = (u * u + (1 << 14)) >> 15;
  int32_t sum = 2605 - (143 * square >> 15);
  sum = 21166 - (sum * square >> 15);
  sum = 51472 - ((sum * square + (1 << 15) - 1) >> 15);
  return ONE / 2 + (sum * u >> 15);
}

// Coefficients and result have 24 fraction bits, lowest power first; u has 32.
template <int32_t FIRST, int32_t... OTHERS>
inline int32_t polynomial([[maybe_unused]] uint32_t u) {
  if constexpr (sizeof...(OTHERS) == 0) {
    return FIRST;
  } else {
    return FIRST + portion(polynomial<OTHERS...>(u), u);
  }
}

inline Fixed power_of_two(Fixed a) {
  const int32_t whole = a >> 16;
  if (whole >= 15) return LARGEST;
  if (whole < -16) return 0;
  const uint32_t mantissa =
      uint32_t(polynomial<16777216, 11626693, 4052362, 868490, 229671>(uint32_t(a) << 16));
  return saturate(mantissa << 6 >> (14 - whole));
}

inline Fixed binary_logarithm(Fixed a) {
  const uint32_t positive = uint32_t(maximum(a, 1));
  const int zeros = __builtin_clz(positive);
  const uint32_t u = positive << zeros << 1;
  return (15 - zeros) * ONE +
         (polynomial<0, 24189992, -11884513, 6938302, -3208852, 742287>(u) >> 8);
}

// Two Newton steps from a straight line that is within 5 %.
inline Fixed square_root(Fixed a) {
  if (a <= 0) return 0;
  const int pairs = __builtin_clz(uint32_t(a)) / 2;
  const uint32_t scaled = uint32_t(a) << (2 * pairs);
  uint32_t root = 23600 + (scaled >> 16) * 21 / 32;
  root = (root + scaled / root) / 2;
  root = (root + scaled / root) / 2;
  return Fixed(root << 8 >> pairs);
}

// The shorter of two sides over the longer, which must not be 0. Just under 1 at most.
inline uint32_t slope(uint32_t shorter, uint32_t longer) {
  const uint32_t exact = ratio(shorter, longer);
  return exact - (exact >> 16);
}

inline Fixed hypotenuse(Fixed x, Fixed y) {
  const uint32_t a = magnitude(x), b = magnitude(y);
  const uint32_t shorter = a < b ? a : b, longer = a < b ? b : a;
  if (shorter == 0) return saturate(longer);
  const uint32_t r = slope(shorter, longer);
  const uint32_t excess = uint32_t(polynomial<0, 8380619, -2014044, 757543, -174768>(r * r));
  return saturate(longer + uint32_t(uint64_t(longer) * (excess << 8) >> 32));
}

// In turns, from 0 up to 1.
inline Fixed angle(Fixed x, Fixed y) {
  const uint32_t a = magnitude(x), b = magnitude(y);
  if ((a | b) == 0) return 0;
  const uint32_t r = slope(a < b ? a : b, a < b ? b : a);
  Fixed turns = (portion(polynomial<2670177, -873184, 419321, -119162>(r * r), r << 16) + 128) >> 8;
  if (a < b) turns = ONE / 4 - turns;
  if (x < 0) turns = ONE / 2 - turns;
  return fract(y < 0 ? -turns : turns);
}

}  // namespace ws2815::machine
