#include "core/acoustics/room_figures.h"

#include "core/acoustics/band_splitter.h"
#include "core/acoustics/decay_curve.h"
#include "core/base/parallel_for.h"
#include "core/signal/analysis.h"
#include "core/signal/curve.h"

#include <map>
#include <numeric>

namespace polewright {
namespace {

constexpr double decayStepSeconds = 0.001;
constexpr std::size_t leadSteps = 1000; ///< The filters ring before the onset.
constexpr double longestDecaySeconds = 20;

/// A band of IEC 61260, by its number of third octaves from 1 kHz.
struct NumberedBand {
    int number = 0;
    int thirds = 1;

    [[nodiscard]] double edgeHz(double side) const
    {
        return 1000 * std::pow(10.0, (number + side * thirds / 2) / 10);
    }
    [[nodiscard]] double widthHz() const { return edgeHz(1) - edgeHz(-1); }
    [[nodiscard]] double nominalHz() const
    {
        constexpr std::array preferred{10.0, 12.5, 16.0, 20.0, 25.0, 31.5, 40.0, 50.0, 63.0, 80.0};
        const int decade = (number + 20) / 10;
        return preferred.at(static_cast<std::size_t>(number + 20) % 10) * std::pow(10.0, decade);
    }
};

/// A Butterworth band-pass, so steep that a band which rings long cannot leak into the next one's decay.
/// Reversed in time it adds nothing to a decay (Jacobsen and Rindel 1987); with zero phase it delays nothing.
BandPass butterworthBand(const NumberedBand& band, bool isReversed)
{
    constexpr int order = 10;
    constexpr double reach = 3.5; // In half widths: 109 dB down.
    const double centreHz = band.edgeHz(0);
    const double q = centreHz / band.widthHz();
    const double ratio = reach / (2 * q) + std::hypot(reach / (2 * q), 1);
    std::array<double, order / 2> dampings{};
    for (std::size_t k = 0; k < dampings.size(); ++k)
        dampings.at(k) = 2 * std::sin(pi * (2 * static_cast<double>(k) + 1) / (2 * order));
    return {{centreHz / ratio, centreHz * ratio}, [=](double frequencyHz) {
                const double x = q * (frequencyHz / centreHz - centreHz / frequencyHz);
                Complex denominator = 1;
                for (const double damping : dampings)
                    denominator *= Complex(1 - x * x, damping * x);
                const double power = std::norm(denominator);
                return isReversed ? denominator / power : Complex(1 / std::sqrt(power));
            }};
}

/// The share of the energy that comes later than this, if that stands clear of the noise.
std::optional<double> lateShare(const DecayCurve& curve, double seconds)
{
    const std::size_t step = leadSteps + toFrames(seconds, 1 / decayStepSeconds);
    if (curve.rangeDb() < 20 || step >= curve.remainingDb.size() ||
        curve.remainingDb[step] < 10 - curve.rangeDb() || curve.remainingDb[step] > -0.01)
        return std::nullopt;
    return dbToPower(curve.remainingDb[step]);
}

struct FiguresAndEnergy {
    RoomFigures figures;
    double energyPerHz = 0;
};

FiguresAndEnergy figuresInBand(const BandSplitter& splitter, const NumberedBand& band)
{
    const double widthHz = band.widthHz();
    // Near the end, the filter already sees the silence behind it.
    const double seconds = std::max(splitter.lengthSeconds() - 4 / widthHz, 0.0);
    const TimeSteps steps{-decayStepSeconds * leadSteps, decayStepSeconds,
                          leadSteps + toFrames(seconds, 1 / decayStepSeconds)};
    const std::size_t blockSteps = toFrames(std::clamp(0.5 / widthHz, 0.01, 0.05), 1 / decayStepSeconds);
    const std::size_t flatSteps = toFrames(std::max(0.4, 10 / widthHz), 1 / decayStepSeconds);
    // Below these products of bandwidth and time, the filter's own ringing is measured.
    const auto timeOf = [&](const DecayCurve& curve, double fromDb, double toDb, double leastProduct) {
        const double found = curve.stepsFor60Db(fromDb, toDb).value_or(0) * decayStepSeconds;
        return found * widthHz >= leastProduct ? std::optional(found) : std::nullopt;
    };

    RoomFigures figures{band.nominalHz()};
    const std::vector<double> powers = splitter.powers(butterworthBand(band, true), steps);
    if (const std::optional<DecayCurve> curve = decayCurveOf(powers, blockSteps, flatSteps)) {
        figures.rangeDb = curve->rangeDb();
        figures.t20Seconds = timeOf(*curve, -5, -25, 4);
        figures.t30Seconds = timeOf(*curve, -5, -35, 4);
    }
    if (const auto curve =
            decayCurveOf(splitter.powers(butterworthBand(band, false), steps), blockSteps, flatSteps)) {
        figures.edtSeconds = timeOf(*curve, -0.1, -10, 8);
        if (const std::optional<double> late = lateShare(*curve, 0.05); late && 0.05 * widthHz >= 1) {
            figures.c50Db = powerToDb(1 / *late - 1);
            figures.d50Percent = 100 * (1 - *late);
        }
        if (const std::optional<double> late = lateShare(*curve, 0.08); late && 0.08 * widthHz >= 1)
            figures.c80Db = powerToDb(1 / *late - 1);
    }
    return {figures, std::reduce(powers.begin(), powers.end()) / widthHz};
}

} // namespace

std::span<const RoomFigureColumn> roomFigureColumns()
{
    using Column = RoomFigureColumn;
    static constexpr std::array columns{
        Column{"edt_s", "EDT (s)", "The early decay time, from the first 10 dB: how reverberant it sounds",
               &RoomFigures::edtSeconds, 2},
        Column{"t20_s", "T20 (s)",
               "RT60, the time to die away by 60 dB, from the slope between -5 and -25 dB",
               &RoomFigures::t20Seconds, 2},
        Column{"t30_s", "T30 (s)",
               "RT60, the time to die away by 60 dB, from the slope between -5 and -35 dB",
               &RoomFigures::t30Seconds, 2},
        Column{"c50_db", "C50 (dB)", "Clarity for speech: the first 50 ms against the rest",
               &RoomFigures::c50Db, 1},
        Column{"c80_db", "C80 (dB)", "Clarity for music: the first 80 ms against the rest",
               &RoomFigures::c80Db, 1},
        Column{"d50_percent", "D50 (%)", "Definition: the share of the sound that comes in the first 50 ms",
               &RoomFigures::d50Percent, 0},
        Column{"range_db", "Range (dB)", "How far the decay falls before it meets the noise",
               &RoomFigures::rangeDb, 0}};
    return columns;
}

std::vector<RoomFigures> roomFigures(const Measurement& position, BandWidth width,
                                     const Cancellation& cancellation)
{
    constexpr double unplayedDb = -50;
    const auto splitterAt = [&](double frequencyHz) {
        return BandSplitter(responseUpToGate(position, frequencyHz), longestDecaySeconds,
                            decayStepSeconds * leadSteps);
    };
    const BandSplitter splitter = splitterAt(1000);
    const bool hasFdw = position.gate && position.gate->cycles;
    const Band range = commonRange({&position, 1});
    const int thirds = width == BandWidth::Octave ? 3 : 1;
    std::vector<NumberedBand> bands;
    for (int number = -15; number <= 12; number += thirds) {
        if (const NumberedBand band{number, thirds};
            range.contains(band.edgeHz(-0.5)) && range.contains(band.edgeHz(0.5)))
            bands.push_back(band);
    }
    std::vector<FiguresAndEnergy> found(bands.size());
    parallelFor(bands.size(), [&](std::size_t i) {
        cancellation.throwIfRequested();
        found[i] = hasFdw ? figuresInBand(splitterAt(bands[i].edgeHz(0)), bands[i])
                          : figuresInBand(splitter, bands[i]);
    });
    // Far outside the loudspeaker's range lies only what leaks there.
    return mapped(found, [&](const FiguresAndEnergy& band) {
        const double most = std::ranges::max(found, {}, &FiguresAndEnergy::energyPerHz).energyPerHz;
        return band.energyPerHz > most * dbToPower(unplayedDb) ? band.figures
                                                               : RoomFigures{band.figures.centreHz};
    });
}

std::vector<RoomFigures> meanOverPositions(std::span<const std::vector<RoomFigures>> positions)
{
    std::map<double, std::vector<RoomFigures>> byCentre;
    for (const std::vector<RoomFigures>& bands : positions) {
        for (const RoomFigures& band : bands)
            byCentre[band.centreHz].push_back(band);
    }
    return mapped(byCentre, [](const auto& entry) {
        RoomFigures mean{entry.first};
        for (const RoomFigureColumn& column : roomFigureColumns()) {
            double sum = 0;
            double count = 0;
            for (const RoomFigures& band : entry.second) {
                sum += (band.*column.value).value_or(0);
                count += band.*column.value ? 1 : 0;
            }
            if (count > 0)
                mean.*column.value = sum / count;
        }
        return mean;
    });
}

} // namespace polewright
