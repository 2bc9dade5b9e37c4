#include "core/lab/identify/synchronization.h"

#include "core/base/expects.h"
#include "core/base/message.h"
#include "core/lab/identify/transfer.h"
#include "core/signal/curve.h"
#include "core/signal/time/delay.h"
#include "core/signal/time/resampler.h"

namespace polewright {
namespace {

/// A stretch of what was played, and the lag at which the recording holds it.
struct Sighting {
    std::ptrdiff_t frame = 0;
    std::ptrdiff_t lagFrames = 0;
};

/// In two whitened sounds, the loudest second of the first twenty, which is too short for drift to smear.
std::optional<Sighting> firstSighting(std::span<const double> played, std::span<const double> recorded,
                                      double rateHz)
{
    const std::size_t frames = std::min({toFrames(1, rateHz), played.size() / 4, recorded.size() / 4});
    const std::size_t reachFrames = std::min({played.size(), recorded.size(), toFrames(20, rateHz)});
    std::size_t loudest = reachFrames / 4;
    for (std::size_t first = loudest; first + frames <= reachFrames * 3 / 4; first += frames / 2)
        loudest = meanSquare(played.subspan(first, frames)) > meanSquare(played.subspan(loudest, frames))
                      ? first
                      : loudest;
    const std::vector<double> matches = crossCorrelation(
        recorded.first(std::min(recorded.size(), toFrames(120, rateHz))), played.subspan(loudest, frames));
    const std::size_t peak = peakFrame(matches);
    if (!(matches[peak] * matches[peak] > 49 * meanSquare(matches)))
        return std::nullopt;
    return Sighting{static_cast<std::ptrdiff_t>(loudest),
                    static_cast<std::ptrdiff_t>(peak) - static_cast<std::ptrdiff_t>(loudest)};
}

/// The median slope of the lag over the stretches of the sound. Each stretch's whole response is matched
/// against the first sighting's, since the highest peak may change with the music.
double clockErrorOf(std::span<const double> played, std::span<const double> recorded, Sighting first,
                    double rateHz)
{
    const auto frames = static_cast<std::ptrdiff_t>(std::min(toFrames(1, rateHz), played.size() / 4));
    const auto responseAt = [&](std::ptrdiff_t frame, std::ptrdiff_t marginFrames) {
        return cutFrames(crossCorrelation(cutFrames(recorded, frame + first.lagFrames - marginFrames,
                                                    frames + 2 * marginFrames),
                                          cutFrames(played, frame, frames)),
                         0, 2 * marginFrames);
    };
    constexpr std::ptrdiff_t ownMarginFrames = 512;
    const std::vector<double> own = responseAt(first.frame, ownMarginFrames);
    std::vector<double> slopes;
    for (std::ptrdiff_t frame = first.frame % frames; frame + frames <= std::ssize(played);
         frame += std::max(frames, std::ssize(played) / 32)) {
        const std::ptrdiff_t distanceFrames = frame - first.frame;
        const std::ptrdiff_t marginFrames =
            2 * ownMarginFrames + std::abs(distanceFrames) / 1000; // Up to 1000 ppm.
        const std::vector<double> matches = crossCorrelation(responseAt(frame, marginFrames), own);
        const std::size_t peak = std::ranges::max_element(matches) - matches.begin();
        if (std::abs(distanceFrames) >= frames && matches[peak] * matches[peak] > 16 * meanSquare(matches))
            slopes.push_back((interpolatedPeak(matches, peak).frame -
                              static_cast<double>(marginFrames - ownMarginFrames)) /
                             static_cast<double>(distanceFrames));
    }
    return slopes.empty() ? 0 : median(slopes);
}

SynchronizedPair overlapOf(std::span<const double> played, std::span<const double> recorded,
                           std::ptrdiff_t lagFrames)
{
    const std::ptrdiff_t first = std::max<std::ptrdiff_t>(-lagFrames, 0);
    const std::ptrdiff_t frames =
        std::max<std::ptrdiff_t>(std::min(std::ssize(played), std::ssize(recorded) - lagFrames) - first, 0);
    return {cutFrames(played, first, frames), cutFrames(recorded, first + lagFrames, frames), lagFrames};
}

} // namespace

SynchronizedPair synchronized(const Measurement& played, const Measurement& recorded, std::size_t leadFrames,
                              const Cancellation& cancellation)
{
    expects(std::holds_alternative<Signal>(played.data) && std::holds_alternative<Signal>(recorded.data));
    const auto& source = std::get<Signal>(played.data);
    const auto& original = std::get<Signal>(recorded.data);
    const double rateHz = source.sampleRateHz;
    const auto requireLength = [&](double seconds) {
        if (seconds < 0.5)
            throw Error("%1 and %2 have less than half a second in common. Give longer sounds.", played.name,
                        recorded.name);
    };
    requireLength(std::min(source.durationSeconds(), original.durationSeconds()));
    const std::vector<double> whitening = whiteningFilter(source.samples, rateHz);
    const std::vector<double> white = filteredBy(source.samples, whitening);

    Signal heard = original.sampleRateHz == rateHz ? original : resampled(original, rateHz);
    std::vector<double> whiteHeard;
    double clockError = 0;
    std::ptrdiff_t lagFrames = 0;
    for (int round = 0;; ++round) {
        cancellation.throwIfRequested();
        whiteHeard = filteredBy(heard.samples, whitening);
        const std::optional<Sighting> sighting = firstSighting(white, whiteHeard, rateHz);
        if (!sighting)
            throw Error("%1 cannot be found in %2. Check that it is what was played, and that it stands "
                        "above the noise.",
                        played.name, recorded.name);
        lagFrames = sighting->lagFrames;
        const double rest = round < 2 ? clockErrorOf(white, whiteHeard, *sighting, rateHz) : 0;
        if (std::abs(rest) * static_cast<double>(white.size()) < 0.1)
            break;
        clockError += rest;
        heard = resampled(original, rateHz, clockError);
    }
    const SynchronizedPair rough = overlapOf(white, whiteHeard, lagFrames);
    requireLength(static_cast<double>(rough.played.size()) / rateHz);
    const Transfer transfer = Transfer::between(rough.played, rough.recorded, rateHz);
    const std::ptrdiff_t onset = lagFrames +
                                 static_cast<std::ptrdiff_t>(onsetFrame({transfer.response, rateHz})) -
                                 static_cast<std::ptrdiff_t>(transfer.leadFrames);
    // A latency that the taps can hold stays in the model.
    const auto lead = static_cast<std::ptrdiff_t>(leadFrames);
    SynchronizedPair pair =
        overlapOf(source.samples, heard.samples, onset >= -1 && onset <= 2 * lead + 1 ? 0 : onset - lead);
    pair.driftPpm = 1e6 * clockError;
    return pair;
}

} // namespace polewright
