#pragma once

#include "core/base/cancellation.h"

#include <cmath>
#include <functional>

namespace polewright {

/// What long work is stopped by, and tells of its progress.
struct JobControl {
    Cancellation cancellation;
    /// Hears the share that is done, from one thread at a time.
    std::function<void(double)> onProgress = [](double /*share*/) {};

    /// For a step that takes this part of the whole.
    [[nodiscard]] JobControl between(double from, double to) const
    {
        return {cancellation,
                [from, to, whole = onProgress](double share) { whole(std::lerp(from, to, share)); }};
    }
};

} // namespace polewright
