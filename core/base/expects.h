#pragma once

#include <concepts>
#include <source_location>

namespace polewright {

// Preconditions. A broken one is a fault of the caller, never of the user's input, which throws Error.
// They are compiled into every build, so that the program that is tested is the one that ships, and they
// stop it only while checking is on: in the tests, or with POLEWRIGHT_CHECK_PRECONDITIONS in the environment.
// A check that holds neither allocates nor locks.

[[nodiscard]] bool checksPreconditions() noexcept;
void setChecksPreconditions(bool isOn) noexcept;

/// Prints the place, and aborts.
[[noreturn]] void stopAtBrokenPrecondition(const std::source_location& place) noexcept;

inline void expects(bool holds, const std::source_location& place = std::source_location::current()) noexcept
{
    if (!holds && checksPreconditions()) [[unlikely]]
        stopAtBrokenPrecondition(place);
}

/// For a condition that takes time to work out. It is asked only while checking is on.
template <std::predicate Condition>
void expects(Condition holds, const std::source_location& place = std::source_location::current())
{
    if (checksPreconditions() && !holds())
        stopAtBrokenPrecondition(place);
}

} // namespace polewright
