// What a layer shows on its way from one look to the next.
#pragma once

#include "drawing.h"

namespace ws2815 {

// A share that moves evenly, and holds still before and after.
struct Ramp {
  uint64_t start_us;
  uint32_t duration_ms, from, to;

  uint64_t end_us() const { return start_us + uint64_t{duration_ms} * 1000; }
  uint32_t at(uint64_t time_us) const;
  bool rests_from(uint64_t time_us) const { return from == to || time_us >= end_us(); }
};

// One drawing of a crossfade. It covers the stages under it by its weight.
struct Stage {
  Drawing drawing;
  Knobs glides_from;
  Ramp glide, weight;
  Stage *under;

  Knobs knobs_at(uint64_t time_us) const;
};

// One pass of paint over a layer's pixels.
struct Coat {
  const Stage *stage;
  uint32_t opacity;
};

enum class Cover : uint8_t { CLEAR, SHEER, SOLID };

struct FadeStart {
  uint64_t time_us;
  int64_t clock_us;
};

class Fade {
 public:
  static constexpr size_t MAX_STAGES = 8;

  // Sets out from what shows at `start`. A crossfade takes `spare`; without one it is a cut.
  void show(const Drawing &drawing, const FadeStart &start, uint32_t duration_ms, Stage *&spare,
            Platform &platform);
  void hide(uint64_t start_us, uint32_t duration_ms);
  // Drops what no longer shows. True if the picture may differ from that at the last call.
  bool advance(uint64_t time_us, Platform &platform);
  void clear(Platform &platform);

  // As of the last `advance`.
  bool is_moving() const;
  bool outlasts(uint64_t time_us) const;
  Cover cover() const;
  bool gives_light() const;

  // Painted from the last to the first, they give the mix of all stages over what lies below.
  size_t coats(uint64_t time_us, Coat (&coats)[MAX_STAGES]) const;
  void mark_resources() const;

 private:
  void crossfade(const Stage &next, uint64_t start_us, Stage *&spare, Platform &platform);

  Ramp alpha_{};
  Stage top_{};
  bool fading_ = false;
};

}  // namespace ws2815
