#include "core/design/refit/rate_refit.h"

#include "core/base/text.h"
#include "core/design/fit/fixed_pole_fit.h"
#include "core/signal/curve.h"
#include "core/signal/frequency/angles.h"
#include "core/signal/frequency/minimum_phase.h"
#include "core/signal/frequency/peak_centred.h"
#include "core/signal/numerics/fft.h"

#include <bit>
#include <utility>

namespace polewright {
namespace {

constexpr std::size_t mostFittedTaps = 16;

/// The matched z-transform, which keeps each pole's frequency and decay time. Poles that the new rate cannot
/// hold are dropped.
PoleSet matchedPoles(const ParallelFilter& filter, double sampleRateHz)
{
    const double ratio = filter.sampleRateHz / sampleRateHz;
    std::vector<Complex> roots;
    for (const Section& section : filter.sections) {
        for (const Complex pole : section.poles.poles()) {
            const double angleRad = std::abs(std::arg(pole)) * ratio;
            // A negative pole only shapes the top of the spectrum, and may do so at any rate.
            if (pole.imag() == 0 && pole.real() < 0)
                roots.emplace_back(ratio > 1 ? pole.real() : -std::pow(-pole.real(), 1 / ratio));
            else if (pole.imag() >= 0 && angleRad < pi)
                roots.push_back(std::polar(std::pow(std::abs(pole), ratio), angleRad));
        }
    }
    return pairedPoles(roots);
}

/// Broad poles around the lower Nyquist frequency, where the axes of two rates differ.
PoleSet withTreblePoles(PoleSet poles, std::size_t count, double topHz, double sampleRateHz)
{
    const double topRad = toAngleRad(topHz, sampleRateHz);
    const double highestRad = std::min(1.6 * topRad, pi);
    const double stepRad = (highestRad - 0.4 * topRad) / static_cast<double>(count);
    for (std::size_t k = 0; k < count; ++k)
        poles.push_back(PolePair::conjugates(
            std::polar(std::exp(-stepRad), highestRad - (static_cast<double>(k) + 0.5) * stepRad)));
    return poles;
}

/// What the new filter should do, on its own axis.
struct RefitTarget {
    std::vector<double> frequenciesHz;
    std::vector<double> anglesRad;
    std::vector<double> levelsDb;
    std::vector<Complex> response;
    Band band;                       ///< Where it must be exact.
    std::size_t pointsWithPhase = 0; ///< At the first so many, the response counts in phase too.
};

/// The minimum phase of a curve depends on where its axis ends, so that part of the phase is exchanged.
RefitTarget refitTarget(const ParallelFilter& filter, double sampleRateHz, bool keepsPhase)
{
    const double lowerRateHz = std::min(filter.sampleRateHz, sampleRateHz);
    std::vector<double> oldHz = filter.revealingFrequenciesHz();
    std::erase(oldHz, 0.0);
    RefitTarget target{.frequenciesHz = oldHz, .band = {0, audibleBand(lowerRateHz).highHz}};
    std::erase_if(target.frequenciesHz, [&](double frequencyHz) { return frequencyHz >= lowerRateHz / 2; });
    for (const double frequencyHz :
         evenSteps(sampleRateHz / 2, lowerRateHz / 2, sampleRateHz > lowerRateHz ? 200 : 1))
        target.frequenciesHz.push_back(frequencyHz);
    std::ranges::sort(target.frequenciesHz);
    target.anglesRad = toAnglesRad(target.frequenciesHz, sampleRateHz);

    const auto heldHz = mapped(target.frequenciesHz, [&](double frequencyHz) {
        return std::min(frequencyHz, filter.sampleRateHz / 2);
    });
    target.levelsDb = filter.levelsDb(heldHz);
    const auto oldRad = interpolateAscending(
        oldHz, minimumPhaseRad(toAnglesRad(oldHz, filter.sampleRateHz), filter.levelsDb(oldHz)), heldHz);
    const auto newRad = minimumPhaseRad(target.anglesRad, target.levelsDb);
    if (keepsPhase)
        target.pointsWithPhase = std::ranges::upper_bound(heldHz, phaseKeepingBand.highHz) - heldHz.begin();
    for (std::size_t i = 0; i < heldHz.size(); ++i)
        target.response.push_back(filter.responseAt(heldHz[i]) *
                                  std::polar(1.0, i < target.pointsWithPhase ? 0 : newRad[i] - oldRad[i]));
    return target;
}

/// Where the phase counts, the level error that would take as much of the tolerance; and three times that,
/// since the sum of several outputs hangs on it. Nulls have no phase to speak of.
double phaseKeepingMissDb(Complex response, const RefitTarget& target, std::size_t point, double peakDb)
{
    if (point >= target.pointsWithPhase || target.levelsDb[point] < peakDb - 60)
        return 0;
    ResponseMiss miss;
    miss.add(response / target.response[point]);
    return 3 * summingTolerance.db * miss.shareOf(summingTolerance);
}

/// The worst difference in the band, or the worst rise above the design's peak anywhere.
double refitMissDb(const ParallelFilter& filter, const RefitTarget& target)
{
    const std::vector<double> levelsDb = filter.levelsDb(target.frequenciesHz);
    const double peakDb = std::ranges::max(target.levelsDb);
    double missDb = std::max(worstDifference(target.frequenciesHz, target.levelsDb, levelsDb, target.band).db,
                             std::ranges::max(levelsDb) - peakDb);
    for (std::size_t i = 0; i < target.pointsWithPhase; ++i)
        missDb = std::max(missDb,
                          phaseKeepingMissDb(filter.responseAt(target.frequenciesHz[i]), target, i, peakDb));
    return missDb;
}

/// Asks for the phase that the filter reached, as far as that is free, and weighs the points more that it
/// missed.
void aimAnew(FitProblem& problem, const ParallelFilter& filter, const RefitTarget& target, double missDb)
{
    // Two rates differ by a fraction of a sample's delay, and undoing all of that would cost level.
    constexpr double slackRad = 0.4 * summingTolerance.degrees * pi / 180;
    const double peakDb = std::ranges::max(target.levelsDb);
    for (std::size_t i = 0; i < problem.target.size(); ++i) {
        const Complex response = filter.responseAt(target.frequenciesHz[i]);
        const double levelDb = gainToDb(response);
        const bool isInBand = target.band.contains(target.frequenciesHz[i]);
        const double offDb = std::max(isInBand ? std::abs(levelDb - target.levelsDb[i]) : levelDb - peakDb,
                                      phaseKeepingMissDb(response, target, i, peakDb));
        // Above the band, any level will do that stays clear of the peak.
        const double freeDb = std::clamp(levelDb, target.levelsDb[i] - 3, target.levelsDb[i] + 1);
        const double wantedDb = isInBand ? target.levelsDb[i] : std::min(freeDb, peakDb - 0.2);
        const double keptRad = std::arg(target.response[i]) +
                               std::clamp(std::arg(response / target.response[i]), -slackRad, slackRad);
        problem.target[i] =
            std::polar(dbToGain(wantedDb), i < target.pointsWithPhase ? keptRad : std::arg(response));
        problem.weights[i] *= 1 + std::clamp(offDb / (missDb + 1e-9), 0.0, 1.0);
    }
}

/// The level comes first: each round asks for the phase that the last one reached (6.2.3 of Bank's thesis).
ParallelFilter fittedToTarget(const RefitTarget& target, const FilterStructure& structure,
                              const Cancellation& cancellation)
{
    const double peakDb = std::ranges::max(target.levelsDb);
    FitProblem problem{
        target.anglesRad, std::vector<Complex>(target.anglesRad.size(), 1.0), target.response, {}};
    for (std::size_t i = 0; i < target.anglesRad.size(); ++i)
        problem.weights.push_back((target.band.contains(target.frequenciesHz[i]) ? 1 : 0.02) *
                                  dbToGain(std::min(peakDb - target.levelsDb[i], 100.0)));
    for (double& weight : std::span(problem.weights).first(target.pointsWithPhase))
        weight *= 12;
    ParallelFilter best;
    double leastDb = INFINITY;
    for (int round = 0; round < (structure.poles.size() > 128 ? 2 : 10) && leastDb > 0.003; ++round) {
        const ParallelFilter filter = fitInFrequency(problem, structure, cancellation);
        const double missDb = refitMissDb(filter, target);
        if (round == 0 || missDb < leastDb) {
            best = filter;
            leastDb = missDb;
        }
        aimAnew(problem, filter, target, missDb);
    }
    return best;
}

/// The filter's impulse response at another rate, by way of its spectrum. Toward the lower Nyquist frequency
/// the phase turns into that of a whole delay, so that the response stays short.
std::vector<double> responseAtRate(const ParallelFilter& filter, double sampleRateHz)
{
    const double ratio = filter.sampleRateHz / sampleRateHz;
    const std::size_t oldFrames =
        filter.fir.size() +
        std::min(filter.ringFrames(), filter.fir.size() + toFrames(4, filter.sampleRateHz));
    const std::vector<double> oldResponse = impulseResponseOf(filter, oldFrames);
    const std::size_t size =
        std::bit_ceil(static_cast<std::size_t>(static_cast<double>(oldFrames) / ratio) + 4096) * 2;
    const std::vector<double> binsHz = binFrequenciesHz(size, sampleRateHz);

    const std::size_t peak = peakFrame(oldResponse);
    const std::vector<Complex> centred =
        peakCentredSpectrum(oldResponse, filter.sampleRateHz, 8 * std::bit_ceil(oldFrames), binsHz);

    const double delayFrames = static_cast<double>(peak) / ratio;
    const double lowerRateHz = std::min(filter.sampleRateHz, sampleRateHz);
    const double turnFromHz = audibleBand(lowerRateHz).highHz;
    const double sign = std::copysign(1.0, oldResponse[peak]);
    std::vector<Complex> bins(binsHz.size());
    for (std::size_t i = 0; i < bins.size(); ++i) {
        const double turn = raisedCosine((binsHz[i] - turnFromHz) / (lowerRateHz / 2 - turnFromHz));
        const double angleRad = toAngleRad(binsHz[i], sampleRateHz);
        const Complex bin = sign * centred[i];
        const double ownRad = std::arg(bin) - angleRad * (delayFrames - std::round(delayFrames));
        bins[i] = sign * std::polar(std::abs(bin), (1 - turn) * ownRad - angleRad * std::round(delayFrames));
    }

    // What would ring before time zero is cut off, and a minimum-phase correction restores the level.
    std::vector<double> response = cutFrames(inverseFft(bins), 0, size / 2);
    const double floor = 1e-4 * std::abs(oldResponse[peak]);
    for (int round = 0; round < 2; ++round) {
        const std::vector<Complex> reached = forwardFft(response, size);
        std::vector<double> lackDb(bins.size());
        for (std::size_t i = 0; i < bins.size(); ++i)
            lackDb[i] = gainToDb((std::abs(bins[i]) + floor) / (std::abs(reached[i]) + floor));
        response =
            convolve(response, cutFrames(minimumPhaseImpulse(lackDb, sampleRateHz).samples, 0, size / 2));
        response.resize(size / 2);
    }
    return response;
}

/// Too many taps to solve for: they are taken from the impulse response, and the sections fit the rest of it.
ParallelFilter refittedWithLongFir(const ParallelFilter& filter, double sampleRateHz,
                                   const Cancellation& cancellation)
{
    const std::vector<double> response = responseAtRate(filter, sampleRateHz);
    const double seconds = static_cast<double>(filter.fir.size()) / filter.sampleRateHz + 0.002;
    const std::size_t taps = std::min(toFrames(seconds, sampleRateHz), response.size() - 1);
    ParallelFilter refit{sampleRateHz, {}, {}};
    if (const PoleSet poles = matchedPoles(filter, sampleRateHz); !poles.empty()) {
        const std::size_t size = 4 * response.size();
        const std::vector<Complex> tail = forwardFft(std::span(response).subspan(taps), size);
        FitProblem problem;
        for (const double frequencyHz : filter.revealingFrequenciesHz()) {
            const std::size_t bin = toFrames(frequencyHz / sampleRateHz, static_cast<double>(size));
            if (bin < tail.size()) {
                problem.anglesRad.push_back(2 * pi * static_cast<double>(bin) / static_cast<double>(size));
                problem.target.push_back(tail[bin]);
            }
        }
        problem.system.assign(problem.target.size(), 1.0);
        problem.weights.assign(problem.target.size(), 1.0);
        refit = fitInFrequency(problem, {sampleRateHz, poles, 0}, cancellation);
    }
    refit.fir = cutFrames(response, 0, taps);
    return refit;
}

} // namespace

ParallelFilter refittedToRate(const ParallelFilter& filter, double sampleRateHz, std::size_t mostSections,
                              const Cancellation& cancellation)
{
    return refittedToRate(FilterChannel{.filter = filter}, sampleRateHz, mostSections, cancellation);
}

ParallelFilter refittedToRate(const FilterChannel& channel, double sampleRateHz, std::size_t mostSections,
                              const Cancellation& cancellation)
{
    const ParallelFilter& filter = channel.filter;
    if (filter.sampleRateHz == sampleRateHz || (filter.sections.empty() && filter.fir.size() == 1))
        return {sampleRateHz, filter.fir, filter.sections};
    if (filter.fir.size() > mostFittedTaps)
        return refittedWithLongFir(filter, sampleRateHz, cancellation);

    const RefitTarget target = refitTarget(filter, sampleRateHz, channel.keepsPhase);
    const PoleSet poles = matchedPoles(filter, sampleRateHz);
    const auto laterTaps = static_cast<double>(std::max<std::size_t>(filter.fir.size(), 1) - 1);
    const auto taps = 1 + static_cast<std::size_t>(std::ceil(laterTaps * sampleRateHz / filter.sampleRateHz));
    const double topHz = std::min(filter.sampleRateHz, sampleRateHz) / 2;
    ParallelFilter best = fittedToTarget(target, {sampleRateHz, poles, taps}, cancellation);
    for (const std::size_t added : {1, 2, 4, 8, 16}) {
        const double missDb = refitMissDb(best, target);
        if (missDb <= 0.02 || poles.size() + added > mostSections)
            break;
        const ParallelFilter larger = fittedToTarget(
            target, {sampleRateHz, withTreblePoles(poles, added, topHz, sampleRateHz), taps}, cancellation);
        best = refitMissDb(larger, target) < 0.8 * missDb ? larger : best;
    }
    return best;
}

LevelDifference differenceBetween(const ParallelFilter& design, const ParallelFilter& refit)
{
    const Band band = audibleBand(std::min(design.sampleRateHz, refit.sampleRateHz));
    const std::vector<double> gridHz = design.revealingFrequenciesHz();
    return worstDifference(gridHz, design.levelsDb(gridHz), refit.levelsDb(gridHz), band);
}

double delayLostInRefitMs(const FilterChannel& design, const ParallelFilter& refit)
{
    if (!design.hasExactDelay)
        return 0;
    double moment = 0;
    double inertia = 1e-12;
    for (const CrossoverFilter& filter : design.protection) {
        const double topHz = 0.45 * std::min(design.filter.sampleRateHz, refit.sampleRateHz);
        for (const double hz :
             logGridHz({filter.frequencyHz / 1.5, std::min(1.5 * filter.frequencyHz, topHz)}, 12)) {
            const double radPerMs = 2 * pi * hz / 1000;
            moment += radPerMs * std::arg(refit.responseAt(hz) / design.filter.responseAt(hz));
            inertia += radPerMs * radPerMs;
        }
    }
    return moment / inertia;
}

SystemFilter filterAtRate(SystemFilter filter, double sampleRateHz, const Cancellation& cancellation)
{
    sharePreamp(filter);
    for (FilterChannel& channel : filter) {
        const double peakDb = requirePlayable(channel);
        if (channel.filter.sampleRateHz == sampleRateHz)
            continue;
        const ParallelFilter refit =
            refittedToRate(channel, sampleRateHz, limits::filterOrder / 2, cancellation);
        channel.delayMs += delayLostInRefitMs(channel, refit);
        const ParallelFilter design = std::exchange(channel.filter, refit);
        channel.parametric.clear();
        if (const LevelDifference miss = differenceBetween(design, channel.filter); miss.db > 1)
            throw Error("%1 is designed for %2 Hz, and a refit to %3 Hz is off by %4 dB at %5 Hz. Design it "
                        "again with --rate %3.",
                        channel.title(), design.sampleRateHz, sampleRateHz, formatFixed(miss.db, 1),
                        std::round(miss.frequencyHz));
        channel.preampDb += preampDbForPeak(requirePlayable(channel) - std::max(peakDb, 0.0));
    }
    sharePreamp(filter);
    makeDelaysCausal(filter);
    return filter;
}

} // namespace polewright
