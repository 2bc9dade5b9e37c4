#include "core/design/drivers/crossover_range.h"

#include "core/base/parallel_for.h"
#include "core/base/text.h"
#include "core/design/system/output_settings.h"
#include "core/signal/curve.h"

#include <functional>

namespace polewright {
namespace {

/// An end of a driver's range, and what sets it.
struct RangeEnd {
    double frequencyHz = 0;
    const char* cause = nullptr;
    std::string driver;

    [[nodiscard]] Message text() const { return Message(cause, excerpt(driver), frequencyHz); }
};

struct DriverRange {
    RangeEnd lowest;
    RangeEnd highest;
};

/// It plays as far as it is within 12 dB of its louder half. Beyond, no boost limit would reach its target.
DriverRange rangeOfDriver(const Output& output, const DesignSettings& settings)
{
    constexpr double playedDb = 12;
    const auto main =
        std::ranges::find_if(output.measurements, [](const auto& own) { return own->weight > 0; });
    const std::span axis((main != output.measurements.end() ? *main : output.measurements.front()).get(), 1);
    const Band measured = commonRange(axis);
    const std::vector<double> gridHz = logGridHz(measured.within({20, 20'000}), 12);
    DriverRange range{
        {std::ceil(measured.lowHz), translatable("%1 was measured from %2 Hz up."), output.name},
        {std::floor(measured.highHz), translatable("%1 was measured up to %2 Hz."), output.name}};
    const auto raise = [&](double frequencyHz, const char* cause) {
        if (frequencyHz > range.lowest.frequencyHz)
            range.lowest = {frequencyHz, cause, output.name};
    };
    raise(output.safeFromHz.value_or(0), translatable("%1 is safe from %2 Hz up."));
    if (const std::optional<double> gateMs = gateMsOf(axis, settings.analysis))
        raise(std::ceil(std::numbers::sqrt2 * lowestValidHz(*gateMs)),
              translatable("The gate of %1 resolves it from %2 Hz up."));
    if (gridHz.size() < 2)
        return range;
    const std::vector<double> levelsDb =
        smooth(windowedSpectrum(axis, {.gate = {200}}), Stepwise::constant(2), gridHz).levelsDb();
    std::vector<double> louderDb = levelsDb;
    std::ranges::sort(louderDb, std::greater{});
    // A woofer may play in only a third of all that was measured.
    const double floorDb = std::max(louderDb[louderDb.size() / 4], louderDb.front() - playedDb) - playedDb;
    const auto plays = [=](double levelDb) { return levelDb >= floorDb; };
    if (const auto first = std::ranges::find_if(levelsDb, plays) - levelsDb.begin(); first > 0)
        raise(roundedToDigits(gridHz[first], 2), translatable("%1 plays from %2 Hz up."));
    if (const auto after = std::find_if(levelsDb.rbegin(), levelsDb.rend(), plays) - levelsDb.rbegin();
        after > 0)
        range.highest = {roundedToDigits(gridHz.rbegin()[after], 2), translatable("%1 plays up to %2 Hz."),
                         output.name};
    return range;
}

NumberRange workableRangeHz(const System& system, const Crossover& crossover,
                            std::span<const DriverRange> ranges)
{
    const auto rangesOf = [&](const std::vector<OutputId>& side) {
        return mapped(side, [&](OutputId id) { return ranges[system.placeOf(id)]; });
    };
    std::vector<DriverRange> both = rangesOf(crossover.low);
    std::ranges::copy(rangesOf(crossover.high), std::back_inserter(both));
    const RangeEnd lowest =
        std::ranges::max(both, {}, [](const DriverRange& own) { return own.lowest.frequencyHz; }).lowest;
    const RangeEnd highest =
        std::ranges::min(both, {}, [](const DriverRange& own) { return own.highest.frequencyHz; }).highest;
    if (lowest.frequencyHz > highest.frequencyHz)
        throw Error(
            "The drivers do not overlap, so no crossover can join them. %1 %2 It takes a driver for the "
            "range from %3 to %4 Hz.",
            highest.text(), lowest.text(), highest.frequencyHz, lowest.frequencyHz);
    const auto [fromHz, toHz] = crossover.frequencyHz;
    if (toHz < lowest.frequencyHz || fromHz > highest.frequencyHz)
        throw Error("A crossover at %1 Hz lies outside the drivers' range. %2 Choose one from %3 to %4 Hz.",
                    toHz < lowest.frequencyHz ? toHz : fromHz,
                    (toHz < lowest.frequencyHz ? lowest : highest).text(), lowest.frequencyHz,
                    highest.frequencyHz);
    return {std::max(fromHz, lowest.frequencyHz), std::min(toHz, highest.frequencyHz)};
}

} // namespace

std::vector<NumberRange> workableRangesHz(const System& system, const DesignSettings& project)
{
    std::vector<DriverRange> ranges(system.outputs.size());
    parallelFor(ranges.size(), [&](std::size_t place) {
        const Output& output = system.outputs[place];
        if (output.role != Role::Subwoofer)
            ranges[place] = rangeOfDriver(output, settingsOf(system, project, output));
    });
    return mapped(system.crossovers, [&](const Crossover& crossover) {
        return joinsDrivers(system, crossover) ? workableRangeHz(system, crossover, ranges)
                                               : crossover.frequencyHz;
    });
}

} // namespace polewright
