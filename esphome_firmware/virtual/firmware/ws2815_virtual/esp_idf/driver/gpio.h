// Stand-in for ESP-IDF's pin numbers.
#pragma once

enum gpio_num_t : int {};
