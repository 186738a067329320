// Starts the engine and runs it from ESPHome's loop, which sleeps until the next frame is due.
#include "node.h"

#include "esphome/components/api/api_server.h"
#include "esphome/core/helpers.h"
#include "esphome/core/log.h"
#include "esphome/core/wake.h"
#include "message_action.h"

namespace esphome::ws2815_node {
namespace {

const char *const TAG = "ws2815";

// After this much rendering, the API and the other components get a turn.
constexpr uint64_t TURN_US = 2000;

// Waking takes time, in which the wire would idle. So the loop wakes early and keeps turning, for
// this long at most and never for more than a 64th of its sleep.
constexpr uint64_t EARLY_US = 400;

// Left for the network and ESPHome, which restart the chip when they run out. The engine refuses.
constexpr size_t RESERVE_BYTES = 24 * 1024;
// Replies and saves may go lower, so that a full node still answers and keeps its scene.
constexpr size_t LAST_RESERVE_BYTES = 8 * 1024;

using Allocator = RAMAllocator<uint8_t>;

// Internal RAM is faster. PSRAM, where there is any, takes what does not fit.
void *allocate_above(size_t reserve_bytes, size_t bytes) {
  Allocator internal(Allocator::ALLOC_INTERNAL);
  if (internal.get_free_heap_size() >= bytes + reserve_bytes) {
    if (void *memory = internal.allocate(bytes)) return memory;
  }
  return Allocator(Allocator::ALLOC_EXTERNAL).allocate(bytes);
}

}  // namespace

Node::Node(uint8_t major, uint8_t minor, uint8_t patch) {
  engine_.set_firmware_version(major, minor, patch);
}

void Node::add_output(uint8_t gpio, uint16_t capacity, uint16_t rmt_symbols, bool dma) {
  if (output_count_ < ws2815::MAX_OUTPUTS) {
    outputs_[output_count_++].config = {gpio, capacity, rmt_symbols, dma};
  }
}

void Node::set_relay(GPIOPin *pin, uint32_t rise_ms, uint32_t linger_ms) {
  relay_ = pin;
  engine_.set_relay(rise_ms, linger_ms);
}

void Node::setup() {
  if (relay_ != nullptr) {
    // Before the pin becomes an output too, or an inverted relay would click at each boot.
    relay_->digital_write(false);
    relay_->setup();
    relay_->digital_write(false);
  }

  // Outputs are known by their number, so none may move up into the place of one that failed.
  while (started_count_ < output_count_ && outputs_[started_count_].start()) {
    const OutputConfig &config = outputs_[started_count_++].config;
    engine_.add_output(config.gpio, config.capacity);
  }
  if (started_count_ < output_count_) status_set_error(LOG_STR("An output did not start"));

  // ESPHome's own scheduler counts whole milliseconds; the gap between frames is 0.3 ms.
  esp_timer_create_args_t alarm{};
  alarm.callback = [](void *) { wake_loop_threadsafe(); };
  alarm.name = TAG;
  if (started_count_ == 0 || esp_timer_create(&alarm, &alarm_) != ESP_OK) {
    mark_failed();
    return;
  }

  flash_.open();
  engine_.begin();
  running_ = true;
  api::global_api_server->register_user_service(new MessageAction(*this));
#ifdef USE_OTA_STATE_LISTENER
  ota::get_global_ota_callback()->add_global_state_listener(this);
#endif
}

void Node::loop() {
  const uint64_t start_us = now_us();
  if (start_us < awake_us_) return;
  if (start_us < due_us_) return wake_loop_threadsafe();
  uint64_t due_us, end_us;
  do {
    due_us = engine_.step();
    end_us = now_us();
  } while (due_us <= end_us && end_us - start_us < TURN_US);
  run_at(due_us);
}

void Node::run_at(uint64_t due_us) {
  awake_us_ = due_us_ = due_us;
  esp_timer_stop(alarm_);
  if (const uint64_t now = now_us(); due_us > now) {
    awake_us_ -= std::min((due_us - now) / 64, EARLY_US);
    esp_timer_start_once(alarm_, awake_us_ - now);
  } else {
    wake_loop_threadsafe();
  }
}

void Node::dump_config() {
  ESP_LOGCONFIG(TAG, "WS2815 node:");
  for (uint8_t n = 0; n < output_count_; n++) {
    const OutputConfig &config = outputs_[n].config;
    ESP_LOGCONFIG(TAG, "  Output %d: GPIO%u, up to %u pixels, %u RMT symbols%s", n + 1, config.gpio,
                  config.capacity, config.rmt_symbols, config.dma ? " by DMA" : "");
    // An error, since the boards' log level leaves out the other lines.
    if (n >= started_count_) ESP_LOGE(TAG, "Output %d on GPIO%u did not start", n + 1, config.gpio);
  }
  LOG_PIN("  Relay: ", relay_);
}

ws2815::Reply Node::handle(const uint8_t *message, size_t size) {
  const ws2815::Reply reply = engine_.handle(message, size);
  // The light goes first: encrypting and sending the reply can wait for one step.
  run_at(reply.changes_light ? engine_.step() : 0);
  return reply;
}

void Node::toggle() {
  if (!running_) return;
  engine_.toggle();
  run_at(0);
}

void Node::save() {
  if (running_) engine_.save_now();
}

void *Node::allocate(size_t bytes) { return allocate_above(RESERVE_BYTES, bytes); }

void *Node::borrow(size_t bytes) { return allocate_above(LAST_RESERVE_BYTES, bytes); }

void Node::release(void *memory) { Allocator().deallocate(static_cast<uint8_t *>(memory), 0); }

}  // namespace esphome::ws2815_node
