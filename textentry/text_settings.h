#pragma once

#include <array>

#include "core/settings.h"

namespace hohoemi {

inline constexpr Setting text_language =
    choice_setting("text.language", "ja en", N_("The language that the user writes in."));
inline constexpr Setting text_layout =
    choice_setting("text.layout", "quick classic", N_("The arrangement of the text panel."));
inline constexpr Setting text_forgive_slips = flag_setting(
    "text.forgive_slips", true, N_("Suggest the intended word even after a neighbouring letter or a left-out mark."));
inline constexpr Setting text_speak_phrases =
    flag_setting("text.speak_phrases", true, N_("Speak a phrase as soon as it is chosen, instead of writing it."));

inline constexpr std::array text_settings{&text_language, &text_layout, &text_forgive_slips, &text_speak_phrases};

}  // namespace hohoemi
