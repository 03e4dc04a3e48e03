#pragma once

namespace hohoemi {

/// Claims this desktop until the process ends, so that no event is doubled. Returns false if another assistant has it;
/// that one is then asked to show itself. Where no claim can be written, it returns true.
bool claim_desktop();

/// Whether a second start has asked since the last call.
bool asked_to_show();

}  // namespace hohoemi
