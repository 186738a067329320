// The flash of a PC: a file for each key, replaced whole or not at all, as NVS does it.
#include <nvs.h>

#include <cstring>
#include <filesystem>
#include <fstream>
#include <string>
#include <vector>

#include "settings.h"

namespace {

namespace fs = std::filesystem;

std::vector<std::string> namespaces;  // by handle

fs::path file_of(nvs_handle_t handle, const char *key) {
  return fs::path(esphome::ws2815_virtual::settings().storage) / (namespaces[handle] + "." + key);
}

}  // namespace

esp_err_t nvs_open(const char *name, nvs_open_mode_t, nvs_handle_t *handle) {
  std::error_code error;
  fs::create_directories(esphome::ws2815_virtual::settings().storage, error);
  if (error) return ESP_FAIL;
  *handle = namespaces.size();
  namespaces.emplace_back(name);
  return ESP_OK;
}

esp_err_t nvs_get_blob(nvs_handle_t handle, const char *key, void *value, size_t *length) {
  const fs::path path = file_of(handle, key);
  std::error_code error;
  const size_t size = fs::file_size(path, error);
  if (error) return ESP_ERR_NVS_NOT_FOUND;
  const size_t room = *length;
  *length = size;
  if (value == nullptr) return ESP_OK;
  if (size > room) return ESP_ERR_NVS_INVALID_LENGTH;
  std::ifstream file(path, std::ios::binary);
  return file.read(static_cast<char *>(value), size) ? ESP_OK : ESP_FAIL;
}

esp_err_t nvs_set_blob(nvs_handle_t handle, const char *key, const void *value, size_t length) {
  if (std::strlen(key) >= NVS_KEY_NAME_MAX_SIZE) return ESP_ERR_NVS_KEY_TOO_LONG;
  const fs::path path = file_of(handle, key);
  const fs::path draft = path.string() + ".new";
  std::ofstream file(draft, std::ios::binary);
  file.write(static_cast<const char *>(value), length);
  file.close();
  if (!file) return ESP_FAIL;
  std::error_code error;
  fs::rename(draft, path, error);
  return error ? ESP_FAIL : ESP_OK;
}

esp_err_t nvs_commit(nvs_handle_t) { return ESP_OK; }
