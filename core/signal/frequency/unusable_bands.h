#pragma once

#include "core/base/message.h"
#include "core/signal/spectrum.h"
#include "core/signal/take_info.h"

#include <functional>

namespace polewright {

/// Runs of the ascending frequencies at which a fault was found, each widened by so much to both sides.
/// Runs that then lie within a sixth of an octave are joined.
std::vector<UnusableBand> unusableBandsAt(std::span<const double> frequenciesHz,
                                          const std::function<std::optional<BandFault>(std::size_t)>& faultAt,
                                          double marginOctaves);

/// The range without the unusable bands at its ends. It stays whole if nothing would be left.
Band withoutUnusableEnds(Band range, std::span<const UnusableBand> bands);

/// With a straight line in level across each band that lies inside it, and a phase that turns evenly.
Spectrum bridged(Spectrum spectrum, std::span<const UnusableBand> bands);

/// Such as "45 to 56 Hz, 90 to 110 Hz".
std::string bandsText(std::span<const Band> bands);

/// A sentence for each kind of fault.
std::vector<Message> describe(std::span<const UnusableBand> bands);

} // namespace polewright
