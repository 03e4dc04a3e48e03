#include "core/error.h"
#include "core/strings.h"
#include "core/translate.h"
#include "input/sources/file_sources.h"
#include "input/sources/serial_sources.h"
#include "input/sources/source.h"

namespace hohoemi {

std::unique_ptr<Source> open_source(std::string_view description, const SourceOptions& options) {
  const std::size_t colon = description.find(':');
  const std::string kind = ascii_lower(trim(description.substr(0, colon)));
  const std::string_view place = colon == std::string_view::npos ? "" : description.substr(colon + 1);
  if (kind == "file") return open_recording_source(place, options);
  if (kind == "motions") return open_motion_list_source(place, options);
  if (kind == "serial") return open_line_source(place, options);
  throw Error(tr("\"{}\" is not a source.", description));
}

}  // namespace hohoemi
