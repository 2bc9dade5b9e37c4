#pragma once

#include <cstddef>

namespace polewright {

/// @param problems How many are solved at once.
/// @throws Error if least squares with so many unknowns would not fit into this machine's memory.
void requireMemoryFor(std::size_t unknowns, std::size_t problems = 1);

} // namespace polewright
