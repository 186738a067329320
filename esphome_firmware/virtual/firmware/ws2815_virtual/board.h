// The board around a virtual node: its name, port, further outputs, relay and button.
#pragma once

#include "esphome/components/ws2815/node.h"
#include "esphome/core/component.h"

namespace esphome::ws2815_virtual {

class Board final : public Component {
 public:
  explicit Board(ws2815_node::Node *node) : node_(node) {}

  // Applies the environment. Runs after the YAML's settings and before any component's setup.
  void fit_out(uint32_t relay_rise_ms, uint32_t relay_linger_ms);
  void loop() override;

 private:
  ws2815_node::Node *node_;
};

}  // namespace esphome::ws2815_virtual
