#include "app/ui/icons.h"

#include <map>

namespace hohoemi {

std::string_view icon_figure(std::string_view name) {
  static const std::map<std::string_view, std::string_view> figures{
      {"up", "M12 21 L12 3 M5 10 L12 3 19 10"},
      {"down", "M12 3 L12 21 M5 14 L12 21 19 14"},
      {"left", "M21 12 L3 12 M10 5 L3 12 10 19"},
      {"right", "M3 12 L21 12 M14 5 L21 12 14 19"},
      {"click", "R5 2 14 20 7 M5 11 L19 11 F M12 2 Q5 2.5 5 9 L5 11 12 11 Z"},
      {"right-click", "R5 2 14 20 7 M5 11 L19 11 F M12 2 Q19 2.5 19 9 L19 11 12 11 Z"},
      {"double-click",
       "R1 2 13 20 6.5 M1 11 L14 11 M17.5 9.5 Q18 7 20.3 7 23 7 23 9.7 23 11.5 17.5 17 L23 17 "
       "F M7.5 2 Q1 2.5 1 9 L1 11 7.5 11 Z"},
      {"middle-click", "R5 2 14 20 7 F R11 6 2 6 1"},
      {"drag", "M2 6 L2 2 6 2 M11 2 L15 2 15 6 M2 11 L2 15 6 15 F M10 10 L22 14.5 16.5 16.5 14.5 22 Z"},
      {"drop", "M12 2 L12 15 M7 10 L12 15 17 10 M3 14 L3 21 21 21 21 14"},
      {"crosshair", "O12 12 7 M12 1 L12 8 M12 16 L12 23 M1 12 L8 12 M16 12 L23 12"},
      {"targets", "R2 3 8 7 1.5 R14 3 8 7 1.5 R2 14 8 7 1.5 F R14 14 8 7 1.5"},
      {"scroll", "M7 7 L12 2 17 7 M7 17 L12 22 17 17 F O12 12 1.5"},
      {"text", "M3 21 L4.5 15 17 2.5 21.5 7 9 19.5 Z M14 5.5 L18.5 10 M14 21 L22 21"},
      {"keyboard",
       "R1 5 22 15 2.5 M8 16 L16 16 M6 10.5 L6.3 10.5 M10 10.5 L10.3 10.5 M14 10.5 L14.3 10.5 M18 10.5 L18.3 10.5"},
      {"window", "R2 4 20 16 2 M2 9 L22 9"},
      {"browser", "O12 12 10 M2 12 L22 12 M12 2 Q3.5 12 12 22 20.5 12 12 2"},
      {"shortcut", "M14 2 L4 14 11 14 10 22 20 10 13 10 Z"},
      {"repeat", "M3 11 Q3 6 8 6 L21 6 M17 2 L21 6 17 10 M21 13 Q21 18 16 18 L3 18 M7 14 L3 18 7 22"},
      {"settings", "M2 5 L22 5 M2 12 L22 12 M2 19 L22 19 F O8 5 1.8 O16 12 1.8 O10 19 1.8"},
      {"rest", "M10 3 Q3 5 3 12 3.6 20.4 12 21 19 21 21 14 15.5 16.5 11.5 12.5 7.5 8.5 10 3 Z"},
      {"call", "M3 18 Q6 15 6 10 6.3 3.5 12 3.5 17.7 3.5 18 10 18 15 21 18 Z M10 21.5 Q12 23 14 21.5 M12 1.5 L12 3"},
      {"back", "M15 4 L7 12 15 20"},
      {"home", "M2 12 L12 3 22 12 M5 10 L5 21 10 21 10 15 14 15 14 21 19 21 19 10"},
      {"send", "M22 2 L2 10 10.5 13.5 14 22 Z M22 2 L10.5 13.5"},
      {"enter", "M21 4 L21 11 Q21 15 17 15 L3 15 M8 10 L3 15 8 20"},
      {"delete", "M8 5 L22 5 22 19 8 19 1.5 12 Z M11.5 9 L17.5 15 M17.5 9 L11.5 15"},
      {"undo", "M8 3 L3 8 8 13 M3 8 L14 8 Q21 8 21 14 21 20 14 20 L9 20"},
      {"speak", "M15 9 Q17.5 12 15 15 M18.5 5 Q25 12 18.5 19 F M2 9.5 L6 9.5 11 5 11 19 6 14.5 2 14.5 Z"},
      {"faster", "M4 5 L11 12 4 19 M13 5 L20 12 13 19"},
      {"slower", "M20 5 L13 12 20 19 M11 5 L4 12 11 19"},
      {"bigger", "O10 10 8 M16 16 L22 22 M6.5 10 L13.5 10 M10 6.5 L10 13.5"},
      {"smaller", "O10 10 8 M16 16 L22 22 M6.5 10 L13.5 10"},
      {"move", "M12 2 L12 22 M2 12 L22 12 M9 5 L12 2 15 5 M9 19 L12 22 15 19 M5 9 L2 12 5 15 M19 9 L22 12 19 15"},
      {"music", "M9 18 L9 5 20 3 20 16 F O6.3 18.3 2.7 O17.3 16.3 2.7"},
      {"lock", "R4 10 16 12 2 M7.5 10 L7.5 7 Q7.5 2 12 2 16.5 2 16.5 7 L16.5 10 M12 15 L12 17"},
      {"check", "M3 13 L9 19 21 5"},
      {"power", "M12 2 L12 11 M7 5.5 Q3 8.5 3 13 3.6 21.4 12 22 20.4 21.4 21 13 21 8.5 17 5.5"},
  };
  const auto found = figures.find(name);
  return found == figures.end() ? std::string_view() : found->second;
}

std::string_view mark_figure(std::string_view label) {
  // The voicing marks stand beside a blank for their kana, which tells ゜ from 。.
  if (label == "゛") return "M2 21 L12 21 F M10 5 L15 13 14 6.5 Z M16 2 L21 10 20 3.5 Z";
  if (label == "゜") return "M2 21 L12 21 O16 7 4.5";
  if (label == "、") return "F M8 13 Q12 15 15 19.5 L14 20.5 Q11.5 16.5 8 13 Z";
  if (label == "。") return "O12 16.5 4";
  if (label == "␣") return "M3 12 L3 18 21 18 21 12";
  return {};
}

}  // namespace hohoemi
