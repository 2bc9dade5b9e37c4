#include "core/design/drivers/driver_doubts.h"

#include "core/base/text.h"
#include "core/signal/curve.h"

namespace polewright {
namespace {

/// A driver's excursion behind its high-pass peaks a little below the crossover.
std::optional<Message> distortionAt(const Output& output, double crossoverHz)
{
    constexpr double audibleRatio = 0.01;
    constexpr double risenFactor = 2;
    DistortionPoint worst;
    std::vector<double> usual;
    for (const DistortionPoint& point : output.measurements.front()->take.quality.distortion) {
        if (Band{crossoverHz / 1.42, 1.12 * crossoverHz}.contains(point.frequencyHz) &&
            point.total > std::max(worst.total, 2 * point.noiseFloor))
            worst = point;
        else if (Band{1.42 * crossoverHz, 6 * crossoverHz}.contains(point.frequencyHz))
            usual.push_back(point.total);
    }
    if (usual.empty() || worst.total < std::max(audibleRatio, risenFactor * median(usual)))
        return std::nullopt;
    return Message(
        "The distortion of %1 rises at its crossover: %2% at %3 Hz, against %4% higher up. Raise the "
        "crossover, or choose a steeper type.",
        excerpt(output.name), formatFixed(100 * worst.total, 1), roundedToDigits(worst.frequencyHz, 2),
        formatFixed(100 * median(usual), 1));
}

/// Drivers are mostly measured alike, and a gate's roll-off would be taken for the woofer's own.
std::optional<Message> doubtAboutGate(const SystemDesign& design, const Multiway& loudspeaker)
{
    const PreparedResponse& lowest = design.outputs[loudspeaker.drivers.front()].prepared;
    if (lowest.mainPosition->impulseResponse() != nullptr || lowest.mainPosition->take.gateMs)
        return std::nullopt;
    for (const std::size_t place : loudspeaker.drivers) {
        const PreparedResponse& other = design.outputs[place].prepared;
        if (const std::optional<double>& gateMs = other.mainPosition->take.gateMs;
            gateMs && lowestValidHz(*gateMs) > lowest.grid.band.lowHz)
            return Message(
                "%1 is corrected from %2 Hz up, since its file tells of no gate; but %3 is gated "
                "to %4 ms. If both are, give that as the window (--window), or merge the near field.",
                excerpt(lowest.loudspeaker), std::round(lowest.grid.band.lowHz), excerpt(other.loudspeaker),
                roundedToDigits(*gateMs, 2));
    }
    return std::nullopt;
}

/// The centre of its power, as the logarithm of a frequency.
double centreOctavesOf(const SeatSounds& sounds, std::size_t place)
{
    double moment = 0;
    double power = 1e-300;
    for (std::size_t i = 0; i < sounds.frequenciesHz.size(); ++i) {
        const double own = std::norm(sounds.byOutput[place].front()[i]);
        moment += own * std::log2(sounds.frequenciesHz[i]);
        power += own;
    }
    return moment / power;
}

std::optional<Message> doubtAboutFiles(const System& system, const SeatSounds& sounds,
                                       const Multiway& loudspeaker)
{
    const Output& top = system.outputs[loudspeaker.drivers.back()];
    for (const std::size_t place : loudspeaker.drivers) {
        if (top.role == Role::Tweeter && system.outputs[place].role != Role::Tweeter &&
            centreOctavesOf(sounds, place) > centreOctavesOf(sounds, loudspeaker.drivers.back()) - 0.15)
            return Message("As measured, %1 plays no lower than %2. Check that each has its own measurement.",
                           excerpt(system.outputs[place].name), excerpt(top.name));
    }
    return std::nullopt;
}

Message causeOfPhaseError(const System& system, const Multiway& loudspeaker)
{
    for (const std::size_t place : loudspeaker.drivers) {
        const Output& output = system.outputs[place];
        if (output.locks.delayMs || output.locks.isInverted)
            return Message("The delay or the polarity of %1 is locked.", excerpt(output.name));
    }
    return system.bass.maxDelayMs
               ? Message("Delays are limited to %1 ms.", *system.bass.maxDelayMs)
               : Message(
                     "Check that the measurements share their timing and hold no reflection, or try another "
                     "frequency.");
}

} // namespace

std::vector<Message> doubtsAboutCrossovers(const System& system)
{
    constexpr double ampleRateHz = 768'000;
    std::vector<Message> doubts;
    for (const Crossover& crossover : system.crossovers) {
        if (!joinsDrivers(system, crossover))
            continue;
        const double frequencyHz = crossover.frequencyHz.lowest;
        for (const OutputId id : crossover.high) {
            if (const std::optional<Message> doubt = distortionAt(system.output(id), frequencyHz))
                doubts.push_back(*doubt);
        }
        const auto [low, high] = crossoverSides(crossover, {&frequencyHz, 1}, ampleRateHz);
        if (const double sumDb = gainToDb(low.front() + high.front()); std::abs(sumDb) > 0.5)
            doubts.emplace_back(
                "By its type (%1), the crossover at %2 Hz adds up to %3 dB, and so does the design. "
                "Linkwitz-Riley and odd Butterworth types add up flat.",
                crossover.type.title(), frequencyHz, (sumDb > 0 ? "+" : "") + formatFixed(sumDb, 1));
    }
    return doubts;
}

std::vector<Message> doubtsAboutDrivers(const SystemDesign& design, const System& system,
                                        const SeatSounds& sounds, const Multiway& loudspeaker,
                                        const LoudspeakerFigures& figures)
{
    constexpr double tolerableDeg = 20;
    std::vector<Message> doubts;
    for (const std::optional<Message>& doubt :
         {doubtAboutFiles(system, sounds, loudspeaker), doubtAboutGate(design, loudspeaker)}) {
        if (doubt)
            doubts.push_back(*doubt);
    }
    for (const std::size_t place : loudspeaker.drivers) {
        const Output& output = system.outputs[place];
        if (std::ranges::none_of(system.crossovers, [&](const Crossover& own) {
                return std::ranges::count(own.low, output.id) + std::ranges::count(own.high, output.id) > 0;
            }))
            doubts.emplace_back("%1 is in no crossover, so it plays everything beside the other drivers.",
                                excerpt(output.name));
    }
    for (const CrossoverFigures& crossover : figures.crossovers) {
        if (crossover.phaseErrorDeg > tolerableDeg)
            doubts.emplace_back("At %1 Hz, the drivers stay %2 degrees out of step. %3",
                                crossover.frequencyHz, std::round(crossover.phaseErrorDeg),
                                causeOfPhaseError(system, loudspeaker));
    }
    return doubts;
}

} // namespace polewright
