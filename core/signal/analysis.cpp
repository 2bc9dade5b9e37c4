#include "core/signal/analysis.h"

#include "core/base/message.h"
#include "core/signal/curve.h"

#include <bit>
#include <functional>
#include <limits>
#include <numeric>

namespace polewright {
namespace {

constexpr double lowestAnalysedHz = 1;

enum class Bins : std::uint8_t { ForListing, ForInterpolating };

std::size_t fftSizeFor(const ImpulseResponse& response, Bins bins)
{
    const std::size_t frames = std::bit_ceil(response.samples.size());
    if (bins == Bins::ForListing)
        return std::max(frames, std::bit_ceil(toFrames(1, response.sampleRateHz)));
    // Padding to four times the length makes straight lines between the bins true.
    return std::max(frames, std::clamp<std::size_t>(4 * frames, 1U << 19, 1U << 22));
}

double onsetSeconds(const Measurement& measurement)
{
    const ImpulseResponse* response = measurement.impulseResponse();
    return response != nullptr ? onsetSecondsOf(*response) : 0;
}

Spectrum windowedPosition(const Measurement& position, const AnalysisSettings& settings, Bins bins)
{
    if (position.impulseResponse() == nullptr)
        return std::get<Spectrum>(position.data);

    const Gate gate = position.gate.value_or(settings.gate);
    const ImpulseResponse response = windowed(*position.impulseResponse(), gate);
    if (!gate.cycles)
        return spectrumOf(response, fftSizeFor(response, bins));
    const std::vector<double> gridHz = gridForCyclesHz(*gate.cycles, response.sampleRateHz);
    return delayed(frequencyDependentWindow(response, *gate.cycles, gridHz), onsetSeconds(position));
}

Spectrum spectrumOfPosition(const Measurement& position, const AnalysisSettings& settings, Bins bins)
{
    Spectrum spectrum = windowedPosition(position, settings, bins);
    if (position.take.splOffsetDb) {
        const double gain = dbToGain(*position.take.splOffsetDb);
        for (Complex& value : spectrum.values)
            value *= gain;
    }
    return spectrum;
}

/// The level that stands for a whole curve: the mean of the louder half, which roll-offs and noise do not
/// reach.
double passBandLevelDb(const Spectrum& spectrum, std::span<const double> gridHz)
{
    std::vector<double> levelsDb = smooth(spectrum, Stepwise::constant(3), gridHz).levelsDb();
    std::ranges::sort(levelsDb, std::greater{});
    levelsDb.resize((levelsDb.size() + 1) / 2);
    return std::accumulate(levelsDb.begin(), levelsDb.end(), 0.0) / static_cast<double>(levelsDb.size());
}

Spectrum averageOf(std::span<const Measurement> positions, const AnalysisSettings& settings, Bins bins)
{
    if (positions.size() == 1)
        return spectrumOfPosition(positions.front(), settings, bins);

    const Band range = commonRange(positions);
    double totalWeight = 0;
    for (const Measurement& position : positions)
        totalWeight += position.weight;
    const auto levelGridHz = mapped(evenSteps(0, 1, 64), [&](double share) {
        return Band{std::min(std::max(range.lowHz, 20.0), range.highHz), range.highHz}.atShareHz(share);
    });
    std::vector<double> frequenciesHz;
    std::vector<double> powers;
    double meanLevelDb = 0;
    for (const Measurement& position : positions) {
        const Spectrum spectrum = spectrumOfPosition(position, settings, bins);
        if (frequenciesHz.empty()) {
            frequenciesHz = spectrum.frequenciesHz;
            std::erase_if(frequenciesHz, [&](double frequencyHz) { return !range.contains(frequencyHz); });
            if (frequenciesHz.size() < 2)
                frequenciesHz = {range.lowHz, range.highHz};
            powers.resize(frequenciesHz.size());
        }
        const double levelDb = passBandLevelDb(spectrum, levelGridHz);
        const double weight =
            totalWeight > 0 ? position.weight / totalWeight : 1 / static_cast<double>(positions.size());
        const double share = dbToPower(-levelDb) * weight;
        const auto own = interpolateLog(spectrum.frequenciesHz, spectrum.powers(), frequenciesHz);
        std::ranges::transform(powers, own, powers.begin(),
                               [share](double sum, double power) { return sum + share * power; });
        meanLevelDb += levelDb * weight;
    }
    const double meanPower = dbToPower(meanLevelDb);
    return spectrumFromPowers(std::move(frequenciesHz),
                              mapped(powers, [meanPower](double power) { return power * meanPower; }));
}

const ImpulseResponse& requireImpulseResponse(const Measurement& position)
{
    if (position.impulseResponse() == nullptr)
        throw Error("%1 is a frequency response, which does not tell how the sound dies away. Open an "
                    "impulse response, or measure one.",
                    position.name);
    return *position.impulseResponse();
}

} // namespace

Measurement withFallbackGate(Measurement position, const Gate& gate)
{
    if (!position.gate && position.impulseResponse() != nullptr && !gate.isOpen())
        position.gate = gate;
    return position;
}

ImpulseResponse gatedResponse(const Measurement& position)
{
    return gated(requireImpulseResponse(position), position.gate.value_or(Gate()));
}

ImpulseResponse responseUpToGate(const Measurement& position, double frequencyHz)
{
    Gate gate = position.gate.value_or(Gate());
    gate.lengthMs = gate.lengthMsAt(frequencyHz);
    gate.shape = GateShape::Rectangular;
    return windowed(requireImpulseResponse(position), gate);
}

Band commonRange(std::span<const Measurement> positions)
{
    Band common{0, std::numeric_limits<double>::infinity()};
    for (const Measurement& position : positions) {
        const ImpulseResponse* response = position.impulseResponse();
        Band own = response != nullptr ? Band{lowestAnalysedHz, response->sampleRateHz / 2}
                                       : std::get<Spectrum>(position.data).range();
        if (const std::optional<Band>& played = position.take.band)
            own = own.within(*played);
        common = common.within(own);
        if (common.lowHz >= common.highHz) {
            throw Error(
                "%1 shares no frequencies with the other positions. Give positions of one loudspeaker.",
                position.name);
        }
    }
    return common;
}

std::optional<double> gateMsOf(std::span<const Measurement> positions, const AnalysisSettings& settings)
{
    std::optional<double> shortestMs;
    for (const Measurement& position : positions) {
        for (const std::optional<double> ownMs :
             {position.take.gateMs, position.gate.value_or(settings.gate).lengthMs}) {
            if (ownMs)
                shortestMs = std::min(*ownMs, shortestMs.value_or(*ownMs));
        }
    }
    return shortestMs;
}

Spectrum windowedSpectrum(std::span<const Measurement> positions, const AnalysisSettings& settings)
{
    return averageOf(positions, settings, Bins::ForInterpolating);
}

Spectrum analyse(std::span<const Measurement> positions, const AnalysisSettings& settings, SmoothingKind kind)
{
    Spectrum spectrum =
        averageOf(positions, settings, settings.smoothing ? Bins::ForInterpolating : Bins::ForListing);
    if (settings.dipLimitDb)
        spectrum = limitDips(std::move(spectrum), *settings.dipLimitDb);
    const Measurement& first = positions.front();
    const double zeroSeconds = spectrum.hasPhase ? first.take.timeZeroSeconds : 0;
    if (!settings.smoothing)
        return zeroSeconds == 0 ? spectrum : delayed(std::move(spectrum), -zeroSeconds);

    const auto atHz = first.impulseResponse() != nullptr
                          ? logGridHz({10, std::max(spectrum.range().highHz, 11.0)}, 100)
                          : spectrum.frequenciesHz;
    if (kind == SmoothingKind::Power)
        return smooth(spectrum, *settings.smoothing, atHz);
    if (!spectrum.hasPhase)
        throw Error("Complex smoothing needs one measurement with phase. Use power smoothing for %1.",
                    first.name);
    const double delaySeconds = onsetSeconds(first);
    return delayed(smooth(delayed(std::move(spectrum), -delaySeconds), *settings.smoothing, atHz, kind),
                   delaySeconds - zeroSeconds);
}

bool isInDbSpl(std::span<const Measurement> positions)
{
    return std::ranges::all_of(
        positions, [](const Measurement& position) { return position.take.splOffsetDb.has_value(); });
}

std::vector<Message> doubtsAbout(std::span<const Measurement> positions)
{
    std::vector<Message> doubts;
    for (const Measurement& position : positions) {
        for (const std::string& warning : position.take.warnings)
            doubts.emplace_back("%1 is doubtful. %2", position.name, warning);
    }
    return doubts;
}

} // namespace polewright
