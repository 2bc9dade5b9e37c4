#include "core/io/take_json.h"

#include "core/signal/curve.h"

#include <array>

namespace polewright {
namespace {

Json numberOrNull(std::optional<double> number)
{
    return number ? Json(*number) : Json();
}

Json bandOrNull(const std::optional<Band>& band)
{
    return band ? Json::array({band->lowHz, band->highHz}) : Json();
}

} // namespace

Json takeJson(const TakeInfo& take)
{
    return {{"output_device", take.outputDevice},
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
}

Json qualityJson(const SweepQuality& quality)
{
    const auto bands = mapped(quality.bands, [](const BandNoise& band) {
        return Json{{"centre_hz", band.centreHz},
                    {"noise_dbfs", band.noiseDbfs},
                    {"noise_db_spl", numberOrNull(band.noiseDbSpl)},
                    {"signal_to_noise_db", band.signalToNoiseDb}};
    });
    const auto distortion = mapped(quality.distortion, [](const DistortionPoint& point) {
        return Json{{"frequency_hz", point.frequencyHz},
                    {"thd_percent", 100 * point.total},
                    {"harmonics_percent", mapped(point.harmonics, [](double ratio) { return 100 * ratio; })},
                    {"noise_percent", 100 * point.noiseFloor}};
    });
    return {{"usable_band_hz", bandOrNull(quality.usableBand)}, {"bands", bands}, {"distortion", distortion}};
}

} // namespace polewright
