#pragma once

namespace hohoemi {

/// Sounds the display's own bell, if there is a display. May block.
void ring_bell(bool loud);

/// Makes a write of this thread to a service that has died fail, instead of ending the program.
void survive_broken_pipes();

}  // namespace hohoemi
