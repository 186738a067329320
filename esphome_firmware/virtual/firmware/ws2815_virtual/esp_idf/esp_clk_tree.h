// Stand-in for ESP-IDF's clock query.
#pragma once

#include <esp_err.h>
#include <stdint.h>

enum soc_module_clk_t { SOC_MOD_CLK_APB };
enum esp_clk_tree_src_freq_precision_t { ESP_CLK_TREE_SRC_FREQ_PRECISION_CACHED };

inline esp_err_t esp_clk_tree_src_get_freq_hz(soc_module_clk_t, esp_clk_tree_src_freq_precision_t,
                                              uint32_t *hz) {
  *hz = 80'000'000;
  return ESP_OK;
}
