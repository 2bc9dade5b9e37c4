#include "core/acoustics/decay_curve.h"

#include "core/signal/curve.h"

#include <functional>
#include <limits>
#include <numeric>

namespace polewright {
namespace {

/// A falling level against the step.
struct DecayLine {
    double atZeroDb = 0;
    double fallDbPerStep = 0;

    [[nodiscard]] double stepAt(double levelDb) const { return (atZeroDb - levelDb) / fallDbPerStep; }
};

/// By least squares. Nothing unless it falls.
std::optional<DecayLine> lineThrough(std::span<const double> levelsDb, double firstStep, double spacing)
{
    if (levelsDb.size() < 2)
        return std::nullopt;
    const auto count = static_cast<double>(levelsDb.size());
    const double middle = (count - 1) / 2;
    double moment = 0;
    for (std::size_t i = 0; i < levelsDb.size(); ++i)
        moment += (middle - static_cast<double>(i)) * levelsDb[i];
    const double fall = moment / (count * (count * count - 1) / 12) / spacing;
    const double meanDb = std::reduce(levelsDb.begin(), levelsDb.end()) / count;
    return fall > 0 ? std::optional(DecayLine{meanDb + fall * (firstStep + middle * spacing), fall})
                    : std::nullopt;
}

double meanPower(std::span<const double> powers)
{
    return std::reduce(powers.begin(), powers.end()) / static_cast<double>(powers.size());
}

/// The line through the blocks from the last one above a level to the first one below another.
std::optional<DecayLine> slopeBetween(std::span<const double> powers, std::size_t blockSteps, double fromDb,
                                      double toDb)
{
    std::vector<double> levelsDb(powers.size() / blockSteps);
    for (std::size_t i = 0; i < levelsDb.size(); ++i)
        levelsDb[i] = powerToDb(meanPower(powers.subspan(i * blockSteps, blockSteps)));
    const auto peak = std::ranges::max_element(levelsDb);
    // Beats make single blocks dip, so it takes three in a row.
    const auto end = std::search_n(peak, levelsDb.end(), 3, toDb, std::less{});
    if (peak == end || *peak < toDb)
        return std::nullopt;
    const auto below = std::find_if(peak + 1, end, [&](double levelDb) { return levelDb < fromDb; });
    const auto first = below - 1;
    const auto spacing = static_cast<double>(blockSteps);
    return lineThrough({first, end == levelsDb.end() ? end : end + 1},
                       (static_cast<double>(first - levelsDb.begin()) + 0.5) * spacing, spacing);
}

/// Many files fade out after their decay has sunk into the noise, and the fade would pass for more decay. The
/// powers are cut where they leave a stretch that is flat for as long as the decay before it lasted.
std::span<const double> withoutFadeOut(std::span<const double> powers, std::size_t peak,
                                       std::size_t leastFlatSteps)
{
    const auto levelDb = [&](std::size_t first, std::size_t count) {
        return powerToDb(meanPower(powers.subspan(first, count)));
    };
    for (std::size_t fall = leastFlatSteps / 4;; fall += fall / 8 + 1) {
        const std::size_t half = std::max(fall, leastFlatSteps) / 2;
        std::size_t end = peak + fall + 2 * half;
        if (end > powers.size())
            return powers;
        const double flatDb = levelDb(end - half, half);
        if (levelDb(end - 2 * half, half) > flatDb + 1.5 || levelDb(peak + fall / 4, fall / 4) < flatDb + 10)
            continue;
        while (end + half <= powers.size() && levelDb(end, half) > flatDb - 3)
            end += half;
        return end + half <= powers.size() ? powers.first(end) : powers;
    }
}

} // namespace

std::optional<double> DecayCurve::stepsFor60Db(double fromDb, double toDb) const
{
    if (rangeDb() < 10 - toDb)
        return std::nullopt;
    const auto below = [&](double levelDb) {
        return std::ranges::find_if(remainingDb, [=](double ownDb) { return ownDb <= levelDb; });
    };
    const std::optional<DecayLine> line = lineThrough({below(fromDb), below(toDb)}, 0, 1);
    return line ? std::optional(60 / line->fallDbPerStep) : std::nullopt;
}

std::optional<DecayCurve> decayCurveOf(std::span<const double> powers, std::size_t leastBlockSteps,
                                       std::size_t leastFlatSteps)
{
    const auto peak = static_cast<std::size_t>(std::ranges::max_element(powers) - powers.begin());
    if (powers.size() < peak + 4 * leastBlockSteps)
        return std::nullopt;
    powers = withoutFadeOut(powers, peak, leastFlatSteps);
    const auto end = static_cast<double>(powers.size());
    const double tenth = (end - static_cast<double>(peak)) / 10;
    const auto noiseFrom = [&](double from, double steps) {
        const auto first = static_cast<std::size_t>(std::clamp(from, 0.0, end - std::max(tenth, 1.0)));
        const auto count = static_cast<std::size_t>(std::clamp(steps, std::max(tenth, 1.0), end));
        return meanPower(powers.subspan(first, std::min(count, powers.size() - first)));
    };
    double noise = noiseFrom(end - 5 * tenth, end);
    std::optional<DecayLine> line =
        slopeBetween(powers, leastBlockSteps, std::numeric_limits<double>::max(), powerToDb(noise) + 7);
    if (!line)
        return std::nullopt;
    DecayLine late = *line;
    for (int round = 0; round < 6; ++round) {
        const double stepsPerDb = 1 / late.fallDbPerStep;
        noise = noiseFrom(late.stepAt(powerToDb(noise) - 10), 40 * stepsPerDb);
        const auto blockSteps =
            std::max(leastBlockSteps, static_cast<std::size_t>(std::min(2 * stepsPerDb, tenth)));
        late = slopeBetween(powers, blockSteps, powerToDb(noise) + 27, powerToDb(noise) + 7).value_or(late);
    }

    const auto crossing = static_cast<std::size_t>(
        std::clamp(late.stepAt(powerToDb(noise)), static_cast<double>(peak + 1), end));
    const double lastPower =
        std::max(dbToPower(late.atZeroDb - late.fallDbPerStep * static_cast<double>(crossing)), noise);
    std::vector<double> remaining(crossing + 1, lastPower * 10 / std::numbers::ln10 / late.fallDbPerStep);
    double sum = remaining.back();
    for (std::size_t i = crossing; i-- > 0;) {
        sum += i > peak ? powers[i] - noise : std::max(powers[i] - noise, 0.0);
        remaining[i] = std::max(sum, remaining[i + 1]);
    }
    return DecayCurve{
        mapped(remaining, [&](double energy) { return powerToDb(energy / remaining.front()); })};
}

} // namespace polewright
