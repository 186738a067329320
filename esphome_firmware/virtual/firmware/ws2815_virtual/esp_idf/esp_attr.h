// Stand-in for ESP-IDF's section attributes, which ESPHome's host platform already defines.
#pragma once
