#include "app/cli/source_options.h"

#include "core/translate.h"
#include "input/sources/channel_choice.h"

namespace hohoemi {

std::vector<CliOption> with_source_options(std::vector<CliOption> options) {
  options.push_back({"--rate", "Samples a second, for a file or a sensor that does not say"});
  options.push_back({"--channels", "The channels to use, counted from 1, such as 1,3,5-8"});
  return options;
}

SourceOptions source_options(const Invocation& invocation) {
  SourceOptions options;
  options.rate = invocation.number("--rate", 1, 384'000);
  try {
    if (invocation.has("--channels")) options.channels = channel_list(invocation.text("--channels"));
  } catch (const Error& wrong) {
    throw UsageError(wrong.what());
  }
  return options;
}

}  // namespace hohoemi
