// The loops that take an instruction over the pixels of a block.
#pragma once

#include "instruction.h"

// Each loop is a function of its own with no calls in it, even when built for size.
#define WS2815_LOOP __attribute__((noinline, flatten))

namespace ws2815::machine {

// Steps through an operand. One that is known to be a scalar is read only once.
template <bool SCALAR>
class Cursor {
 public:
  explicit Cursor(Operand operand) : operand_(operand), first_(*operand.at) {}
  Fixed operator[](size_t k) const { return SCALAR ? first_ : operand_.at[k]; }
  void advance(size_t pixels) { operand_.at += operand_.step * pixels; }

 private:
  Operand operand_;
  Fixed first_;
};

// Calls a function with all four operands of each pixel. Loads that it ignores compile away.
// SCALARS has a bit for each operand that is known to be a scalar.
template <size_t AT_ONCE, unsigned SCALARS = 0, typename Out, typename Function>
inline void sweep_into(Out *out, const Instruction &in, Function function) {
  Cursor<(SCALARS & 1) != 0> a(in.operands[0]);
  Cursor<(SCALARS & 2) != 0> b(in.operands[1]);
  Cursor<(SCALARS & 4) != 0> c(in.operands[2]);
  Cursor<(SCALARS & 8) != 0> d(in.operands[3]);
  const Out *const end = out + in.count;
  do {
#pragma GCC unroll 4
    for (size_t k = 0; k < AT_ONCE; k++) function(out[k], a[k], b[k], c[k], d[k]);
    a.advance(AT_ONCE);
    b.advance(AT_ONCE);
    c.advance(AT_ONCE);
    d.advance(AT_ONCE);
    out += AT_ONCE;
  } while (out < end);
}

template <size_t AT_ONCE, unsigned SCALARS = 0, typename Function>
inline void sweep(const Instruction &in, Function function) {
  sweep_into<AT_ONCE, SCALARS>(in.results[0], in,
                               [&](Fixed &out, auto... operands) { out = function(operands...); });
}

// OFTEN_SCALAR marks operands that are scalars so often in the library as to earn a second loop.
template <unsigned OFTEN_SCALAR = 0, typename Function>
WS2815_LOOP void light(const Instruction &in, Function function) {
  const auto varies = [&](size_t k) { return OFTEN_SCALAR >> k & 1 ? in.operands[k].step : 0; };
  if (OFTEN_SCALAR && !(varies(0) | varies(1) | varies(2) | varies(3))) {
    return sweep<GROUP, OFTEN_SCALAR>(in, function);
  }
  sweep<GROUP>(in, function);
}

template <typename Function>
WS2815_LOOP void heavy(const Instruction &in, Function function) {
  sweep<1>(in, function);
}

}  // namespace ws2815::machine
