// Little-endian fields at any alignment, and CRC-32.
#include "bytes.h"

#include <string.h>

namespace ws2815 {
namespace {

struct NibbleTable {
  uint32_t of[16] = {};
  constexpr NibbleTable() {
    for (uint32_t nibble = 0; nibble < 16; nibble++) {
      uint32_t crc = nibble;
      for (int bit = 0; bit < 4; bit++) crc = crc >> 1 ^ (crc & 1 ? 0xEDB88320 : 0);
      of[nibble] = crc;
    }
  }
};
constexpr NibbleTable CRC_TABLE;

}  // namespace

uint32_t crc32(const uint8_t *data, size_t size, uint32_t crc) {
  crc = ~crc;
  for (size_t i = 0; i < size; i++) {
    crc ^= data[i];
    crc = crc >> 4 ^ CRC_TABLE.of[crc & 15];
    crc = crc >> 4 ^ CRC_TABLE.of[crc & 15];
  }
  return ~crc;
}

bool is_sealed(const uint8_t *data, size_t size) {
  return size >= 4 && Reader(data + size - 4, 4).u32() == crc32(data, size - 4);
}

Reader Reader::take(size_t size) {
  if (size > left_) {
    ok_ = false;
    left_ = size = 0;
  }
  const Reader part(at_, size);
  at_ += size;
  left_ -= size;
  return part;
}

uint32_t Reader::number(size_t size) {
  const Reader field = take(size);
  uint32_t value = 0;
  for (size_t i = field.left_; i-- > 0;) value = value << 8 | field.at_[i];
  return value;
}

int64_t Reader::i64() {
  const uint64_t low = u32(), high = u32();
  return static_cast<int64_t>(high << 32 | low);
}

void Writer::number(uint32_t value, size_t size) {
  for (; size > 0; size--, size_++, value >>= 8) {
    if (size_ >= skip_ && size_ - skip_ < room_) data_[size_ - skip_] = value & 0xFF;
  }
}

void Writer::u64(uint64_t value) {
  u32(static_cast<uint32_t>(value));
  u32(static_cast<uint32_t>(value >> 32));
}

void Writer::bytes(const uint8_t *data, size_t size) {
  const size_t from = larger(size_, skip_), to = smaller(size_ + size, skip_ + room_);
  if (from < to) memcpy(data_ + (from - skip_), data + (from - size_), to - from);
  size_ += size;
}

}  // namespace ws2815
