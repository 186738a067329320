// Stand-in for the part of ESP-IDF's RMT transmitter that ESPHome's LED driver uses.
#pragma once

#include <driver/gpio.h>
#include <esp_err.h>
#include <stddef.h>
#include <stdint.h>

union rmt_symbol_word_t {
  __extension__ struct {
    uint16_t duration0 : 15;
    uint16_t level0 : 1;
    uint16_t duration1 : 15;
    uint16_t level1 : 1;
  };
  uint32_t val;
};

using rmt_channel_handle_t = struct rmt_channel_t *;
using rmt_encoder_handle_t = struct rmt_encoder_t *;

enum rmt_clock_source_t { RMT_CLK_SRC_DEFAULT };

struct rmt_tx_channel_config_t {
  gpio_num_t gpio_num;
  rmt_clock_source_t clk_src;
  uint32_t resolution_hz;
  size_t mem_block_symbols;
  size_t trans_queue_depth;
  int intr_priority;
  struct {
    uint32_t invert_out : 1;
    uint32_t with_dma : 1;
  } flags;
};

struct rmt_simple_encoder_config_t {
  size_t (*callback)(const void *data, size_t size, size_t symbols_written, size_t symbols_free,
                     rmt_symbol_word_t *symbols, bool *done, void *arg);
  void *arg;
  size_t min_chunk_size;
};

struct rmt_transmit_config_t {
  int loop_count;
};

esp_err_t rmt_new_tx_channel(const rmt_tx_channel_config_t *config, rmt_channel_handle_t *channel);
esp_err_t rmt_new_simple_encoder(const rmt_simple_encoder_config_t *config,
                                 rmt_encoder_handle_t *encoder);
esp_err_t rmt_enable(rmt_channel_handle_t channel);
esp_err_t rmt_transmit(rmt_channel_handle_t channel, rmt_encoder_handle_t encoder,
                       const void *payload, size_t size, const rmt_transmit_config_t *config);
esp_err_t rmt_tx_wait_all_done(rmt_channel_handle_t channel, int timeout_ms);
