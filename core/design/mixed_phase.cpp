#include "core/design/mixed_phase.h"

#include "core/base/limits.h"
#include "core/design/fit/magnitude_priority.h"
#include "core/signal/curve.h"
#include "core/signal/numerics/fft.h"
#include "core/signal/time/window.h"

#include <bit>

namespace polewright {
namespace {

constexpr double largestRippleDb = 0.1;
/// A modelling delay holds the group delay of frequencies of which it spans so many cycles.
constexpr double cyclesInDelay = 3;

std::size_t modellingDelayFrames(const DesignGrid& grid, const std::optional<double>& latencyMs,
                                 std::size_t sections)
{
    const std::size_t longest = (limits::filterOrder - 2 * sections - 1) / 2;
    const double seconds = latencyMs ? *latencyMs / 1000 : std::max(0.015, 4 / grid.band.atShareHz(0.5));
    const std::size_t frames = std::max<std::size_t>(toFrames(seconds, grid.sampleRateHz), 2);
    if (latencyMs && frames > longest) {
        throw Error("A latency of %1 ms makes the filter's order exceed the limit of %2 at %3 Hz. Give at "
                    "most %4 ms.",
                    *latencyMs, limits::filterOrder, grid.sampleRateHz,
                    std::floor(static_cast<double>(longest) / grid.sampleRateHz * 1000));
    }
    return std::min(frames, longest);
}

/// The delay of most of the band, counted in hertz: that of the treble.
double bulkDelaySeconds(const Spectrum& spectrum)
{
    const std::vector<double> phasesRad = spectrum.unwrappedPhasesRad();
    const std::vector<double> evenHz = evenSteps(spectrum.range().lowHz, spectrum.range().highHz, 32);
    const std::vector<double> evenRad = interpolateAscending(spectrum.frequenciesHz, phasesRad, evenHz);
    std::vector<double> delaysSeconds;
    for (std::size_t i = 1; i < evenHz.size(); ++i)
        delaysSeconds.push_back((evenRad[i - 1] - evenRad[i]) / (2 * pi * (evenHz[i] - evenHz[i - 1])));
    return median(delaysSeconds);
}

/// The phase that the positions have in common, without their delays, through a window of so many cycles.
std::vector<double> commonPhasesRad(std::span<const EarlySound> sounds, double cycles,
                                    const std::vector<double>& gridHz)
{
    Spectrum sum{gridHz, std::vector<Complex>(gridHz.size()), true};
    for (const EarlySound& sound : sounds) {
        const Spectrum own = frequencyDependentWindow(sound.response, cycles, gridHz);
        const Spectrum aligned = delayed(own, -bulkDelaySeconds(own));
        const double gain = sound.weight / std::sqrt(std::max(median(aligned.powers()), 1e-300));
        for (std::size_t i = 0; i < gridHz.size(); ++i)
            sum.values[i] += gain * aligned.values[i];
    }
    return sum.unwrappedPhasesRad();
}

/// The all-pass that undoes the phases, at an FFT's bins. It is real at 0 Hz and at Nyquist, as an FIR must
/// be.
std::vector<Complex> inverseAllPass(std::span<const double> gridHz, std::span<const double> phasesRad,
                                    std::span<const double> binsHz, double fromHz)
{
    std::vector<double> binsRad = interpolateCubic(gridHz, phasesRad, binsHz);
    const double turnsRad = pi * std::round(interpolateLinear(gridHz, phasesRad, 0.7 * fromHz) / pi);
    const double fractionRad = std::remainder(binsRad.back(), pi);
    std::vector<Complex> bins(binsHz.size());
    for (std::size_t i = 0; i < bins.size(); ++i) {
        const double phaseRad = (binsRad[i] - turnsRad) * raisedCosine(binsHz[i] / fromHz);
        bins[i] = std::polar(1.0, fractionRad * binsHz[i] / binsHz.back() - phaseRad);
    }
    return bins;
}

/// The windowed FIR design, from the delay before time zero to as long after it.
std::vector<double> windowedTaps(std::span<const Complex> bins, std::size_t delayFrames)
{
    std::vector<double> taps = inverseFft(bins);
    std::rotate(taps.begin(), taps.end() - static_cast<std::ptrdiff_t>(delayFrames), taps.end());
    taps.resize(2 * delayFrames + 1);
    fadeIn(std::span(taps).first(delayFrames / 2));
    fadeOut(std::span(taps).last(delayFrames / 2));
    return taps;
}

std::vector<double> correctorTaps(std::vector<Complex> wanted, std::size_t delayFrames, PhaseMode mode)
{
    if (mode != PhaseMode::Mixed) {
        const auto design = [&](std::span<const Complex> target) {
            std::vector<double> taps = windowedTaps(target, delayFrames);
            taps.resize(2 * (target.size() - 1));
            std::rotate(taps.begin(), taps.begin() + static_cast<std::ptrdiff_t>(delayFrames), taps.end());
            return forwardFft(taps, taps.size());
        };
        const auto update =
            mode == PhaseMode::PriorityPhase ? PriorityUpdate::Phase : PriorityUpdate::Magnitude;
        wanted = prioritizedTarget(wanted, std::vector(wanted.size(), 1.0), update, 60, design);
    }
    return windowedTaps(wanted, delayFrames);
}

double preRingingDbOf(std::span<const double> taps, std::size_t delayFrames,
                      std::span<const EarlySound> sounds)
{
    // An early sound starts at the guard time, so whatever comes out within the delay is early.
    return std::ranges::max(mapped(sounds, [&](const EarlySound& sound) {
        const std::vector<double> heard = convolve(sound.response.samples, taps);
        return std::max(gainToDb(peakValue(std::span(heard).first(delayFrames)) / peakValue(heard)), -200.0);
    }));
}

std::optional<MixedPhaseFilter> bestOfTheKinds(const ParallelFilter& minimumPhase,
                                               std::span<const EarlySound> earlySounds,
                                               const DesignGrid& grid, DesignSettings settings,
                                               const Cancellation& cancellation)
{
    const auto rankOf = [](const MixedPhaseFilter& own) {
        return std::pair(own.figures.fromHz, own.figures.preRingingDb);
    };
    std::optional<MixedPhaseFilter> best;
    for (const PhaseMode kind : {PhaseMode::Mixed, PhaseMode::PriorityPhase, PhaseMode::PriorityMagnitude}) {
        settings.phase = kind;
        auto tried = withPhaseEqualized(minimumPhase, earlySounds, grid, settings, cancellation);
        if (tried && (!best || rankOf(*tried) < rankOf(*best)))
            best = std::move(tried);
    }
    return best;
}

} // namespace

std::optional<MixedPhaseFilter> withPhaseEqualized(const ParallelFilter& minimumPhase,
                                                   std::span<const EarlySound> earlySounds,
                                                   const DesignGrid& grid, const DesignSettings& settings,
                                                   const Cancellation& cancellation)
{
    if (settings.phase == PhaseMode::Best)
        return bestOfTheKinds(minimumPhase, earlySounds, grid, settings, cancellation);
    const std::size_t delayFrames =
        modellingDelayFrames(grid, settings.latencyMs, minimumPhase.sections.size());
    const double delaySeconds = static_cast<double>(delayFrames) / grid.sampleRateHz;
    const std::size_t size = std::bit_ceil(std::max<std::size_t>(8 * delayFrames, 4096));
    const std::vector<double> binsHz = binFrequenciesHz(size, grid.sampleRateHz);
    const auto sounds = mapped(earlySounds, [&](const EarlySound& sound) {
        return EarlySound{{minimumPhase.process(sound.response.samples), grid.sampleRateHz}, sound.weight};
    });

    // Giving the magnitude priority, the correction can reach lower than the delay holds. Each further try
    // starts higher up, and sees less of the room.
    const double reach = settings.phase == PhaseMode::Mixed ? 1 : 0.5;
    const double lowestHz = std::max(grid.band.lowHz, reach * cyclesInDelay / delaySeconds);
    for (int step = 0; step < 14; ++step) {
        cancellation.throwIfRequested();
        const double fromHz = lowestHz * std::pow(1.26, step);
        if (2 * fromHz > grid.band.highHz)
            break;
        const std::vector<double> gridHz = logGridHz({fromHz / 3, grid.band.highHz}, 48);
        const auto phasesRad = commonPhasesRad(sounds, std::max(8 * std::pow(0.85, step), 2.0), gridHz);
        const auto taps =
            correctorTaps(inverseAllPass(gridHz, phasesRad, binsHz, fromHz), delayFrames, settings.phase);
        const double preRingingDb = preRingingDbOf(taps, delayFrames, sounds);
        if (preRingingDb <= settings.maxPreRingingDb &&
            peakValue(mapped(forwardFft(taps, size), gainToDb)) <= largestRippleDb)
            return MixedPhaseFilter{
                minimumPhase.followedBy(taps),
                {1000 * delaySeconds, preRingingDb, settings.maxPreRingingDb, fromHz, settings.phase}};
    }
    return std::nullopt;
}

} // namespace polewright
