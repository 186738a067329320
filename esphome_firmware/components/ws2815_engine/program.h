// The block machine: verifies an effect's bytecode and runs it over blocks of pixels.
#pragma once

#include <stddef.h>
#include <stdint.h>

#include "opcodes.h"

namespace ws2815 {

constexpr size_t BLOCK_PIXELS = 32;
constexpr size_t PALETTE_BYTES = 97;

enum class ProgramFault : uint8_t { NONE, VERSION, MALFORMED, TOO_COSTLY };

struct ProgramInfo {
  ProgramFault fault;
  bool uses_time;  // if not, the same inputs always give the same pixels
  uint16_t cost;   // about RV32 instructions a pixel
};

ProgramInfo verify_program(const uint8_t *code, size_t size);

struct ProgramInputs {
  int64_t time;            // seconds x 2^32
  uint16_t intensity;      // 0 to 65535 for 0 to 1
  uint16_t value;          // likewise
  uint16_t colors[3][3];   // red, green and blue of each, as square roots of linear light
  const uint8_t *palette;  // PALETTE_BYTES long; null for a black one
  uint32_t length;         // pixels on the whole line or matrix
  uint16_t width;          // columns of a matrix; 0 on a line
};

// Working memory. Nothing in it outlasts a block, so one serves all programs.
struct BlockRegisters {
  int32_t lanes[BLOCK_REGISTERS][BLOCK_PIXELS]{};
};

// One program in one frame. The code and the palette must outlive its last block.
class ProgramFrame {
 public:
  // Computes all that is the same for every pixel. The code must have passed verify_program.
  void begin(const uint8_t *code, const ProgramInputs &inputs);

  // Gives the pixels numbered first + k * stride (the look's offset included), for k below count,
  // which is 1 to BLOCK_PIXELS. Each is red, green and blue as square roots of linear light.
  void run_block(BlockRegisters &registers, int32_t first, int32_t stride, size_t count,
                 uint16_t (*rgb)[3]) const;

 private:
  const uint8_t *pixel_code_;
  const uint8_t *palette_;
  int64_t time_;
  uint32_t columns_;
  bool matrix_;
  int32_t scalars_[SCALAR_REGISTERS];
};

}  // namespace ws2815
