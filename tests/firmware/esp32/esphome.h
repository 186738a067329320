// The little of ESPHome, and of the C++ library, that the component uses. The bare RISC-V tool
// chain has neither. The build for a PC checks the same calls against the real headers.
#pragma once

#include <stddef.h>
#include <stdint.h>

#define USE_OTA_STATE_LISTENER

// As on an ESP32, and unlike on a PC: what makes `%u` and std::min() go wrong there.
static_assert(__is_same(uint32_t, unsigned long) && __is_same(size_t, unsigned int));

namespace std {
template <typename T>
const T &min(const T &a, const T &b);
template <typename T>
struct span {};
struct string {
  size_t size() const;
  size_t copy(char *target, size_t count) const;
};
}  // namespace std

[[gnu::format(printf, 2, 3)]] void log_line(const char *tag, const char *format, ...);
#define ESP_LOGE log_line
#define ESP_LOGW log_line
#define ESP_LOGCONFIG log_line
#define LOG_PIN(prefix, pin) log_line(TAG, "%s%p", prefix, static_cast<void *>(pin))
#define LOG_STR(text) text

namespace esphome {

namespace setup_priority {
extern const float HARDWARE;
}

struct Component {
  virtual float get_setup_priority() const;
  virtual void setup();
  virtual void loop();
  virtual void dump_config();
  virtual void on_shutdown();
  void mark_failed();
  bool is_failed() const;
  void status_set_error(const char *message);
};

struct GPIOPin {
  void setup();
  void digital_write(bool value);
};

struct StringRef {
  explicit StringRef(const char *text);
  StringRef(const char *text, size_t size);
  const uint8_t *byte() const;
  size_t size() const;
};

template <typename T>
struct RAMAllocator {
  enum Flags { ALLOC_EXTERNAL = 1, ALLOC_INTERNAL = 2 };
  explicit RAMAllocator(uint8_t flags = 0);
  T *allocate(size_t count);
  void deallocate(T *memory, size_t count);
  size_t get_free_heap_size() const;
};

void arch_feed_wdt();
void wake_loop_threadsafe();
std::string base64_encode(const uint8_t *bytes, size_t size);
size_t base64_decode(const uint8_t *text, size_t length, uint8_t *bytes, size_t room);

namespace api {
namespace enums {
enum SupportsResponseType : uint32_t { SUPPORTS_RESPONSE_STATUS = 100 };
}
struct ListEntitiesServicesResponse {
  enums::SupportsResponseType supports_response;
};
template <typename T>
struct UserServiceDynamic {
  UserServiceDynamic(const char *name, const char *const (&arguments)[1]);
  virtual ListEntitiesServicesResponse encode_list_service_response(std::span<char> scratch);
  virtual void execute(uint32_t call_id, bool return_response, T argument) = 0;
};
struct APIServer {
  void register_user_service(UserServiceDynamic<StringRef> *action);
  void send_action_response(uint32_t call_id, bool success, StringRef message);
  void unregister_active_action_call(uint32_t call_id);
};
extern APIServer *global_api_server;
}  // namespace api

namespace ota {
enum OTAState { OTA_COMPLETED, OTA_STARTED };
struct OTAComponent;
struct OTAGlobalStateListener {
  virtual void on_ota_global_state(OTAState state, float progress, uint8_t error,
                                   OTAComponent *component) = 0;
};
struct OTAGlobalCallback {
  void add_global_state_listener(OTAGlobalStateListener *listener);
};
OTAGlobalCallback *get_global_ota_callback();
}  // namespace ota

namespace light {
struct LightState;
struct ChannelColors {
  static constexpr uint8_t NO_WHITE = 0xFF;
  uint8_t r, g, b, w;
};
class ESPColorView {
 protected:
  uint8_t *red_;
};
}  // namespace light

namespace esp32_rmt_led_strip {
class ESP32RMTLEDStripLightOutput : public Component {
 public:
  void set_pin(uint8_t pin);
  void set_num_leds(uint16_t count);
  void set_rmt_symbols(uint32_t count);
  void set_use_dma(bool use);
  void set_use_psram(bool use);
  void set_channel_colors(light::ChannelColors colors);
  void set_led_params(uint32_t t0h, uint32_t t0l, uint32_t t1h, uint32_t t1l, uint32_t reset_high,
                      uint32_t reset_low);
  void write_state(light::LightState *state);
  light::ESPColorView operator[](int32_t index) const;
};
}  // namespace esp32_rmt_led_strip

}  // namespace esphome
