#include "core/measure/quality/sweep_break.h"

#include "core/signal/curve.h"
#include "core/signal/frequency/smoothing.h"
#include "core/signal/time/window.h"

namespace polewright {

namespace {

/// Compares what comes one to three steps before the sound with what comes six to eight before it.
std::optional<double> ringingHz(const CircularResponse& whole, std::ptrdiff_t peakLag, Band band,
                                double stepSeconds, std::span<const BandNoise> noise)
{
    const double rateHz = whole.sampleRateHz;
    const auto stepFrames = static_cast<std::ptrdiff_t>(toFrames(stepSeconds, rateHz));
    const std::ptrdiff_t onsetLag = whole.onsetLag(peakLag);

    constexpr int pointsPerOctave = 6;
    const std::vector<double> gridHz = logGridHz(band, pointsPerOctave);
    if (gridHz.empty())
        return std::nullopt;
    const auto powersOf = [&](std::ptrdiff_t fromLag, std::size_t frames, double resolution, bool isFaded) {
        ImpulseResponse part{whole.cut(onsetLag + fromLag, frames), rateHz};
        fadeIn(std::span(part.samples).first(isFaded ? frames / 2 : 0));
        fadeOut(std::span(part.samples).last(frames / 2));
        return smooth(spectrumOf(part, 2 * toFrames(0.25, rateHz)), Stepwise::constant(resolution), gridHz)
            .powers();
    };
    const std::vector<double> sound = powersOf(-stepFrames, toFrames(0.4, rateHz), 1.5, false);
    const std::vector<double> justBefore = powersOf(-3 * stepFrames, 2 * stepFrames, pointsPerOctave, true);
    const std::vector<double> longBefore = powersOf(-8 * stepFrames, 2 * stepFrames, 2, true);

    // An edge of height H has the energy H^2 / (2 pi^2 t^2) at a time t, which makes a score of 0.01 in this
    // window.
    std::vector<double> scores(gridHz.size());
    for (std::size_t i = 0; i < gridHz.size(); ++i) {
        const double widthHz = gridHz[i] * std::numbers::ln2 / pointsPerOctave;
        scores[i] = 2 * widthHz * stepSeconds * justBefore[i] /
                    std::max(sound[i], std::ranges::max(sound) * dbToPower(-25));
    }
    std::optional<std::size_t> worst;
    for (std::size_t i = 0; i < gridHz.size(); ++i) {
        // Crosstalk and a linear-phase filter come early too, but over a wide band.
        const double below = scores[i - std::min<std::size_t>(i, 4)];
        const double above = scores[std::min(i + 4, scores.size() - 1)];
        const bool standsOut = justBefore[i] > 8 * longBefore[i] && scores[i] > 10 * std::min(below, above);
        const double leastScore = gridHz[i] < 250 ? 0.005 : 0.002; // A straining woofer makes 0.001.
        const bool isQuiet = std::ranges::any_of(noise, [&](const BandNoise& nearby) {
            return std::abs(std::log2(nearby.centreHz / gridHz[i])) < 0.5 && nearby.snrDb > 35;
        });
        if (standsOut && isQuiet && scores[i] > (worst ? scores[*worst] : leastScore))
            worst = i;
    }
    return worst ? std::optional(gridHz[*worst]) : std::nullopt;
}

} // namespace

std::optional<double> findBreakHz(const CircularResponse& whole, std::ptrdiff_t peakLag,
                                  const SweepTrack& track, std::span<const BandNoise> noise)
{
    // The bass rings for longer, but all steps must lie after the second harmonic's response. At the ends of
    // its band the sweep rings by itself.
    const double longestSeconds = 0.08 * track.timeConstantSeconds().value_or(1);
    for (const auto& [band, stepSeconds] : {std::pair(Band{250, 100'000}, std::min(longestSeconds / 2, 0.02)),
                                            std::pair(Band{50, 300}, std::min(longestSeconds, 0.05))}) {
        const Band inner = band.within({2 * track.band().lowHz, track.band().highHz / 1.3});
        if (const std::optional<double> frequencyHz = ringingHz(whole, peakLag, inner, stepSeconds, noise))
            return frequencyHz;
    }
    return std::nullopt;
}

} // namespace polewright
