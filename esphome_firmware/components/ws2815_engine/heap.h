// Objects in the platform's memory.
#pragma once

#include "platform.h"

namespace ws2815 {
struct Place {
  void *memory;
};
}  // namespace ws2815

// A freestanding tool chain has no <new>.
inline void *operator new(size_t, ws2815::Place place) { return place.memory; }

namespace ws2815 {

// Null if there is no room. `extra_bytes` follow the object. No destructor is ever run.
template <typename T>
T *create(Platform &platform, size_t extra_bytes = 0) {
  void *memory = platform.allocate(sizeof(T) + extra_bytes);
  return memory ? new (Place{memory}) T() : nullptr;
}

template <typename T>
void discard(Platform &platform, T *&object) {
  if (object) platform.release(object);
  object = nullptr;
}

// Bytes that last as long as a scope.
class Scratch {
 public:
  Scratch(Platform &platform, size_t size)
      : platform_(platform), data_(static_cast<uint8_t *>(platform.borrow(size))) {}
  ~Scratch() { discard(platform_, data_); }
  Scratch(const Scratch &) = delete;
  Scratch &operator=(const Scratch &) = delete;

  uint8_t *data() const { return data_; }

 private:
  Platform &platform_;
  uint8_t *data_;
};

}  // namespace ws2815
