#pragma once

#include "core/base/cancellation.h"
#include "core/filter/structures/hammerstein.h"
#include "core/filter/system_filter.h"

#include <functional>
#include <optional>

namespace polewright {

struct ApplySettings {
    double gainDb = 0; ///< Added to the preamp.
    bool dithers = true;
    bool keepsTail = false; ///< Lengthens the file by the delay and the ringing of filters and crossovers.
    std::optional<HammersteinBranches>
        branches; ///< They run beside the filter, which must be of one channel.
};

struct ApplyResult {
    std::size_t frames = 0;
    std::size_t channels = 0;
    double sampleRateHz = 0;
    std::string sampleFormat;
    bool isDithered = false;
    double preampDb = 0;
    std::optional<double> refitErrorDb; ///< If the filter was designed for another rate.
    double peakDbfs = 0;                ///< Before any clipping.
    std::size_t clippedSamples = 0;     ///< Beyond full scale; only a floating-point file keeps them.
    std::vector<Message> warnings;
};

/// Filters a sound file of any length into another, with reading, each output and writing overlapped.
/// fitToSound says which channel feeds which input.
/// @param onProgress Hears the share that is done, from one thread at a time. @throws Error, Cancelled
ApplyResult applyToFile(const SystemFilter& filters, const std::filesystem::path& input,
                        const std::filesystem::path& output, const ApplySettings& settings = {},
                        const Cancellation& cancellation = {},
                        const std::function<void(double)>& onProgress = {});

} // namespace polewright
