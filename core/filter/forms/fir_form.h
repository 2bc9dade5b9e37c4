#pragma once

#include "core/base/cancellation.h"
#include "core/filter/parallel_filter.h"

namespace polewright {

/// The impulse response's first taps, with the last eighth faded if more would follow.
std::vector<double> firOf(const ParallelFilter& filter, std::size_t taps);

/// The least power of two, up to 2^20, for which firOf stays within the error from 20 Hz to 20 kHz.
/// @throws Cancelled
std::size_t tapsForError(const ParallelFilter& filter, double errorDb, const Cancellation& cancellation = {});

/// An FIR filter's level at the bins of a long FFT.
struct BinLevels {
    std::vector<double> frequenciesHz;
    std::vector<double> levelsDb;
};

/// At the bins nearest to the frequencies, and in the bass at every bin. @pre The frequencies ascend.
BinLevels firLevels(std::span<const double> taps, double sampleRateHz, std::span<const double> nearHz);

} // namespace polewright
