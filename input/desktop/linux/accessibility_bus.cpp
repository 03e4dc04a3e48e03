#include "input/desktop/linux/accessibility_bus.h"

#include <fmt/core.h>

#include <cstdlib>

namespace hohoemi {
namespace {

/// Enough to keep a program busy, and few enough that the last does not time out in the queue.
constexpr std::size_t most_open_questions = 32;

GlibPointer<GDBusConnection> connect_to_bus(const char* address, GCancellable* cancel) {
  if (address == nullptr) return nullptr;
  const auto flags = static_cast<GDBusConnectionFlags>(G_DBUS_CONNECTION_FLAGS_AUTHENTICATION_CLIENT |
                                                       G_DBUS_CONNECTION_FLAGS_MESSAGE_BUS_CONNECTION);
  return GlibPointer<GDBusConnection>(g_dbus_connection_new_for_address_sync(address, flags, nullptr, cancel, nullptr));
}

struct OpenQuestion {
  BusAnswer* answer;
  std::size_t* open;
  bool* stalled;
};

void take_answer(GObject* connection, GAsyncResult* result, void* data) {
  const auto& question = *static_cast<OpenQuestion*>(data);
  GError* raised = nullptr;
  question.answer->reset(g_dbus_connection_call_finish(G_DBUS_CONNECTION(connection), result, &raised));
  const GlibPointer<GError> failure(raised);
  for (const int code : {G_IO_ERROR_TIMED_OUT, G_IO_ERROR_CANCELLED, G_IO_ERROR_CLOSED}) {
    if (g_error_matches(raised, G_IO_ERROR, code) != FALSE) *question.stalled = true;
  }
  --*question.open;
}

}  // namespace

std::unique_ptr<AccessibilityBus> AccessibilityBus::open(bool switch_on, GCancellable* cancel) {
  const GlibPointer<char> session_address(g_dbus_address_get_for_bus_sync(G_BUS_TYPE_SESSION, cancel, nullptr));
  auto to_session = connect_to_bus(session_address.get(), cancel);
  if (!to_session) return nullptr;
  AccessibilityBus session(std::move(to_session), cancel);
  const BusObject launcher{"org.a11y.Bus", "/org/a11y/bus"};
  const BusAnswer told = session.ask_one(launcher, {"org.a11y.Bus", "GetAddress", "(s)"});
  if (switch_on) {
    session.ask_one(launcher,
                    {"org.freedesktop.DBus.Properties", "Set", "()", "('org.a11y.Status','IsEnabled',<true>)"});
  }
  const char* address = std::getenv("AT_SPI_BUS_ADDRESS");
  if (address == nullptr && told) g_variant_get(told.get(), "(&s)", &address);
  auto connection = connect_to_bus(address, cancel);
  return connection ? std::make_unique<AccessibilityBus>(std::move(connection), cancel) : nullptr;
}

AccessibilityBus::AccessibilityBus(GlibPointer<GDBusConnection> connection, GCancellable* cancel)
    : connection_(std::move(connection)), cancel_(cancel) {}

AccessibilityBus::~AccessibilityBus() { g_dbus_connection_close_sync(connection_.get(), cancel_, nullptr); }

bool AccessibilityBus::closed() const { return g_dbus_connection_is_closed(connection_.get()) != FALSE; }

std::vector<BusAnswer> AccessibilityBus::ask(const std::vector<BusObject>& objects, const BusQuestion& question,
                                             std::chrono::milliseconds patience) {
  const GlibPointer<GVariant> arguments(
      g_variant_parse(nullptr, question.arguments.c_str(), nullptr, nullptr, nullptr));
  std::vector<BusAnswer> answers(objects.size());
  std::vector<OpenQuestion> questions(objects.size());
  std::size_t open = 0;
  g_main_context_push_thread_default(context_.get());
  for (std::size_t i = 0; i < objects.size() && !stalled_; ++i) {
    if (g_dbus_is_name(objects[i].owner.c_str()) == FALSE) continue;
    questions[i] = {&answers[i], &open, &stalled_};
    ++open;
    g_dbus_connection_call(connection_.get(), objects[i].owner.c_str(), objects[i].path.c_str(), question.interface,
                           question.method, arguments.get(), G_VARIANT_TYPE(question.answer_type),
                           G_DBUS_CALL_FLAGS_NONE, static_cast<int>(patience.count()), cancel_, take_answer,
                           &questions[i]);
    while (open == most_open_questions) g_main_context_iteration(context_.get(), TRUE);
  }
  while (open > 0) g_main_context_iteration(context_.get(), TRUE);
  g_main_context_pop_thread_default(context_.get());
  return answers;
}

BusAnswer AccessibilityBus::ask_one(const BusObject& object, const BusQuestion& question) {
  return std::move(ask({object}, question).front());
}

std::vector<BusObject> AccessibilityBus::programs() {
  return objects_in(ask_one({"org.a11y.atspi.Registry", "/org/a11y/atspi/accessible/root"}, children_question));
}

unsigned long AccessibilityBus::process_of(const BusObject& object) {
  if (g_dbus_is_name(object.owner.c_str()) == FALSE) return 0;
  const BusAnswer answer =
      ask_one({"org.freedesktop.DBus", "/org/freedesktop/DBus"},
              {"org.freedesktop.DBus", "GetConnectionUnixProcessID", "(u)", fmt::format("('{}',)", object.owner)});
  guint32 process = 0;
  if (answer) g_variant_get(answer.get(), "(u)", &process);
  return process;
}

std::vector<BusObject> objects_in(const BusAnswer& answer) {
  std::vector<BusObject> objects;
  if (!answer) return objects;
  const GlibPointer<GVariant> list(g_variant_get_child_value(answer.get(), 0));
  objects.reserve(g_variant_n_children(list.get()));
  for (std::size_t i = 0; i < g_variant_n_children(list.get()); ++i) {
    const char* owner = nullptr;
    const char* path = nullptr;
    g_variant_get_child(list.get(), i, "(&s&o)", &owner, &path);
    objects.push_back({owner, path});
  }
  return objects;
}

}  // namespace hohoemi
