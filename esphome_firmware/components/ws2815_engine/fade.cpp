// What a layer shows on its way from one look to the next.
#include "fade.h"

#include <string.h>

#include "heap.h"

namespace ws2815 {
namespace {

// Each interrupted crossfade costs another coat, so those past the third are wound up quickly.
constexpr size_t LASTING_STAGES = 3;
constexpr uint32_t WIND_UP_MS = 400;
constexpr int64_t SAME_TIME = int64_t{1} << 30;  // a quarter of a second of effect time

constexpr Ramp held(uint32_t share) { return {0, 0, share, share}; }

Stage stage_of(const Drawing &drawing) {
  Stage stage{drawing, {}, held(WHOLE), held(WHOLE), nullptr};
  if (drawing.is_plain()) {
    // Level and colour glide as one, or their product could bulge on the way.
    const Knobs &knobs = drawing.knobs;
    stage.drawing.knobs = {FULL, {scaled(knobs.colors[0], knobs.level)}, 0, 0, knobs.trim};
  }
  return stage;
}

// Whether they differ only in what can glide.
bool are_alike(const Drawing &a, const Drawing &b, int64_t clock_us) {
  if (a.program != b.program || a.picture != b.picture) return false;
  if (!a.program) return true;
  const int64_t apart = a.tempo.time_at(clock_us) - b.tempo.time_at(clock_us);
  return a.palette == b.palette && a.offset == b.offset && a.length == b.length &&
         a.width == b.width && a.by_wire == b.by_wire &&
         (!a.program->uses_time || (-SAME_TIME < apart && apart < SAME_TIME));
}

void drop_under(Stage &stage, Platform &platform) {
  while (Stage *under = stage.under) {
    stage.under = under->under;
    discard(platform, under);
  }
  stage.weight = held(WHOLE);
}

void replace_with_under(Stage &stage, Platform &platform) {
  Stage *under = stage.under;
  stage = *under;
  discard(platform, under);
}

bool is_black(const Drawing &drawing, const Knobs &knobs) {
  return drawing.is_plain() ? knobs.colors[0].peak() == 0 : knobs.level == 0;
}

}  // namespace

uint32_t Ramp::at(uint64_t time_us) const {
  if (duration_ms == 0 || rests_from(time_us)) return to;
  if (time_us <= start_us) return from;
  return between(from, to, share_of(time_us - start_us, end_us() - start_us));
}

Knobs Stage::knobs_at(uint64_t time_us) const {
  const uint32_t progress = glide.at(time_us);
  const Knobs &from = glides_from;
  Knobs knobs = drawing.knobs;
  if (progress == WHOLE) return knobs;
  knobs.level = level_between(from.level, knobs.level, progress);
  for (int n = 0; n < 3; n++) {
    if (memcmp(&from.colors[n], &knobs.colors[n], sizeof(Light)) == 0) continue;
    knobs.colors[n] = color_between(from.colors[n], knobs.colors[n], progress);
  }
  knobs.intensity = between(from.intensity, knobs.intensity, progress);
  knobs.value = between(from.value, knobs.value, progress);
  knobs.trim = between(from.trim, knobs.trim, progress);
  return knobs;
}

void Fade::show(const Drawing &drawing, const FadeStart &start, uint32_t duration_ms, Stage *&spare,
                Platform &platform) {
  const uint64_t start_us = start.time_us;
  if (!drawing.on) return hide(start_us, duration_ms);
  const uint32_t alpha = alpha_.at(start_us);
  const bool blends = alpha > 0 && duration_ms > 0;
  Stage next = stage_of(drawing);
  if (blends && are_alike(top_.drawing, drawing, start.clock_us)) {
    next.glides_from = top_.knobs_at(start_us);
    next.glide = {start_us, duration_ms, 0, WHOLE};
    next.weight = {start_us, duration_ms, top_.weight.at(start_us), WHOLE};
    next.under = top_.under;
    top_ = next;
  } else if (blends && spare) {
    next.weight = {start_us, duration_ms, 0, WHOLE};
    crossfade(next, start_us, spare, platform);
  } else {
    drop_under(top_, platform);
    top_ = next;
  }
  alpha_ = {start_us, duration_ms, alpha, WHOLE};
  fading_ = true;
}

void Fade::crossfade(const Stage &next, uint64_t start_us, Stage *&spare, Platform &platform) {
  *spare = {top_.drawing, {}, held(WHOLE), held(top_.weight.at(start_us)), top_.under};
  spare->drawing.knobs = top_.knobs_at(start_us);
  top_ = next;
  top_.under = spare;
  spare = nullptr;

  size_t depth = 1;
  for (Stage *stage = &top_; stage && stage->under; stage = stage->under, depth++) {
    const uint32_t weight = stage->weight.at(start_us);
    const uint32_t nearer_end = weight < WHOLE / 2 ? 0 : WHOLE;
    if (depth == MAX_STAGES) {
      nearer_end ? drop_under(*stage, platform) : replace_with_under(*stage, platform);
    } else if (depth >= LASTING_STAGES && stage->weight.rests_from(start_us)) {
      stage->weight = {start_us, WIND_UP_MS, weight, nearer_end};
    }
  }
}

void Fade::hide(uint64_t start_us, uint32_t duration_ms) {
  alpha_ = {start_us, duration_ms, alpha_.at(start_us), 0};
  fading_ = true;
}

bool Fade::advance(uint64_t time_us, Platform &platform) {
  if (!fading_) return is_moving();
  // A ramp that has ended is pinned, so that a frame planned for an earlier time cannot revive it.
  const auto runs = [&](Ramp &ramp) {
    if (ramp.duration_ms == 0 || ramp.rests_from(time_us)) ramp = held(ramp.to);
    return ramp.from != ramp.to;
  };
  fading_ = runs(alpha_);
  if (cover() == Cover::CLEAR) clear(platform);
  for (Stage *stage = &top_; stage; stage = stage->under) {
    while (stage->under && !runs(stage->weight) && stage->weight.to == 0) {
      replace_with_under(*stage, platform);
    }
    if (!runs(stage->weight) && stage->weight.to == WHOLE) drop_under(*stage, platform);
    fading_ |= runs(stage->glide) || stage->under;
  }
  return true;
}

void Fade::clear(Platform &platform) {
  drop_under(top_, platform);
  *this = Fade();
}

bool Fade::is_moving() const { return fading_ || top_.drawing.is_animated(); }

bool Fade::outlasts(uint64_t time_us) const {
  return !alpha_.rests_from(time_us) || !top_.glide.rests_from(time_us) ||
         !top_.weight.rests_from(time_us);
}

Cover Fade::cover() const {
  if (alpha_.from != alpha_.to) return Cover::SHEER;
  return alpha_.to ? Cover::SOLID : Cover::CLEAR;
}

bool Fade::gives_light() const {
  for (const Stage *stage = &top_; stage; stage = stage->under) {
    const bool glides = stage->glide.from != stage->glide.to;
    if (!is_black(stage->drawing, stage->drawing.knobs)) return true;
    if (glides && !is_black(stage->drawing, stage->glides_from)) return true;
  }
  return false;
}

size_t Fade::coats(uint64_t time_us, Coat (&coats)[MAX_STAGES]) const {
  size_t count = 0;
  uint32_t alpha = alpha_.at(time_us);
  for (const Stage *stage = &top_; stage && alpha > 0; stage = stage->under) {
    const uint32_t opacity = between(0, alpha, stage->weight.at(time_us));
    if (opacity > 0) coats[count++] = {stage, opacity};
    if (opacity == WHOLE) break;
    alpha = share_of(alpha - opacity, WHOLE - opacity);
  }
  return count;
}

void Fade::mark_resources() const {
  for (const Stage *stage = &top_; stage; stage = stage->under) stage->drawing.mark_resources();
}

}  // namespace ws2815
