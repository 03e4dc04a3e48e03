#pragma once

#include <chrono>
#include <memory>
#include <string>
#include <tuple>
#include <vector>

#include "input/desktop/linux/glib_pointer.h"

namespace hohoemi {

/// An object on a bus: for AT-SPI, one node of a program's tree.
struct BusObject {
  std::string owner;
  std::string path;

  bool operator<(const BusObject& other) const { return std::tie(owner, path) < std::tie(other.owner, other.path); }
};

struct BusQuestion {
  const char* interface;
  const char* method;
  const char* answer_type;
  std::string arguments = "()";  ///< In GVariant's text form.
};

/// Null if the object refused, has gone, or took too long.
using BusAnswer = GlibPointer<GVariant>;

/// A private connection to the AT-SPI bus. libatspi is not used: it belongs to the main thread, and waits for each
/// answer before it asks the next question. One thread makes and uses a bus.
class AccessibilityBus {
 public:
  /// Null if the desktop has none. With `switch_on`, tells programs that start from now on to expose their trees.
  /// `cancel` may be null; it ends every wait, and must outlive the bus.
  static std::unique_ptr<AccessibilityBus> open(bool switch_on, GCancellable* cancel);

  AccessibilityBus(GlibPointer<GDBusConnection> connection, GCancellable* cancel);
  AccessibilityBus(const AccessibilityBus&) = delete;
  AccessibilityBus& operator=(const AccessibilityBus&) = delete;
  ~AccessibilityBus();

  bool closed() const;

  /// Asks all the objects at once. After one has stayed silent for `patience`, nothing more is asked until `resume`.
  std::vector<BusAnswer> ask(const std::vector<BusObject>& objects, const BusQuestion& question,
                             std::chrono::milliseconds patience = std::chrono::seconds(3));
  BusAnswer ask_one(const BusObject& object, const BusQuestion& question);

  bool stalled() const { return stalled_; }
  void resume() { stalled_ = false; }

  /// The root of each program's tree. Asks none of the programs, and nor does `process_of`, which gives 0 if unknown.
  std::vector<BusObject> programs();
  unsigned long process_of(const BusObject& object);

 private:
  GlibPointer<GDBusConnection> connection_;
  GCancellable* cancel_;
  GlibPointer<GMainContext> context_{g_main_context_new()};
  bool stalled_ = false;
};

inline const BusQuestion children_question{"org.a11y.atspi.Accessible", "GetChildren", "(a(so))"};

/// The objects that an answer of type `(a(so))` lists.
std::vector<BusObject> objects_in(const BusAnswer& answer);

}  // namespace hohoemi
