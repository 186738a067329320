// The API action `ws2815`: a message in, a reply out, both in base64.
#pragma once

#include "esphome/components/api/user_services.h"

namespace esphome::ws2815_node {

class Node;

class MessageAction final : public api::UserServiceDynamic<StringRef> {
 public:
  explicit MessageAction(Node &node) : UserServiceDynamic("ws2815", {"message"}), node_(node) {}

  api::ListEntitiesServicesResponse encode_list_service_response(std::span<char> scratch) override;

 private:
  void execute(uint32_t call_id, bool return_response, StringRef message) override;

  Node &node_;
};

}  // namespace esphome::ws2815_node
