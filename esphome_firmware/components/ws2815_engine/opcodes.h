// The instruction set. Made from effects/opcodes.py by devtools/opcodes_header.py.
#pragma once

#include <stddef.h>
#include <stdint.h>

namespace ws2815 {

constexpr uint8_t BYTECODE_VERSION = 1;
constexpr size_t MAX_PROGRAM_BYTES = 768;
constexpr size_t MAX_PROGRAM_COST = 2000;
constexpr size_t BLOCK_REGISTERS = 24;
constexpr size_t SCALAR_REGISTERS = 128;
constexpr size_t INPUT_REGISTERS = 15;

constexpr size_t ELAPSED_REGISTER = 0;
constexpr size_t INTENSITY_REGISTER = 1;
constexpr size_t VALUE_REGISTER = 2;
constexpr size_t COUNT_REGISTER = 3;
constexpr size_t WIDTH_REGISTER = 4;
constexpr size_t HEIGHT_REGISTER = 5;
constexpr size_t COLORS_REGISTER = 6;

enum class Op : uint8_t {
  OUTPUT_RGB = 0,
  OUTPUT_DIMMED = 1,
  INDEX = 2,
  COLUMN = 3,
  ROW = 4,
  X = 5,
  CLOCK = 6,
  STEADY_CLOCK = 7,
  ADD = 8,
  SUBTRACT = 9,
  MULTIPLY = 10,
  MULTIPLY_ADD = 11,
  SCALE = 12,
  SCALE_ADD = 13,
  DIVIDE = 14,
  DIVIDE_BY_SCALAR = 15,
  MODULO = 16,
  MINIMUM = 17,
  MAXIMUM = 18,
  CLAMP = 19,
  ABSOLUTE = 20,
  DISTANCE = 21,
  FLOOR = 22,
  FRACT = 23,
  FRACT_OF_SUM = 24,
  FRACT_OF_DIFFERENCE = 25,
  LESS = 26,
  AT_MOST = 27,
  EQUAL = 28,
  SELECT = 29,
  MIX = 30,
  SMOOTH = 31,
  SMOOTH_RISE = 32,
  SMOOTH_FALL = 33,
  SQRT = 34,
  EXP2 = 35,
  LOG2 = 36,
  WAVE = 37,
  TRIANGLE = 38,
  ANGLE = 39,
  HYPOT = 40,
  RANDOM1 = 41,
  RANDOM2 = 42,
  RANDOM3 = 43,
  NOISE1 = 44,
  NOISE2 = 45,
  NOISE3 = 46,
  PALETTE = 47,
  HSV = 48,
  OUTPUT_PALETTE = 49,
  OUTPUT_HSV = 50,
};

struct OpShape {
  uint8_t results;
  uint8_t operands;
  uint8_t scalar_mask;
  uint8_t cost;
  bool reads_position;
  bool reads_time;
};

inline constexpr OpShape OP_SHAPES[] = {
    {0, 3, 0, 20, false, false},   // OUTPUT_RGB
    {0, 4, 0, 40, false, false},   // OUTPUT_DIMMED
    {1, 0, 0, 4, true, false},     // INDEX
    {1, 0, 0, 8, true, false},     // COLUMN
    {1, 0, 0, 10, true, false},    // ROW
    {1, 2, 3, 12, true, false},    // X
    {1, 1, 0, 10, false, true},    // CLOCK
    {1, 2, 3, 8, false, true},     // STEADY_CLOCK
    {1, 2, 0, 7, false, false},    // ADD
    {1, 2, 0, 7, false, false},    // SUBTRACT
    {1, 2, 0, 11, false, false},   // MULTIPLY
    {1, 3, 0, 14, false, false},   // MULTIPLY_ADD
    {1, 3, 6, 12, false, false},   // SCALE
    {1, 4, 6, 14, false, false},   // SCALE_ADD
    {1, 2, 0, 30, false, false},   // DIVIDE
    {1, 2, 2, 17, false, false},   // DIVIDE_BY_SCALAR
    {1, 2, 0, 16, false, false},   // MODULO
    {1, 2, 0, 8, false, false},    // MINIMUM
    {1, 2, 0, 8, false, false},    // MAXIMUM
    {1, 3, 0, 11, false, false},   // CLAMP
    {1, 1, 0, 8, false, false},    // ABSOLUTE
    {1, 2, 0, 9, false, false},    // DISTANCE
    {1, 1, 0, 6, false, false},    // FLOOR
    {1, 1, 0, 6, false, false},    // FRACT
    {1, 2, 0, 9, false, false},    // FRACT_OF_SUM
    {1, 2, 0, 9, false, false},    // FRACT_OF_DIFFERENCE
    {1, 2, 0, 9, false, false},    // LESS
    {1, 2, 0, 10, false, false},   // AT_MOST
    {1, 2, 0, 10, false, false},   // EQUAL
    {1, 3, 0, 10, false, false},   // SELECT
    {1, 3, 0, 15, false, false},   // MIX
    {1, 1, 0, 16, false, false},   // SMOOTH
    {1, 3, 3, 25, false, false},   // SMOOTH_RISE
    {1, 3, 3, 26, false, false},   // SMOOTH_FALL
    {1, 1, 0, 40, false, false},   // SQRT
    {1, 1, 0, 25, false, false},   // EXP2
    {1, 1, 0, 40, false, false},   // LOG2
    {1, 1, 0, 26, false, false},   // WAVE
    {1, 1, 0, 9, false, false},    // TRIANGLE
    {1, 2, 0, 44, false, false},   // ANGLE
    {1, 2, 0, 40, false, false},   // HYPOT
    {1, 1, 0, 14, false, false},   // RANDOM1
    {1, 2, 0, 18, false, false},   // RANDOM2
    {1, 3, 0, 22, false, false},   // RANDOM3
    {1, 1, 0, 44, false, false},   // NOISE1
    {1, 2, 0, 92, false, false},   // NOISE2
    {1, 3, 0, 185, false, false},  // NOISE3
    {3, 3, 1, 48, false, false},   // PALETTE
    {3, 3, 0, 40, false, false},   // HSV
    {0, 3, 1, 50, false, false},   // OUTPUT_PALETTE
    {0, 3, 0, 46, false, false},   // OUTPUT_HSV
};

}  // namespace ws2815
