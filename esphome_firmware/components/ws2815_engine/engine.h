// The engine's public face. All of its methods must be called from one thread.
#pragma once

#include "platform.h"

namespace ws2815 {

constexpr size_t MAX_MESSAGE_BYTES = 16384;
constexpr uint8_t MAX_OUTPUTS = 8;

struct Reply {
  const uint8_t *data;
  size_t size;
};

class Engine {
 public:
  explicit Engine(Platform &platform);
  ~Engine();
  Engine(const Engine &) = delete;
  Engine &operator=(const Engine &) = delete;

  // These three come before `begin`.
  void set_firmware_version(uint8_t major, uint8_t minor, uint8_t patch);
  // False if there are MAX_OUTPUTS already, or the capacity is 0.
  bool add_output(uint8_t gpio, uint16_t capacity);
  // The supply needs `rise_ms` after the relay closes. It opens after `linger_ms` of darkness.
  void set_relay(uint32_t rise_ms, uint32_t linger_ms);

  // Brings back the stored scene. The drivers' buffers must exist by now.
  void begin();

  // Answers any bytes at all. The reply lasts until the next `handle` or `release_reply`.
  Reply handle(const uint8_t *message, size_t size);
  void release_reply();

  // Does a slice of work, and returns the Platform::now_us at which it wants to run next; that is
  // in the past while there is more to do. Calling it early is harmless, and calling it late
  // lowers the frame rate. `handle` and `toggle` make it due at once.
  uint64_t step();

  // The button. If any layer is on, all go off; else those that were on, or all, come on.
  void toggle();

  // Before a shutdown or an update: stores what is unsaved, whatever the flash budget says.
  void save_now();
};

}  // namespace ws2815
