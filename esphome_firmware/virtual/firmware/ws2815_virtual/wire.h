// The socket that carries the node's pins to the simulated strip.
#pragma once

#include <cstdint>
#include <vector>

namespace esphome::ws2815_virtual {

// On the clock of Python's time.monotonic().
uint64_t monotonic_ns();

// From here on the process ends when the other side closes the socket.
void connect_wire();

void report_transmission(uint8_t output, uint32_t resolution_hz, uint64_t start_ns,
                         std::vector<uint32_t> symbols);
void report_relay(bool closed);

}  // namespace esphome::ws2815_virtual
