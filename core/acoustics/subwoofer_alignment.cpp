#include "core/acoustics/subwoofer_alignment.h"

#include "core/base/text.h"
#include "core/design/sum/sum_alignment.h"
#include "core/design/system/seat_sounds.h"
#include "core/signal/analysis.h"
#include "core/signal/curve.h"

#include <functional>
#include <numeric>

namespace polewright {
namespace {

constexpr double searchedMs = 100;

/// The two sources on one grid.
struct SourcePair {
    std::vector<double> gridHz;
    std::vector<Complex> mains;
    std::vector<Complex> subwoofer;

    /// @param gain Of the subwoofer; negative inverts it.
    [[nodiscard]] std::vector<double> sumDb(Band band, double gain, double delayMs) const
    {
        return levelsDb(band, [&](std::size_t i) {
            return mains[i] + gain * subwoofer[i] * std::polar(1.0, -2 * pi * gridHz[i] * delayMs / 1000);
        });
    }

    [[nodiscard]] std::vector<double> levelsDb(Band band, const std::function<Complex(std::size_t)>& at) const
    {
        std::vector<double> levels;
        for (std::size_t i = 0; i < gridHz.size(); ++i) {
            if (band.contains(gridHz[i]))
                levels.push_back(gainToDb(at(i)));
        }
        return levels;
    }

    [[nodiscard]] double lossDb(Band band, double gain, double delayMs) const
    {
        const auto inStepDb = levelsDb(band, [&](std::size_t i) {
            return std::sqrt(std::norm(mains[i])) + std::sqrt(std::norm(gain * subwoofer[i]));
        });
        const std::vector<double> summedDb = sumDb(band, gain, delayMs);
        return (std::reduce(inStepDb.begin(), inStepDb.end()) -
                std::reduce(summedDb.begin(), summedDb.end())) /
               static_cast<double>(summedDb.size());
    }

    [[nodiscard]] std::vector<double> smoothedDb(std::vector<Complex> values, double resolution) const
    {
        return smooth({gridHz, std::move(values)}, Stepwise::constant(resolution), gridHz).levelsDb();
    }

    void addCrossover(double crossoverHz)
    {
        for (std::size_t i = 0; i < gridHz.size(); ++i) {
            const Complex s(0, gridHz[i] / crossoverHz);
            const Complex lowPass = 1.0 / std::pow(1.0 + std::numbers::sqrt2 * s + s * s, 2);
            subwoofer[i] *= lowPass;
            mains[i] *= lowPass * s * s * s * s;
        }
    }
};

/// The level that a quarter of the band reaches.
double upperQuartileDb(std::span<const double> gridHz, std::span<const double> levelsDb, Band band)
{
    std::vector<double> ownDb = interpolateAscending(
        gridHz, levelsDb, mapped(evenSteps(0, 1, 64), [&](double share) { return band.atShareHz(share); }));
    std::ranges::sort(ownDb);
    return ownDb[48];
}

/// Sets the crossover, unless it is given, and a gain that brings the two pass bands to one level.
void matchPassBands(SubwooferAlignment& found, const SourcePair& pair, const CrossoverSettings& crossover)
{
    constexpr double usualHz = 80;
    const std::vector<double> mainsDb = pair.smoothedDb(pair.mains, 2);
    const std::vector<double> subwooferDb = pair.smoothedDb(pair.subwoofer, 2);
    found.gainDb = upperQuartileDb(pair.gridHz, mainsDb, {100, 600}) -
                   upperQuartileDb(pair.gridHz, subwooferDb, {25, 100});
    found.crossoverHz = crossover.frequencyHz.value_or(usualHz);
    if (crossover.frequencyHz || crossover.isAdded)
        return;
    // Below the crossover the subwoofer leads by as much as it can, and above it the mains do.
    double lead = 0;
    double mostLead = -1;
    for (std::size_t i = 0; i < pair.gridHz.size(); ++i) {
        if (!Band{30, 300}.contains(pair.gridHz[i]))
            continue;
        lead += subwooferDb[i] + found.gainDb - mainsDb[i];
        if (lead > mostLead) {
            mostLead = lead;
            found.crossoverHz = std::round(pair.gridHz[i]);
        }
    }
}

/// The timing that cancels least, and the level that sums flattest, in turn.
Adjustment bestAdjustment(const SourcePair& pair, double crossoverHz, double startDb)
{
    const auto problemOver = [&](Band band, const SumMove& move, double errorWeight) {
        return SumProblem{.frequenciesHz = pair.gridHz,
                          .sounds = {{.parts = {pair.mains, pair.subwoofer},
                                      .targetDb = std::vector<double>(pair.gridHz.size()),
                                      .band = band,
                                      .isLevelFree = true}},
                          .moves = {move},
                          .cancellationWeight = 1 - errorWeight,
                          .errorWeight = errorWeight};
    };
    const SumProblem timing =
        problemOver({crossoverHz / 2, crossoverHz * 2},
                    {.outputs = {1}, .frequencyHz = crossoverHz, .reachMs = searchedMs, .reachDb = 0}, 0);
    const SumProblem level =
        problemOver({crossoverHz / 2.5, crossoverHz * 3},
                    {.outputs = {1}, .frequencyHz = crossoverHz, .reachDb = 4, .mayInvert = false}, 1);
    Adjustment best{startDb};
    for (int round = 0; round < 2; ++round)
        best = alignForBestSum(level, alignForBestSum(timing, {{}, {best.gainDb}})).back();
    return best;
}

void findSettings(SubwooferAlignment& found, const SourcePair& pair)
{
    const Band octaveAround{found.crossoverHz / 2, found.crossoverHz * 2};
    const Adjustment best = bestAdjustment(pair, found.crossoverHz, found.gainDb);
    found.delayMs = std::round(100 * best.delayMs) / 100 + 0.0;
    found.gainDb = std::round(10 * best.gainDb) / 10 + 0.0;
    double sign = best.isInverted ? -1 : 1;
    // Where one source drowns the other, some far delay always wins by a hair.
    const double gain = dbToGain(found.gainDb);
    if (std::abs(found.delayMs) > 1000 / found.crossoverHz &&
        pair.lossDb(octaveAround, gain, 0) < pair.lossDb(octaveAround, sign * gain, found.delayMs) + 0.3) {
        found.delayMs = 0;
        sign = 1;
    }
    found.isInverted = sign < 0;
    found.lossBeforeDb = pair.lossDb(octaveAround, 1, 0);
    found.lossAfterDb = pair.lossDb(octaveAround, sign * dbToGain(found.gainDb), found.delayMs);
}

void addDoubts(SubwooferAlignment& found, const Measurement& mains, const Measurement& subwoofer)
{
    if (mains.take.timing == TimingReference::None || mains.take.timing != subwoofer.take.timing)
        found.warnings.emplace_back("The delay holds only if both measurements share their time zero. If in "
                                    "doubt, measure both with a timing reference.");
    if (found.lossAfterDb > 2.5 || std::abs(found.delayMs) > searchedMs - 1)
        found.warnings.emplace_back("No delay brings the two into step. Check that both were measured at one "
                                    "spot, or try another crossover.");
    const auto trebleOverBassDb = [&](std::span<const double> levelsDb) {
        return upperQuartileDb(found.frequenciesHz, levelsDb, {300, 600}) -
               upperQuartileDb(found.frequenciesHz, levelsDb, {25, 100});
    };
    if (trebleOverBassDb(found.subwooferDb) > trebleOverBassDb(found.mainsDb) - 6)
        found.warnings.emplace_back("%1 plays about as high as %2, so it may be no subwoofer.",
                                    subwoofer.name, mains.name);
    else if (std::abs(found.gainDb) > 15)
        found.warnings.emplace_back("The level holds only if both were measured at one volume. Check that "
                                    "before you change it by so much.");
}

} // namespace

std::vector<Message> SubwooferAlignment::advice() const
{
    std::vector<Message> sentences;
    const std::string ms = formatFixed(std::abs(delayMs), 2);
    const std::string metres = formatFixed(std::abs(delayMs) * metresPerMs, 2);
    if (std::abs(delayMs) < 0.1)
        sentences.emplace_back("Leave the delay as it is.");
    else if (delayMs > 0)
        sentences.emplace_back("Delay the subwoofer by %1 ms, or take %2 m off its distance in a receiver.",
                               ms, metres);
    else
        sentences.emplace_back(
            "Delay the mains by %1 ms, or add %2 m to the subwoofer's distance in a receiver.", ms, metres);
    sentences.emplace_back(isInverted ? "Invert the subwoofer's polarity." : "Leave the polarity as it is.");
    if (std::abs(gainDb) < 0.25)
        sentences.emplace_back("Leave the level as it is.");
    else
        sentences.emplace_back(gainDb > 0 ? "Turn the subwoofer up by %1 dB."
                                          : "Turn the subwoofer down by %1 dB.",
                               formatFixed(std::abs(gainDb), 1));
    sentences.emplace_back("Around %1 Hz, the two then lose %2 dB to each other, in place of %3 dB.",
                           crossoverHz, formatFixed(lossAfterDb, 1), formatFixed(lossBeforeDb, 1));
    return sentences;
}

SubwooferAlignment alignSubwoofer(const Measurement& mains, const Measurement& subwoofer,
                                  const CrossoverSettings& crossover)
{
    constexpr Band shown{15, 1000};
    SourcePair pair{logGridHz(shown, 128)};
    pair.mains = timedResponse(mains, pair.gridHz);
    pair.subwoofer = timedResponse(subwoofer, pair.gridHz);
    SubwooferAlignment found{.frequenciesHz = pair.gridHz};
    matchPassBands(found, pair, crossover);
    for (const Measurement* source : {&mains, &subwoofer}) {
        if (const Band range = commonRange({source, 1});
            !range.contains(found.crossoverHz / 1.2) || !range.contains(found.crossoverHz * 1.2))
            throw Error(
                "%1 covers %2 to %3 Hz, which does not reach across the crossover at %4 Hz. Measure it "
                "over a wider band.",
                source->name, std::round(range.lowHz), std::round(range.highHz), found.crossoverHz);
    }
    if (crossover.isAdded)
        pair.addCrossover(found.crossoverHz);
    findSettings(found, pair);

    const auto shownDb = [&](const std::vector<double>& levelsDb) {
        return pair.smoothedDb(mapped(levelsDb, [](double levelDb) { return Complex(dbToGain(levelDb)); }),
                               24);
    };
    const double gain = dbToGain(found.gainDb);
    found.mainsDb = pair.smoothedDb(pair.mains, 24);
    found.subwooferDb =
        pair.smoothedDb(mapped(pair.subwoofer, [=](Complex value) { return gain * value; }), 24);
    found.sumBeforeDb = shownDb(pair.sumDb({0, 1e6}, 1, 0));
    found.sumAfterDb = shownDb(pair.sumDb({0, 1e6}, found.isInverted ? -gain : gain, found.delayMs));
    addDoubts(found, mains, subwoofer);
    return found;
}

} // namespace polewright
