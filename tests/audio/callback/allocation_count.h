#pragma once

#include <cstddef>

namespace polewright::test {

/// How often this thread has called operator new. Linking this replaces that operator for the whole program.
std::size_t allocationsOnThisThread();

} // namespace polewright::test
