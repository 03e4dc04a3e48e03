#pragma once

#include <gio/gio.h>

#include <memory>

namespace hohoemi {

struct GlibRelease {
  void operator()(char* text) const { g_free(text); }
  void operator()(GBytes* bytes) const { g_bytes_unref(bytes); }
  void operator()(GError* error) const { g_error_free(error); }
  void operator()(GMainContext* context) const { g_main_context_unref(context); }
  void operator()(GVariant* value) const { g_variant_unref(value); }
  void operator()(void* object) const { g_object_unref(object); }
};

/// Owns one reference to a GLib value or object.
template <typename T>
using GlibPointer = std::unique_ptr<T, GlibRelease>;

inline bool is_installed(const char* program) { return GlibPointer<char>(g_find_program_in_path(program)) != nullptr; }

}  // namespace hohoemi
