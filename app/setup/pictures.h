#pragma once

#include <optional>
#include <string>
#include <vector>

#include "app/setup/form.h"
#include "core/music/hand.h"
#include "core/signal/samples.h"

namespace hohoemi::setup {

Element wordmark();
Element divider();

/// One of the panel's icons on a round badge.
Element badge(std::string icon);

/// A bar filled from `from` to `to`, both 0 to 1.
Element bar(double from, double to, Look look = Look::good);

/// A word on a coloured chip.
Element chip(std::string word, Look look);

/// A motion's name, lit while the motion is recognised.
Element motion_light(std::string name, bool lit);

/// The last five seconds of a channel. `recent` must outlive it.
Element trace(const SampleBlock& recent, int channel, double rate);

enum class Urgency { calm, soon, now };

/// What the user is asked to do, large enough to be read from a bed. `share` of the cue has passed.
/// A `hand` is drawn under the headline, in place of the detail.
Element cue_card(std::string headline, std::string detail, Urgency urgency, std::optional<double> share,
                 std::optional<HandPose> hand = {});

/// The row of the practice game; `lit` is -1 for none.
Element practice_row(int cells, int wanted, int lit, bool pressed);

/// A bar for each day that has a value, the latest on the right.
Element day_chart(std::string title, std::vector<std::optional<double>> days, std::string first_day,
                  std::string last_day);

}  // namespace hohoemi::setup
