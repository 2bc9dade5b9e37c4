#pragma once

#include "core/base/cancellation.h"
#include "core/base/message.h"

#include <functional>
#include <optional>

namespace polewright {

struct MeterReading {
    double levelDbfs = 0;
    double peakDbfs = 0;
};

struct Progress {
    Message activity;
    double share = 0;                 ///< From 0 to 1.
    std::vector<MeterReading> meters; ///< One for each recorded channel, while it is being recorded.
};

/// How long work talks to whoever started it, on that same thread.
struct RunControl {
    Cancellation cancellation;
    std::function<void(const Progress&)> onProgress = [](const Progress& /*progress*/) {};
};

} // namespace polewright
