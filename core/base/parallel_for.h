#pragma once

#include <cstddef>
#include <functional>

namespace polewright {

/// Calls work(0) to work(count - 1) on every core, and returns when all are done. If any call throws, the
/// exception of the lowest index is rethrown, so the outcome does not depend on timing.
void parallelFor(std::size_t count, const std::function<void(std::size_t)>& work);

} // namespace polewright
