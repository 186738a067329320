// What the environment says about this virtual node.
#pragma once

#include <netinet/in.h>

#include <array>
#include <cstdint>
#include <string>

namespace esphome::ws2815_virtual {

struct Settings {
  std::string name;
  std::array<uint8_t, 6> mac;
  in_addr address;
  uint16_t port;
  int outputs;
  bool relay;
  std::string storage;
  int wire_fd;
  double uptime_s;
  double drift_ppm;
};

// Read on first use. A bad value ends the process.
const Settings &settings();

[[noreturn]] void die(const std::string &reason);

}  // namespace esphome::ws2815_virtual
