#pragma once

#include "core/lab/mimo/path_matrix.h"

namespace polewright {

/// Where the loudspeakers of a matrix play.
struct SourceChannels {
    std::vector<int> outputs; ///< By source, from 1. No two are alike.
    std::vector<Message> warnings;
};

/// The user's, or else those that the takes record, or else the sources' own numbers.
/// @throws UsageError if the user's are not one for each. @throws Error if the takes contradict each other.
SourceChannels sourceChannelsOf(const PathMatrix& matrix, const MimoSettings& settings);

} // namespace polewright
