#include "core/io/measurement/take_json.h"

#include "core/base/limits.h"
#include "core/signal/curve.h"

#include <array>

namespace polewright {
namespace {

Json bandOrNull(const std::optional<Band>& band)
{
    return band ? Json::array({band->lowHz, band->highHz}) : Json();
}

Json bandNoiseJson(const BandNoise& band)
{
    return {{"centre_hz", band.centreHz},
            {"noise_dbfs", band.noiseDbfs},
            {"noise_db_spl", numberOrNull(band.noiseDbSpl)},
            {"signal_to_noise_db", band.snrDb}};
}

/// @throws std::exception if it is not in the range.
std::optional<double> optionalNumber(const Json& value, double lowest, double highest)
{
    if (value.is_null())
        return std::nullopt;
    if (value.get<double>() < lowest || value.get<double>() > highest)
        throw std::out_of_range("take");
    return value.get<double>();
}

Band bandFromJson(const Json& edges, double leastWidthHz)
{
    const double lowHz = optionalNumber(edges.at(0), 0, limits::highestRateHz).value_or(0);
    return {lowHz, optionalNumber(edges.at(1), lowHz + leastWidthHz, limits::highestRateHz)
                       .value_or(limits::highestRateHz)};
}

} // namespace

TakeInfo takeFromJson(const Json& json)
{
    TakeInfo take{.outputDevice = json.at("output_device").get<std::string>(),
                  .inputDevice = json.at("input_device").get<std::string>(),
                  .outputChannel = static_cast<int>(
                      optionalNumber(json.at("output_channel"), 0, limits::channels).value_or(0)),
                  .inputChannel = static_cast<int>(
                      optionalNumber(json.at("input_channel"), 0, limits::channels).value_or(0)),
                  .levelDbfs = optionalNumber(json.at("level_dbfs"), -1000, 1000),
                  .date = json.at("date").get<std::string>(),
                  .notes = json.at("notes").get<std::string>(),
                  .splOffsetDb = optionalNumber(json.at("spl_offset_db"), -1000, 1000),
                  .timeZeroSeconds = optionalNumber(json.at("time_zero_s"), 0, 100).value_or(0),
                  .warnings = json.at("warnings").get<std::vector<std::string>>()};
    if (const Json& band = json.at("band_hz"); !band.is_null())
        take.band = bandFromJson(band, 1);
    take.gateMs = optionalNumber(json.value("gate_ms", Json()), 0.01, 1e6);
    for (const Json& own : json.value("unusable_bands", Json::array())) {
        const auto fault =
            std::ranges::find(bandFaultNames, own.at("cause").get<std::string>()) - bandFaultNames.begin();
        take.unusableBands.push_back(
            {bandFromJson(own.at("band_hz"), 1e-3),
             fault < std::ssize(bandFaultNames) ? static_cast<BandFault>(fault) : BandFault::Noise});
    }
    const std::ptrdiff_t timing =
        std::ranges::find(timingNames, json.at("timing").get<std::string>()) - timingNames.begin();
    take.timing =
        timing < std::ssize(timingNames) ? static_cast<TimingReference>(timing) : TimingReference::None;
    return take;
}

Json takeJson(const TakeInfo& take)
{
    Json json{{"output_device", take.outputDevice},
              {"output_channel", take.outputChannel},
              {"input_device", take.inputDevice},
              {"input_channel", take.inputChannel},
              {"level_dbfs", numberOrNull(take.levelDbfs)},
              {"date", take.date},
              {"notes", take.notes},
              {"band_hz", bandOrNull(take.band)},
              {"spl_offset_db", numberOrNull(take.splOffsetDb)},
              {"timing", timingNames.at(static_cast<std::size_t>(take.timing))},
              {"time_zero_s", take.timeZeroSeconds},
              {"warnings", take.warnings}};
    if (take.gateMs)
        json["gate_ms"] = *take.gateMs;
    for (const auto& [band, fault] : take.unusableBands)
        json["unusable_bands"].push_back(
            {{"band_hz", bandOrNull(band)}, {"cause", bandFaultNames.at(static_cast<std::size_t>(fault))}});
    return json;
}

Json qualityJson(const SweepQuality& quality)
{
    const auto distortion = mapped(quality.distortion, [](const DistortionPoint& point) {
        return Json{{"frequency_hz", point.frequencyHz},
                    {"thd_percent", 100 * point.total},
                    {"harmonics_percent", mapped(point.harmonics, [](double ratio) { return 100 * ratio; })},
                    {"noise_percent", 100 * point.noiseFloor}};
    });
    return {{"usable_band_hz", bandOrNull(quality.usableBand)},
            {"bands", mapped(quality.bands, bandNoiseJson)},
            {"distortion", distortion}};
}

Json storedQualityJson(const SweepQuality& quality)
{
    const auto distortion = mapped(quality.distortion, [](const DistortionPoint& point) {
        return Json{{"frequency_hz", point.frequencyHz},
                    {"harmonics", point.harmonics},
                    {"total", point.total},
                    {"noise_floor", point.noiseFloor}};
    });
    return {{"usable_band_hz", bandOrNull(quality.usableBand)},
            {"bands", mapped(quality.bands, bandNoiseJson)},
            {"distortion", distortion}};
}

SweepQuality storedQuality(const JsonField& field)
{
    constexpr double most = 1e9;
    SweepQuality quality;
    if (!field["usable_band_hz"].json().is_null()) {
        const std::vector<JsonField> edges = field["usable_band_hz"].items();
        if (edges.size() != 2)
            field["usable_band_hz"].fail(Message("a band has two edges"));
        quality.usableBand = Band{edges[0].numberIn(1e-3, most), edges[1].numberIn(1e-3, most)};
    }
    for (const JsonField& band : field["bands"].items())
        quality.bands.push_back({band["centre_hz"].numberIn(1e-3, most),
                                 band["noise_dbfs"].numberIn(-most, most),
                                 band["noise_db_spl"].json().is_null()
                                     ? std::nullopt
                                     : std::optional(band["noise_db_spl"].numberIn(-most, most)),
                                 band["signal_to_noise_db"].numberIn(-most, most)});
    for (const JsonField& point : field["distortion"].items())
        quality.distortion.push_back({point["frequency_hz"].numberIn(1e-3, most),
                                      point["harmonics"].numbers(), point["total"].number(),
                                      point["noise_floor"].number()});
    return quality;
}

} // namespace polewright
