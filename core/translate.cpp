#include "core/translate.h"

#include <mutex>

namespace hohoemi {
namespace {

std::mutex translator_mutex;
std::function<std::string(std::string_view)> installed_translator;

}  // namespace

void set_translator(std::function<std::string(std::string_view)> translator) {
  const std::scoped_lock lock(translator_mutex);
  installed_translator = std::move(translator);
}

std::string tr(std::string_view text) {
  const std::scoped_lock lock(translator_mutex);
  return installed_translator && !text.empty() ? installed_translator(text) : std::string(text);
}

}  // namespace hohoemi
