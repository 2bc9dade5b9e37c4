#include "core/design/preparation/positions.h"

#include "core/base/text.h"
#include "core/design/preparation/direct_sound.h"
#include "core/signal/curve.h"
#include "core/signal/frequency/unusable_bands.h"

#include <numeric>

namespace polewright {
namespace {

/// Several positions are kept at this resolution, which no design goes beyond.
constexpr int seatPointsPerOctave = 1200;

Measurement windowedResponse(const Measurement& position, const DesignSettings& settings, bool isCondensed)
{
    Spectrum spectrum = windowedSpectrum({&position, 1}, settings.analysis);
    if (isCondensed || settings.gateMs) {
        const Band range = spectrum.range();
        std::vector<double> gridHz =
            logGridHz({range.lowHz * 1.0001, range.highHz / 1.0001}, seatPointsPerOctave);
        gridHz.insert(gridHz.begin(), range.lowHz);
        gridHz.push_back(range.highHz);
        spectrum = smooth(spectrum, Stepwise::constant(seatPointsPerOctave), gridHz);
    }
    AnalysisSettings analysis = settings.analysis;
    if (settings.gateMs && position.impulseResponse() != nullptr)
        spectrum = withDirectSound(spectrum, position, settings);
    else if (settings.gateMs) // It has no room to fall back on, so the gate is the one that it was made with.
        analysis.gate.lengthMs = settings.gateMs;
    std::optional<Band> band = position.take.band;
    if (!position.take.unusableBands.empty())
        band = withoutUnusableEnds(commonRange({&position, 1}), position.take.unusableBands);
    return {position.name,
            bridged(std::move(spectrum), position.take.unusableBands),
            position.isSimulated,
            {.band = band, .gateMs = gateMsOf({&position, 1}, analysis)},
            position.weight};
}

/// Noise peaks some 14 dB above its mean power, and a response far higher, if it is long enough to decay.
bool holdsOnlyNoise(const Measurement& position)
{
    const ImpulseResponse* response = position.impulseResponse();
    if (response == nullptr)
        return std::ranges::max(std::get<Spectrum>(position.data).powers()) < dbToPower(-140);
    const std::span<const double> samples = response->samples;
    if (peakValue(samples) == 0)
        return true;
    if (response->durationSeconds() < 0.25)
        return false;
    std::vector<double> powers(8);
    for (std::size_t part = 0; part < 8; ++part)
        powers[part] = meanSquare(samples.subspan(part * (samples.size() / 8), samples.size() / 8));
    return std::ranges::max(powers) < dbToPower(6) * median(powers);
}

/// A position's one-octave curve, which the room hardly changes.
struct Outline {
    std::vector<double> levelsDb; ///< Relative to the top, and no lower than the stop band.
    double topDb = 0;

    static constexpr double stopBandDb = -35;

    Outline(const Measurement& measurement, std::span<const double> gridHz)
        : levelsDb(smooth(std::get<Spectrum>(measurement.data), Stepwise::constant(1), gridHz).levelsDb()),
          topDb(std::ranges::max(levelsDb))
    {
        for (double& levelDb : levelsDb)
            levelDb = std::max(levelDb - topDb, stopBandDb);
    }

    [[nodiscard]] double distanceDb(const Outline& other) const
    {
        std::vector<double> differencesDb;
        for (std::size_t i = 0; i < levelsDb.size(); ++i) {
            if (std::max(levelsDb[i], other.levelsDb[i]) > stopBandDb)
                differencesDb.push_back(levelsDb[i] - other.levelsDb[i]);
        }
        return meanDeviation(differencesDb);
    }
};

/// For each position, how far its outline lies from the nearest other one of a group.
std::vector<double> distancesDb(std::span<const Outline> outlines, std::span<const std::size_t> groups,
                                std::size_t group)
{
    return mapped(outlines, [&](const Outline& own) {
        std::optional<double> leastDb;
        for (std::size_t i = 0; i < outlines.size(); ++i) {
            if (&outlines[i] != &own && groups[i] == group)
                leastDb = std::min(leastDb.value_or(1000), own.distanceDb(outlines[i]));
        }
        return leastDb.value_or(0);
    });
}

/// For each position, the first of those that it is linked to by steps of less than so much.
std::vector<std::size_t> groupsOf(std::span<const Outline> outlines, double stepDb)
{
    std::vector<std::size_t> groups(outlines.size());
    std::iota(groups.begin(), groups.end(), 0);
    for (std::size_t i = 0; i < outlines.size(); ++i) {
        for (std::size_t j = 0; j < i; ++j) {
            const auto [kept, joined] = std::minmax({groups[i], groups[j]});
            if (outlines[i].distanceDb(outlines[j]) <= stepDb)
                std::ranges::replace(groups, joined, kept);
        }
    }
    return groups;
}

/// Levels compare only between files of one kind.
double shortfallOfLevelDb(std::size_t index, const Seats& seats, std::span<const Measurement> positions,
                          std::span<const Outline> outlines)
{
    const auto kindOf = [&](std::size_t i) {
        const Measurement& position = positions[seats.sources[i]];
        return std::pair(position.data.index(), position.take.splOffsetDb.has_value());
    };
    double loudestDb = outlines[index].topDb;
    for (std::size_t i = 0; i < outlines.size(); ++i)
        loudestDb = kindOf(i) == kindOf(index) ? std::max(loudestDb, outlines[i].topDb) : loudestDb;
    return loudestDb - outlines[index].topDb;
}

/// Seats of one room differ by up to about 4 dB over the octaves, and kinds of loudspeaker by 10 and more.
Seats screened(Seats seats, std::span<const Measurement> positions)
{
    constexpr double otherLoudspeakerDb = 6;
    constexpr double nearlySilentDb = 30;
    const Band range = commonRange(seats.responses);
    const Band heard{std::clamp(20.0, range.lowHz, range.highHz),
                     std::clamp(16'000.0, range.lowHz, range.highHz)};
    const auto gridHz = mapped(evenSteps(0, 1, 64), [&](double share) { return heard.atShareHz(share); });
    const auto outlines =
        mapped(seats.responses, [&](const Measurement& measurement) { return Outline(measurement, gridHz); });
    const std::vector<std::size_t> groups = groupsOf(outlines, otherLoudspeakerDb);
    const auto sizeOf = [&](std::size_t group) { return std::ranges::count(groups, group); };
    const std::size_t largest = std::ranges::max(groups, {}, sizeOf);
    const bool isMajority = 2 * sizeOf(largest) > std::ssize(groups);
    const std::vector<double> apartDb = distancesDb(outlines, groups, largest);
    const double usualDb = median(apartDb);

    Seats kept{{}, {}, seats.warnings};
    for (std::size_t i = 0; i < outlines.size(); ++i) {
        const std::string& name = seats.responses[i].name;
        const double shortDb = shortfallOfLevelDb(i, seats, positions, outlines);
        const std::string apart = formatFixed(apartDb[i], 1);
        if (shortDb > nearlySilentDb && (apartDb[i] > 3 || sizeOf(largest) == 1)) {
            kept.warnings.emplace_back(
                "%1 is nearly silent, %2 dB below the other positions, and was left out. "
                "Measure it again.",
                name, std::round(shortDb));
            continue;
        }
        if (groups[i] != largest && isMajority) {
            kept.warnings.emplace_back(
                "%1 looks like another loudspeaker, %2 dB from the nearest position, and "
                "was left out. Give it a loudspeaker of its own.",
                name, apart);
            continue;
        }
        if (shortDb > nearlySilentDb) {
            kept.warnings.emplace_back(
                "%1 is %2 dB quieter than the other positions. It was brought to their "
                "level and averaged in: check that it is not silent.",
                name, std::round(shortDb));
        }
        kept.responses.push_back(std::move(seats.responses[i]));
        kept.sources.push_back(seats.sources[i]);
    }
    for (std::size_t k = 0; k < kept.responses.size() && kept.responses.size() > 1; ++k) {
        const double distanceDb =
            apartDb[std::ranges::find(seats.sources, kept.sources[k]) - seats.sources.begin()];
        if (distanceDb > std::min(otherLoudspeakerDb, std::max(3 * usualDb, 2.5))) {
            kept.warnings.emplace_back(
                "%1 may be another loudspeaker: it lies %2 dB from the nearest position. "
                "It was averaged in; remove it if it does not belong.",
                kept.responses[k].name, formatFixed(distanceDb, 1));
        }
    }
    return kept.responses.empty() ? seats : kept;
}

} // namespace

Seats seatsOf(std::span<const Measurement> positions, const DesignSettings& settings,
              const Cancellation& cancellation)
{
    Seats seats;
    for (std::size_t i = 0; i < positions.size(); ++i) {
        cancellation.throwIfRequested();
        if (positions[i].weight <= 0)
            continue;
        if (positions.size() == 1 && holdsOnlyNoise(positions[i])) {
            seats.warnings.emplace_back(
                "%1 seems to hold only noise, and no impulse response. Check the file.", positions[i].name);
        } else if (holdsOnlyNoise(positions[i])) {
            seats.warnings.emplace_back("%1 is silent but for noise, and was left out. Measure it again.",
                                        positions[i].name);
            continue;
        }
        seats.responses.push_back(windowedResponse(positions[i], settings, positions.size() > 1));
        seats.sources.push_back(i);
    }
    if (seats.responses.empty()) {
        throw Error(
            "No position is left to design from: %1 and any others hold only noise, or have a weight of 0.",
            positions.front().name);
    }
    if (seats.responses.size() == 1)
        return seats;
    seats = screened(std::move(seats), positions);
    const auto octavesOf = [](const Measurement& measurement) {
        return commonRange({&measurement, 1}).within({20, 20'000}).octaves();
    };
    const auto [narrowest, widest] = std::ranges::minmax_element(seats.responses, {}, octavesOf);
    if (octavesOf(*widest) > octavesOf(*narrowest) + 1) {
        const Band range = commonRange({&*narrowest, 1});
        seats.warnings.emplace_back("%1 covers only %2 to %3 Hz, and no position is equalized beyond that.",
                                    narrowest->name, std::round(range.lowHz), std::round(range.highHz));
    }
    return seats;
}

} // namespace polewright
