#pragma once

#include "core/design/system/system.h"
#include "core/filter/system_filter.h"
#include "tests/support/fixtures.h"

// Generated systems whose right alignment is known.
namespace polewright::test {

/// Heard so much later and louder, against a loopback. A negative gain is a driver wired in reverse.
Measurement timedTake(Cascade response, double lateMs, double gain = 1);

/// The 2.1 template at one seat. The subwoofer is 4 ms late, 6 dB loud and reversed; the right loudspeaker is
/// 1 ms late and 2 dB soft.
System measuredPairWithSubwoofer();

/// What an input gives at a seat, from the impulse responses by the definition of the Fourier transform.
Complex heardThrough(const System& system, const SystemFilter& filter, std::size_t input, double frequencyHz,
                     std::size_t seat = 0);

/// Writes system.json and its measurements into the folder.
void writeSystem(const Scratch& scratch, const System& system);

} // namespace polewright::test
