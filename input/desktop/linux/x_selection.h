#pragma once

#include <chrono>
#include <functional>
#include <map>
#include <memory>
#include <mutex>
#include <optional>
#include <set>
#include <thread>

#include "core/control/action.h"
#include "input/desktop/linux/x_connection.h"

union _XEvent;  // NOLINT(readability-identifier-naming): Xlib's name.

namespace hohoemi {

/// Borrows an X selection for one paste, and gives the user's contents back in all their formats.
///
///   user's contents | text offered ... paste keys ... fetched ... quiet | user's contents, now served by us
///                   ^ saved                           ^ `paste` returns ^ restored
///
/// A program may fetch several times for one paste, hence the quiet time. X keeps no contents itself, so a thread
/// answers for the restored ones until another program takes the selection.
class XSelection {
 public:
  enum class Outcome {
    pasted,
    ignored,  ///< The program is awake, but these keys do not make it paste.
    stalled   ///< The program does not answer. The text stays on offer for a while, in case it wakes.
  };

  /// `name` is CLIPBOARD or PRIMARY.
  explicit XSelection(const char* name);
  XSelection(const XSelection&) = delete;
  XSelection& operator=(const XSelection&) = delete;
  ~XSelection();

  /// Offers the text, calls `press_keys`, and waits until the program of `window` has taken it.
  Outcome paste(const action::Text& text, XId window, const std::function<void()>& press_keys);

  /// Waits until the user's contents are back.
  void settle();

 private:
  using Clock = std::chrono::steady_clock;
  using Contents = std::map<XId, XProperty>;  ///< By format.

  void serve(const std::stop_token& stop);
  bool pump_until(Clock::duration patience, const std::function<bool()>& done);
  void pump();
  void handle(const _XEvent& event);
  void answer(const _XEvent& event);
  bool write_format(XId window, XId property, XId format);

  Contents copy_contents();
  XProperty fetch(XId format, Clock::time_point limit, std::size_t most_bytes);
  void own(Contents contents);
  void restore();
  void finish_loan();
  bool awake(XId window, Clock::duration patience, const std::function<bool()>& fetched);

  std::unique_ptr<XConnection> x_;
  XId selection_;
  XId window_;
  std::mutex mutex_;

  Contents served_;
  std::optional<Contents> saved_;  ///< The user's, while ours are on offer.
  Clock::time_point restore_at_;
  std::set<XId> fetchers_;  ///< The clients that have taken the text on offer.
  unsigned long owned_since_ = 0;

  // What `handle` has seen, for those who wait in `pump_until`.
  unsigned long server_time_ = 0;
  std::optional<bool> converted_;
  XId awaited_format_ = 0;
  bool chunk_arrived_ = false;
  bool ping_answered_ = false;

  std::jthread thread_;
};

}  // namespace hohoemi
