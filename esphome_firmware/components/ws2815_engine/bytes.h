// Little-endian fields at any alignment, and CRC-32.
#pragma once

#include <stddef.h>
#include <stdint.h>

namespace ws2815 {

template <typename T>
constexpr T smaller(T a, T b) {
  return a < b ? a : b;
}

template <typename T>
constexpr T larger(T a, T b) {
  return a < b ? b : a;
}

// As zlib's. Pass an earlier result as `crc` to carry on from it.
uint32_t crc32(const uint8_t *data, size_t size, uint32_t crc = 0);

// Reading past the end gives zeros, and is remembered.
class Reader {
 public:
  Reader(const uint8_t *data, size_t size) : at_(data), left_(size) {}

  uint8_t u8() { return static_cast<uint8_t>(number(1)); }
  uint16_t u16() { return static_cast<uint16_t>(number(2)); }
  uint32_t u32() { return number(4); }
  int64_t i64();
  Reader take(size_t size);

  const uint8_t *data() const { return at_; }
  size_t left() const { return left_; }
  bool ok() const { return ok_; }

 private:
  uint32_t number(size_t size);

  const uint8_t *at_;
  size_t left_;
  bool ok_ = true;
};

// Counts all that is written, and keeps the `room` bytes that follow the first `skip`.
class Writer {
 public:
  Writer(uint8_t *data, size_t room, size_t skip = 0) : data_(data), room_(room), skip_(skip) {}

  void u8(uint8_t value) { number(value, 1); }
  void u16(uint16_t value) { number(value, 2); }
  void u32(uint32_t value) { number(value, 4); }
  void u64(uint64_t value);
  void bytes(const uint8_t *data, size_t size);
  // Appends the CRC-32 of all before it, which must have been kept.
  void seal() { u32(crc32(data_, kept())); }

  size_t size() const { return size_; }
  size_t kept() const { return size_ > skip_ ? smaller(size_ - skip_, room_) : 0; }

 private:
  void number(uint32_t value, size_t size);

  uint8_t *data_;
  size_t room_, skip_, size_ = 0;
};

// Whether the last four bytes are the CRC-32 of the rest.
bool is_sealed(const uint8_t *data, size_t size);

}  // namespace ws2815
