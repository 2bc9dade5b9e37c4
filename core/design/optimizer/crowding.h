#pragma once

#include "core/design/optimizer/stages.h"

namespace polewright {

/// Two stages whose poles lie so close that, in the parallel form, their sections tower over the sum.
struct Crowding {
    std::array<std::size_t, 2> stages{};
    double excess = 0; ///< The logarithm of how many times too close they are.
};

std::vector<Crowding> crowdingsOf(std::span<const Stage> stages);

/// The same measure for any two stages; negative where they are far enough apart.
double crowdingExcess(const Stage& first, const Stage& second);

} // namespace polewright
