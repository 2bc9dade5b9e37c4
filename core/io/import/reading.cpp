#include "core/io/import/reading.h"

#include "core/base/text.h"
#include "core/signal/time/window.h"

namespace polewright {

std::size_t Reading::choose(const ReadOptions& options, const std::filesystem::path& path)
{
    return curve = chooseByName(options.curve.empty() ? std::to_string(options.channel) : options.curve,
                                curves, Message("curve"), path);
}

std::vector<Message> Reading::description() const
{
    std::vector<Message> lines{Message("Kind: %1", Message(kind))};
    if (curves.size() > 1)
        lines.emplace_back(curves[curve].empty() ? "Curve: %1 of %2" : "Curve: %1 of %2, \"%3\"", curve + 1,
                           curves.size(), excerpt(curves[curve]));
    if (!columns.empty())
        lines.emplace_back("Columns: %1", columns);
    if (const ImpulseResponse* response = measurement.impulseResponse()) {
        lines.emplace_back("Sample rate: %1 Hz", response->sampleRateHz);
        lines.emplace_back(
            "Length: %1 samples, %2 s, with the peak at %3 ms", response->samples.size(),
            formatNumber(response->durationSeconds(), 3),
            formatFixed(1000 * (static_cast<double>(peakFrame(response->samples)) / response->sampleRateHz -
                                measurement.take.timeZeroSeconds),
                        2));
    } else if (measurement.isImpedance) {
        const auto& ohms = std::get<Spectrum>(measurement.data);
        const auto [lowestDb, highestDb] = std::ranges::minmax(ohms.levelsDb());
        lines.emplace_back("Range: %1 points from %2 to %3 Hz, between %4 and %5 ohms", ohms.values.size(),
                           ohms.range().lowHz, ohms.range().highHz, formatFixed(dbToGain(lowestDb), 1),
                           formatFixed(dbToGain(highestDb), 1));
    } else {
        const auto& table = std::get<Spectrum>(measurement.data);
        const auto [lowestDb, highestDb] = std::ranges::minmax(table.levelsDb());
        lines.emplace_back("Range: %1 points from %2 to %3 Hz, between %4 and %5 dB", table.values.size(),
                           table.range().lowHz, table.range().highHz, formatFixed(lowestDb, 1),
                           formatFixed(highestDb, 1));
    }
    if (const std::optional<double>& gateMs = measurement.take.gateMs)
        lines.emplace_back("Gated to %1 ms: not valid below %2 Hz", *gateMs,
                           roundedToDigits(lowestValidHz(*gateMs), 3));
    if (measurement.take.timing != TimingReference::None)
        lines.emplace_back("Timing reference: %1",
                           timingNames.at(static_cast<std::size_t>(measurement.take.timing)));
    return lines;
}

} // namespace polewright
