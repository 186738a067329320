// What each instruction does to a block of pixels.
#include "instruction.h"

#include "noise.h"

// Each loop is a function of its own with no calls in it, even when built for size.
#define WS2815_LOOP __attribute__((noinline, flatten))

namespace ws2815::machine {
namespace {

// Calls a function with all four operands of each pixel. Loads that it ignores compile away.
template <size_t AT_ONCE, typename Function>
inline void sweep(const Instruction &in, Function function) {
  Operand a = in.operands[0], b = in.operands[1], c = in.operands[2], d = in.operands[3];
  Fixed *out = in.results[0];
  const Fixed *const end = out + in.count;
  do {
#pragma GCC unroll 4
    for (size_t k = 0; k < AT_ONCE; k++) out[k] = function(a.at[k], b.at[k], c.at[k], d.at[k]);
    a.at += a.step * AT_ONCE;
    b.at += b.step * AT_ONCE;
    c.at += c.step * AT_ONCE;
    d.at += d.step * AT_ONCE;
    out += AT_ONCE;
  } while (out < end);
}

template <typename Function>
WS2815_LOOP void light(const Instruction &in, Function function) {
  sweep<GROUP>(in, function);
}

template <typename Function>
WS2815_LOOP void heavy(const Instruction &in, Function function) {
  sweep<1>(in, function);
}

template <typename Noise>
WS2815_LOOP void noise(const Instruction &in) {
  sweep<1>(in, Noise(*in.operands[0].at));
}

Fixed scalar(const Instruction &in, size_t place) { return *in.operands[place].at; }

// Gives start + slope * column, or row, with SHIFT bits dropped.
template <bool ROW, int SHIFT>
WS2815_LOOP void position(const Instruction &in, bool matrix, uint32_t start, uint32_t slope) {
  if (!matrix) {
    const uint32_t rise = ROW ? 0 : uint32_t(in.stride) * slope;
    uint32_t next = ROW ? start : start + uint32_t(in.first) * slope;
    return sweep<GROUP>(in, [&](auto...) {
      const uint32_t now = next;
      next += rise;
      return Fixed(now >> SHIFT);
    });
  }
  const uint32_t columns = in.columns;
  const int32_t rest = in.stride % int32_t(columns);
  const uint32_t across = uint32_t(rest) + (rest < 0 ? columns : 0);
  const uint32_t down = uint32_t(in.stride / int32_t(columns) - (rest < 0));
  uint32_t column = uint32_t(in.first) % columns, row = uint32_t(in.first) / columns;
  sweep<1>(in, [&](auto...) {
    const uint32_t now = start + (ROW ? row : column) * slope;
    column += across;
    row += down;
    if (column >= columns) {
      column -= columns;
      row++;
    }
    return Fixed(now >> SHIFT);
  });
}

// The rate is high * 2^32 + low with 48 fraction bits, which keeps it exact for centuries.
Fixed steady_clock(int64_t time, int32_t high, int32_t low) {
  const uint64_t sum = uint64_t(time) * uint64_t(int64_t(high)) + uint64_t((time >> 32) * low) +
                       uint64_t(int64_t(portion(low, uint32_t(time))));
  return Fixed(sum >> 32);
}

WS2815_LOOP void divide_by_scalar(const Instruction &in) {
  const Fixed divisor = scalar(in, 1);
  const uint32_t size = divisor ? magnitude(divisor) : 1;
  const Factor factor = reciprocal(size, divisor < 0);
  const Fixed limit = size <= uint32_t(ONE) ? Fixed(size) * (LARGEST >> 16) : LARGEST;
  sweep<GROUP>(in, [=](Fixed a, auto...) { return scale(clamp(a, -limit, limit), factor); });
}

WS2815_LOOP void smooth_between(const Instruction &in, bool falling) {
  const Fixed start = scalar(in, 0), end = scalar(in, 1);
  const Fixed low = minimum(start, end), high = maximum(start, end);
  const uint32_t span = uint32_t(subtract(high, low));
  const uint64_t per_span = span ? (uint64_t(1) << 48) / span : 0;
  const Fixed before = truth(falling != (end < start)), after = ONE - before;
  sweep<1>(in, [=](Fixed, Fixed, Fixed a, Fixed) {
    if (a <= low) return before;
    if (a >= high) return after;
    const Fixed eased = ease(uint32_t(uint32_t(subtract(a, low)) * per_span >> 32));
    return before ? ONE - eased : eased;
  });
}

struct Channels {
  Fixed red, green, blue;
};

template <typename Function>
WS2815_LOOP void colors(const Instruction &in, Function function) {
  Operand a = in.operands[0], b = in.operands[1], c = in.operands[2];
  Fixed *red = in.results[0], *green = in.results[1], *blue = in.results[2];
  const Fixed *const end = red + in.count;
  do {
    const Channels color = function(*a.at, *b.at, *c.at);
    *red++ = color.red;
    *green++ = color.green;
    *blue++ = color.blue;
    a.at += a.step;
    b.at += b.step;
    c.at += c.step;
  } while (red < end);
}

// The place counts entries, of which there are 32.
inline Channels from_palette(const uint8_t *entries, uint32_t place, Fixed gain) {
  const uint8_t *low = entries + 3 * (place >> 16), *high = place >> 16 == 31 ? entries : low + 3;
  const int32_t share = fract(Fixed(place));
  const auto channel = [=](size_t k) {
    return portion(gain, uint32_t(low[k] * ONE + (high[k] - low[k]) * share) * 257);
  };
  return {channel(0), channel(1), channel(2)};
}

void palette(const Instruction &in) {
  const uint8_t *entries = in.palette + 1;
  const bool cyclic = in.palette[0] & 1;
  if (cyclic) {
    return colors(in, [entries](Fixed position, Fixed gain, Fixed) {
      return from_palette(entries, uint32_t(fract(position)) * 32, gain);
    });
  }
  colors(in, [entries](Fixed position, Fixed gain, Fixed) {
    return from_palette(entries, uint32_t(clamp(position, 0, ONE)) * 31, gain);
  });
}

inline Channels from_hsv(Fixed hue, Fixed saturation, Fixed top) {
  Fixed range = top;
  if (saturation < ONE) range = saturation > 0 ? multiply(top, saturation) : 0;
  const Fixed bottom = top - range;
  const uint32_t sixths = uint32_t(fract(hue)) * 6;
  const Fixed part = portion(range, sixths << 16);
  if (sixths < 3 * ONE) {
    if (sixths < ONE) return {top, bottom + part, bottom};
    if (sixths < 2 * ONE) return {top - part, top, bottom};
    return {bottom, top, bottom + part};
  }
  if (sixths < 4 * ONE) return {bottom, top - part, top};
  if (sixths < 5 * ONE) return {bottom + part, bottom, top};
  return {top, bottom, top - part};
}

inline uint16_t level(Fixed a) { return uint16_t(uint32_t(a) < uint32_t(ONE) ? a : ~a >> 31); }

template <bool DIMMED>
WS2815_LOOP void output(const Instruction &in) {
  Operand red = in.operands[0], green = in.operands[1], blue = in.operands[2];
  Operand gain = in.operands[3];
  uint16_t (*out)[3] = in.rgb;
  const uint16_t (*const end)[3] = out + in.count;
  do {
    const auto channel = [&](Operand &operand) {
      const Fixed a = *operand.at;
      operand.at += operand.step;
      return level(DIMMED ? multiply(a, *gain.at) : a);
    };
    (*out)[0] = channel(red);
    (*out)[1] = channel(green);
    (*out)[2] = channel(blue);
    gain.at += gain.step;
  } while (++out < end);
}

}  // namespace

void execute(Op op, const Instruction &in) {
  using F = Fixed;
  switch (op) {
    case Op::OUTPUT:
      return output<false>(in);
    case Op::OUTPUT_DIMMED:
      return output<true>(in);
    case Op::INDEX:
      return position<false, 0>(in, false, 0, ONE);
    case Op::COLUMN:
      return position<false, 0>(in, in.matrix, 0, ONE);
    case Op::ROW:
      return position<true, 0>(in, in.matrix, 0, ONE);
    case Op::X: {
      const uint32_t slope = UINT32_MAX / in.columns;
      return position<false, 16>(in, in.matrix, slope / 2 + ONE / 2, slope);
    }
    case Op::CLOCK:
      return light(in, [time = in.time](F rate, auto...) {
        return add(F(uint32_t(time >> 32) * uint32_t(rate)), portion(rate, uint32_t(time)));
      });
    case Op::STEADY_CLOCK:
      return light(
          in, [now = steady_clock(in.time, scalar(in, 0), scalar(in, 1))](auto...) { return now; });
    case Op::ADD:
      return light(in, [](F a, F b, auto...) { return add(a, b); });
    case Op::SUBTRACT:
      return light(in, [](F a, F b, auto...) { return subtract(a, b); });
    case Op::MULTIPLY:
      return light(in, [](F a, F b, auto...) { return multiply(a, b); });
    case Op::MULTIPLY_ADD:
      return light(in, [](F a, F b, F c, F) { return add(multiply(a, b), c); });
    case Op::SCALE:
      return light(
          in, [by = Factor{scalar(in, 1), scalar(in, 2)}](F a, auto...) { return scale(a, by); });
    case Op::SCALE_ADD:
      return light(in, [by = Factor{scalar(in, 1), scalar(in, 2)}](F a, F, F, F d) {
        return add(scale(a, by), d);
      });
    case Op::DIVIDE:
      return heavy(in, [](F a, F b, auto...) { return divide(a, b); });
    case Op::DIVIDE_BY_SCALAR:
      return divide_by_scalar(in);
    case Op::MODULO:
      return heavy(in, [](F a, F b, auto...) { return modulo(a, b); });
    case Op::MINIMUM:
      return light(in, [](F a, F b, auto...) { return minimum(a, b); });
    case Op::MAXIMUM:
      return light(in, [](F a, F b, auto...) { return maximum(a, b); });
    case Op::CLAMP:
      return light(in, [](F a, F low, F high, F) { return clamp(a, low, high); });
    case Op::ABSOLUTE:
      return light(in, [](F a, auto...) { return F(magnitude(a)); });
    case Op::DISTANCE:
      return light(in, [](F a, F b, auto...) { return F(magnitude(subtract(a, b))); });
    case Op::FLOOR:
      return light(in, [](F a, auto...) { return a & -ONE; });
    case Op::FRACT:
      return light(in, [](F a, auto...) { return fract(a); });
    case Op::FRACT_OF_SUM:
      return light(in, [](F a, F b, auto...) { return fract(add(a, b)); });
    case Op::FRACT_OF_DIFFERENCE:
      return light(in, [](F a, F b, auto...) { return fract(subtract(a, b)); });
    case Op::LESS:
      return light(in, [](F a, F b, auto...) { return truth(a < b); });
    case Op::AT_MOST:
      return light(in, [](F a, F b, auto...) { return truth(a <= b); });
    case Op::EQUAL:
      return light(in, [](F a, F b, auto...) { return truth(a == b); });
    case Op::SELECT:
      return light(in, [](F test, F a, F b, F) { return test ? a : b; });
    case Op::MIX:
      return light(in, [](F a, F b, F t, F) { return add(a, multiply(subtract(b, a), t)); });
    case Op::SMOOTH:
      return light(in, [](F a, auto...) { return a <= 0 ? 0 : a >= ONE ? ONE : ease(a); });
    case Op::SMOOTH_RISE:
      return smooth_between(in, false);
    case Op::SMOOTH_FALL:
      return smooth_between(in, true);
    case Op::SQRT:
      return heavy(in, [](F a, auto...) { return square_root(a); });
    case Op::EXP2:
      return heavy(in, [](F a, auto...) { return power_of_two(a); });
    case Op::LOG2:
      return heavy(in, [](F a, auto...) { return binary_logarithm(a); });
    case Op::WAVE:
      return light(in, [](F a, auto...) { return wave(a); });
    case Op::TRIANGLE:
      return light(in, [](F a, auto...) { return triangle(a); });
    case Op::ANGLE:
      return heavy(in, [](F x, F y, auto...) { return angle(x, y); });
    case Op::HYPOT:
      return heavy(in, [](F x, F y, auto...) { return hypotenuse(x, y); });
    case Op::RANDOM1:
      return light(in, [](F a, auto...) { return scramble(seed(cell(a))); });
    case Op::RANDOM2:
      return light(in, [](F a, F b, auto...) { return scramble(seed(cell(a), cell(b))); });
    case Op::RANDOM3:
      return light(in, [](F a, F b, F c, F) { return scramble(seed(cell(a), cell(b), cell(c))); });
    case Op::NOISE1:
      return noise<Noise1>(in);
    case Op::NOISE2:
      return noise<Noise2>(in);
    case Op::NOISE3:
      return noise<Noise3>(in);
    case Op::PALETTE:
      return palette(in);
    case Op::HSV:
      return colors(in, [](F hue, F saturation, F top) { return from_hsv(hue, saturation, top); });
  }
}

}  // namespace ws2815::machine
