// A skeleton of round bones. x runs along the forearm, y towards the thumb, and z out of the palm.
#include "core/music/hand.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

#include "core/strings.h"

namespace hohoemi {
namespace {

struct Place {
  double x = 0;
  double y = 0;
  double z = 0;
};

struct Bone {
  Place from;
  Place to;
  int thickness = 0;
};

/// Bones that share one outline.
using Limb = std::vector<Bone>;

constexpr double degree = std::numbers::pi / 180;

/// Turns the x axis towards the palm.
Place bent(Place p, double angle) {
  return {p.x * std::cos(angle) - p.z * std::sin(angle), p.y, p.x * std::sin(angle) + p.z * std::cos(angle)};
}

/// Turns the thumb towards the viewer.
Place rolled(Place p, double angle) {
  return {p.x, p.y * std::cos(angle) - p.z * std::sin(angle), p.y * std::sin(angle) + p.z * std::cos(angle)};
}

Limb finger(Place knuckle, double length, double splay, double curl) {
  Limb limb;
  double angle = 0;
  for (const double share : {0.45, 0.32, 0.23}) {
    angle += curl;
    const Place step = bent({length * share * std::cos(splay), length * share * std::sin(splay), 0}, angle);
    limb.push_back({knuckle, {knuckle.x + step.x, knuckle.y + step.y, knuckle.z + step.z}, 17});
    knuckle = limb.back().to;
  }
  return limb;
}

/// The palm first.
std::vector<Limb> hand_limbs(double fingers) {
  const double closed = std::max(0.0, fingers);
  const double spread = std::max(0.0, -fingers);
  constexpr std::array lengths{68.0, 84.0, 90.0, 82.0};
  std::vector<Limb> limbs(1);
  for (std::size_t index = 0; index < lengths.size(); ++index) {
    const double side = static_cast<double>(index) - 1.5;
    const Place knuckle{84 - 3 * std::abs(side), 19 * side, 0};
    limbs.front().push_back({{8, 9 * side, 0}, {knuckle.x - 8, 17 * side, 0}, 28});
    limbs.push_back(finger(knuckle, lengths.at(index), side * (1 + 10 * spread) * degree,
                           (14 + 68 * closed - 18 * spread) * degree));
  }
  const Place root{20, 20, 6};
  const Place joint{48 - 8 * spread, 46 + 10 * spread - 6 * closed, 14 - 10 * spread + 16 * closed};
  const Place tip{82 - 24 * spread - 12 * closed, 56 + 32 * spread - 44 * closed, 20 - 16 * spread + 30 * closed};
  limbs.front().push_back({root, joint, 24});
  limbs.push_back({{joint, tip, 19}});
  return limbs;
}

}  // namespace

HandPose hand_pose(std::string_view motion_name, int role, double strength) {
  constexpr std::array<std::string_view, 6> words{"flex 屈曲 掌屈", "exten 伸展 背屈", "fist grasp grip clos 握 グー",
                                                  "open 開 パー",   "pronat 回内",     "supinat 回外"};
  const std::string name = ascii_lower(motion_name);
  const auto named = std::ranges::find_if(words, [&](std::string_view list) {
    return std::ranges::any_of(split(list, ' '),
                               [&](const auto& word) { return name.find(word) != std::string::npos; });
  });
  const auto motion = named != words.end() ? named - words.begin() : std::max(0, role) % std::ssize(words);
  const double angle = (motion % 2 == 0 ? 1 : -1) * std::clamp(strength, 0.0, 1.0);
  return {motion / 2 == 0 ? angle : 0, motion / 2 == 1 ? angle : 0, motion / 2 == 2 ? angle : 0};
}

bool names_hand_motion(std::string_view motion_name) {
  const std::string name = ascii_lower(trim(motion_name));
  const auto is_part = [&name](const std::string& word) { return name.find(word) != std::string::npos; };
  const bool of_hand =
      std::ranges::any_of(split("hand wrist fist grip grasp pronat supinat 手 握 掌屈 背屈 回内 回外", ' '), is_part) ||
      std::ranges::count(split("flex extend 屈曲 伸展 グー パー", ' '), name) > 0;
  const bool tells_joint = hand_pose(name, 0, 1) == hand_pose(name, 1, 1);
  return of_hand && tells_joint;
}

Picture hand_picture(const HandPose& pose) {
  std::vector<Limb> limbs = hand_limbs(pose.fingers);
  const auto move_all = [&limbs](const auto& move) {
    for (Limb& limb : limbs) {
      for (Bone& bone : limb) bone = {move(bone.from), move(bone.to), bone.thickness};
    }
  };
  move_all([&](Place place) { return bent(place, 60 * degree * pose.wrist); });
  for (const double side : {-1.0, 1.0}) limbs.front().push_back({{-170, 12 * side, 0}, {-4, 7 * side, 0}, 38});
  // Seen from above, so that bending the wrist shows as well as turning the arm.
  move_all([&](Place place) { return rolled(place, (42 + 80 * pose.forearm) * degree); });
  std::ranges::stable_sort(limbs, {}, [](const Limb& limb) { return limb.size() > 3 ? 0 : limb.back().to.z; });

  const auto on_picture = [](Place place) {
    return Point{static_cast<int>(std::lround(290 - 0.95 * place.x)),
                 static_cast<int>(std::lround(112 - 0.95 * place.y))};
  };
  Picture picture;
  for (const Limb& limb : limbs) {
    for (const auto& [ink, margin] : {std::pair{Shape::Ink::plain, 3}, {Shape::Ink::skin, -1}}) {
      for (const Bone& bone : limb) {
        picture.push_back(
            {Shape::Kind::stroke, ink, on_picture(bone.from), on_picture(bone.to), bone.thickness + margin});
      }
    }
  }
  return picture;
}

}  // namespace hohoemi
