#include "input/desktop/linux/x_selection.h"

#include <X11/Xatom.h>
#include <X11/Xlib.h>

#include <algorithm>

namespace hohoemi {
namespace {

using namespace std::chrono_literals;

constexpr auto saving_patience = 2s;
constexpr std::size_t most_saved_bytes = 64 << 20;
constexpr auto history_time = 50ms;  ///< Clipboard histories fetch at once, and must not be taken for the program.
constexpr auto waking_patience = 10s;
constexpr auto pasting_patience = 2s;  ///< From when the program is known to have seen the keys.
constexpr auto quiet_time = 1s;
constexpr auto longest_offer = 60s;

constexpr const char* transfer_property = "HOHOEMI_TRANSFER";
constexpr const char* password_hint = "x-kde-passwordManagerHint";

/// These are questions or commands, not contents.
constexpr const char* side_formats[] = {"TARGETS", "MULTIPLE",         "TIMESTAMP",      "SAVE_TARGETS",
                                        "DELETE",  "INSERT_SELECTION", "INSERT_PROPERTY"};

XProperty number_property(XId type, const std::vector<XId>& numbers) {
  return {type, 32, std::string(reinterpret_cast<const char*>(numbers.data()), numbers.size() * sizeof(XId))};
}

/// In pieces, since one request has a limited size.
void write_property(Display* display, XId window, XId name, const XProperty& value) {
  constexpr std::size_t piece_bytes = 128 << 10;
  const std::size_t item_bytes = value.format == 32 ? sizeof(long) : value.format / 8;
  std::size_t done = 0;
  do {
    const std::size_t bytes = std::min(piece_bytes, value.bytes.size() - done);
    XChangeProperty(display, window, name, value.type, value.format, done == 0 ? PropModeReplace : PropModeAppend,
                    reinterpret_cast<const unsigned char*>(value.bytes.data() + done),
                    static_cast<int>(bytes / item_bytes));
    done += bytes;
  } while (done < value.bytes.size());
}

std::map<XId, XProperty> text_contents(const XConnection& x, const action::Text& text) {
  std::map<XId, XProperty> contents;
  const auto add = [&](const char* format, const std::string& bytes) {
    contents[x.atom(format)] = {x.atom(format), 8, bytes};
  };
  add("UTF8_STRING", text.text);
  add("text/plain;charset=utf-8", text.text);
  if (std::all_of(text.text.begin(), text.text.end(), [](unsigned char byte) { return byte < 0x80; })) {
    add("STRING", text.text);
  }
  if (text.secret) add(password_hint, "secret");
  return contents;
}

}  // namespace

XSelection::XSelection(const char* name)
    : x_(XConnection::require()),
      selection_(x_->atom(name)),
      window_(XCreateSimpleWindow(x_->display(), x_->root(), 0, 0, 1, 1, 0, 0, 0)) {
  XSelectInput(x_->display(), window_, PropertyChangeMask);
  thread_ = std::jthread([this](const std::stop_token& stop) { serve(stop); });
}

XSelection::~XSelection() { settle(); }

XSelection::Outcome XSelection::paste(const action::Text& text, XId window, const std::function<void()>& press_keys) {
  const std::lock_guard lock(mutex_);
  finish_loan();
  Contents users = XGetSelectionOwner(x_->display(), selection_) == window_ ? served_ : copy_contents();
  own(text_contents(*x_, text));
  saved_ = std::move(users);
  fetchers_.clear();
  restore_at_ = Clock::now() + longest_offer;
  pump_until(history_time, [] { return false; });
  const std::size_t early_fetchers = fetchers_.size();
  x_->sync();

  press_keys();
  const auto fetched = [&] { return fetchers_.contains(x_->client_of(window)); };
  if (!awake(window, waking_patience, fetched)) {
    restore_at_ = Clock::now() + longest_offer;
    return Outcome::stalled;
  }
  // A few programs fetch through a second connection, and so look like another client.
  if (!pump_until(pasting_patience, fetched) && fetchers_.size() == early_fetchers) {
    restore();
    return Outcome::ignored;
  }
  // An input method may carry later keys past the program's own queue, so let it work off the text first.
  awake(window, waking_patience, [] { return false; });
  restore_at_ = Clock::now() + quiet_time;
  return Outcome::pasted;
}

void XSelection::settle() {
  const std::lock_guard lock(mutex_);
  finish_loan();
}

void XSelection::finish_loan() {
  restore_at_ = std::min(restore_at_, Clock::now() + quiet_time);
  pump_until(3 * quiet_time, [&] { return !saved_ || Clock::now() >= restore_at_; });
  restore();
}

void XSelection::serve(const std::stop_token& stop) {
  while (!stop.stop_requested()) {
    x_->wait(100ms);
    const std::lock_guard lock(mutex_);
    pump();
    if (x_->lost()) return;
    if (Clock::now() >= restore_at_) restore();
  }
}

bool XSelection::pump_until(Clock::duration patience, const std::function<bool()>& done) {
  const auto limit = Clock::now() + patience;
  for (pump(); !done(); pump()) {
    if (x_->lost() || Clock::now() >= limit) return false;
    x_->wait(10ms);
  }
  return true;
}

void XSelection::pump() {
  while (!x_->lost() && XPending(x_->display()) > 0) {
    XEvent event;
    XNextEvent(x_->display(), &event);
    handle(event);
  }
}

void XSelection::handle(const XEvent& event) {
  if (event.type == SelectionRequest) {
    answer(event);
  } else if (event.type == SelectionClear && XGetSelectionOwner(x_->display(), selection_) != window_) {
    // The user has copied something newer.
    served_.clear();
    saved_.reset();
  } else if (event.type == SelectionNotify && event.xselection.target == awaited_format_) {
    converted_ = event.xselection.property != None;
  } else if (event.type == PropertyNotify) {
    server_time_ = event.xproperty.time;
    chunk_arrived_ |= event.xproperty.state == PropertyNewValue && event.xproperty.atom == x_->atom(transfer_property);
  } else if (event.type == ClientMessage) {
    ping_answered_ |= static_cast<XId>(event.xclient.data.l[0]) == x_->atom("_NET_WM_PING");
  }
}

void XSelection::answer(const XEvent& event) {
  const XSelectionRequestEvent& request = event.xselectionrequest;
  const XId property = request.property == None ? request.target : request.property;
  XEvent reply{};
  reply.xselection = {.type = SelectionNotify,
                      .requestor = request.requestor,
                      .selection = request.selection,
                      .target = request.target,
                      .property = write_format(request.requestor, property, request.target) ? property : None,
                      .time = request.time};
  XSendEvent(x_->display(), request.requestor, False, NoEventMask, &reply);
  XFlush(x_->display());
}

bool XSelection::write_format(XId window, XId property, XId format) {
  if (format == x_->atom("TARGETS")) {
    std::vector<XId> formats{format, x_->atom("TIMESTAMP")};
    for (const auto& entry : served_) formats.push_back(entry.first);
    write_property(x_->display(), window, property, number_property(XA_ATOM, formats));
    return true;
  }
  if (format == x_->atom("TIMESTAMP")) {
    write_property(x_->display(), window, property, number_property(XA_INTEGER, {owned_since_}));
    return true;
  }
  const auto found = served_.find(format);
  if (found == served_.end()) return false;
  write_property(x_->display(), window, property, found->second);
  if (saved_ && format != x_->atom(password_hint)) {
    fetchers_.insert(x_->client_of(window));
    restore_at_ = Clock::now() + quiet_time;
  }
  return true;
}

XSelection::Contents XSelection::copy_contents() {
  Contents contents;
  if (XGetSelectionOwner(x_->display(), selection_) == None) return contents;
  const auto limit = Clock::now() + saving_patience;
  std::size_t room = most_saved_bytes;
  std::vector<XId> formats = fetch(x_->atom("TARGETS"), limit, room).numbers();
  for (const char* name : side_formats) std::erase(formats, x_->atom(name));
  // Time and room may run out, so plain text goes first.
  std::stable_partition(formats.begin(), formats.end(), [&](XId format) { return format == x_->atom("UTF8_STRING"); });
  for (const XId format : formats) {
    if (Clock::now() >= limit) break;
    XProperty value = fetch(format, limit, room);
    if (value.type == None) continue;
    room -= value.bytes.size();
    contents[format] = std::move(value);
  }
  return contents;
}

XProperty XSelection::fetch(XId format, Clock::time_point limit, std::size_t most_bytes) {
  const auto take = [&] {
    XProperty value = x_->property(window_, transfer_property);
    chunk_arrived_ = false;
    XDeleteProperty(x_->display(), window_, x_->atom(transfer_property));
    return value;
  };
  converted_.reset();
  awaited_format_ = format;
  XConvertSelection(x_->display(), selection_, format, x_->atom(transfer_property), window_, CurrentTime);
  pump_until(limit - Clock::now(), [&] { return converted_.has_value(); });
  if (!converted_.value_or(false)) return {};
  XProperty whole = take();
  if (whole.type != x_->atom("INCR")) return whole.bytes.size() <= most_bytes ? whole : XProperty{};

  // Large contents come in chunks, each after the last was deleted, and end with an empty one.
  whole.bytes.clear();
  while (whole.bytes.size() <= most_bytes && pump_until(limit - Clock::now(), [&] { return chunk_arrived_; })) {
    const XProperty chunk = take();
    whole.type = chunk.type;
    whole.format = chunk.format;
    if (chunk.bytes.empty()) return whole;
    whole.bytes += chunk.bytes;
  }
  return {};
}

void XSelection::own(Contents contents) {
  // Ownership needs the server's time, which only an event tells.
  server_time_ = CurrentTime;
  write_property(x_->display(), window_, XA_WM_NAME, {XA_STRING, 8, "Hohoemi"});
  pump_until(waking_patience, [&] { return server_time_ != CurrentTime; });
  served_ = std::move(contents);
  owned_since_ = server_time_;
  XSetSelectionOwner(x_->display(), selection_, served_.empty() ? None : window_, owned_since_);
  XFlush(x_->display());
}

void XSelection::restore() {
  if (!saved_) return;
  Contents users = std::move(*saved_);
  saved_.reset();
  // Taken anew, so that programs drop what they have cached.
  if (XGetSelectionOwner(x_->display(), selection_) == window_) own(std::move(users));
}

bool XSelection::awake(XId window, Clock::duration patience, const std::function<bool()>& fetched) {
  const XId ping = x_->atom("_NET_WM_PING");
  const std::vector<XId> protocols = x_->property(window, "WM_PROTOCOLS").numbers();
  if (std::find(protocols.begin(), protocols.end(), ping) == protocols.end()) return true;
  XEvent event{};
  event.xclient = {.type = ClientMessage, .window = window, .message_type = x_->atom("WM_PROTOCOLS"), .format = 32};
  event.xclient.data.l[0] = static_cast<long>(ping);
  event.xclient.data.l[1] = static_cast<long>(server_time_);
  event.xclient.data.l[2] = static_cast<long>(window);
  ping_answered_ = false;
  XSelectInput(x_->display(), x_->root(), SubstructureNotifyMask);  // The answer goes to the root window.
  XSendEvent(x_->display(), window, False, NoEventMask, &event);
  const bool answered = pump_until(patience, [&] { return ping_answered_ || fetched(); });
  XSelectInput(x_->display(), x_->root(), NoEventMask);
  return answered;
}

}  // namespace hohoemi
