#pragma once

#include <stdexcept>

namespace hohoemi {

/// A failure that a person can act on. The message is translated, and names the thing, the cause and the cure.
class Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

}  // namespace hohoemi
