#include "core/base/expects.h"

#include <atomic>
#include <cstdio>
#include <cstdlib>

namespace polewright {
namespace {

std::atomic<bool> isCheckingOn{std::getenv("POLEWRIGHT_CHECK_PRECONDITIONS") != nullptr};

} // namespace

bool checksPreconditions() noexcept
{
    return isCheckingOn.load(std::memory_order_relaxed);
}

void setChecksPreconditions(bool isOn) noexcept
{
    isCheckingOn.store(isOn, std::memory_order_relaxed);
}

void stopAtBrokenPrecondition(const std::source_location& place) noexcept
{
    std::fprintf(stderr, "%s:%u: a precondition is broken in %s\n", place.file_name(),
                 static_cast<unsigned>(place.line()), place.function_name());
    std::abort();
}

} // namespace polewright
