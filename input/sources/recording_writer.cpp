#include "input/sources/recording_writer.h"

#include <fmt/format.h>

#include <cmath>

#include "core/strings.h"
#include "input/sources/csv_text.h"
#include "input/sources/sample_file.h"

namespace hohoemi {

RecordingWriter::RecordingWriter(std::ostream& out, SignalFormat format, bool labelled)
    : out_(out), rate_(format.rate), labelled_(labelled) {
  out_ << "t," << join(numbered_channels(format.channels), ",") << (labelled ? ",label\n" : "\n");
}

void RecordingWriter::write(std::span<const double> sample, std::string_view label) {
  const int decimals = std::fmod(1000, rate_) == 0 ? 3 : 6;
  out_ << fmt::format("{:.{}f},{}", static_cast<double>(written_++) / rate_, decimals, fmt::join(sample, ","));
  if (labelled_) out_ << ',' << csv_cell(label);
  out_ << '\n';
}

}  // namespace hohoemi
