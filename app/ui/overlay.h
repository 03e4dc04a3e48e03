#pragma once

#include <memory>
#include <vector>

#include "core/control/view.h"

namespace hohoemi {

/// The marks over the desktop, in popups that clicks pass through. Needs a Toolkit.
///
/// No window is ever larger than what it draws, unless it can be cut to shape. Each line and each side of a band is a
/// thin popup, which is cheap to move. Targets share one shaped popup, or, under XWayland, get a few thin ones.
class Overlay {
 public:
  Overlay();
  Overlay(const Overlay&) = delete;
  Overlay& operator=(const Overlay&) = delete;
  ~Overlay();

  /// Shows `marks`, in physical pixels, and returns whether a popup has come to the top. `weight` thickens them.
  bool show(const std::vector<Mark>& marks, int weight);

 private:
  class Popup;

  bool shaped_;
  std::vector<Mark> marks_;
  std::unique_ptr<Popup> targets_;
  std::vector<std::unique_ptr<Popup>> thin_;
};

}  // namespace hohoemi
