#pragma once

#include "app/cli/command.h"

namespace polewright {

/// The command measure with a system file: takes what its files still lack, seat by seat.
void measureSystem(const Arguments& arguments);

} // namespace polewright
