#include "core/io/measurement/take_record.h"

#include "core/base/message.h"
#include "core/io/measurement/take_json.h"
#include "core/io/option_json.h"
#include "core/signal/curve.h"
#include "core/signal/time/gate_options.h"

#include <functional>

namespace polewright {
namespace {

constexpr int takeRecordVersion = 1;

/// Null if it is damaged.
Json parseRecord(std::string_view text, const std::filesystem::path& path)
{
    try {
        return parseJson(text, path);
    } catch (const Error&) {
        return {};
    }
}

/// A spreadsheet would start a cell after each of these, and might take it for a formula.
std::string withoutSeparatorsInStrings(std::string_view json)
{
    std::string text;
    bool isInString = false;
    bool isEscaped = false;
    for (const char c : json) {
        if (isInString && (c == ',' || c == ';'))
            text += c == ',' ? "\\u002c" : "\\u003b";
        else
            text += c;
        isInString = isInString != (c == '"' && !isEscaped);
        isEscaped = c == '\\' && !isEscaped;
    }
    return text;
}

} // namespace

std::string takeRecordText(std::span<const Measurement> channels, bool keepsQuality)
{
    const auto channelJson = [keepsQuality](const Measurement& channel) {
        Json json = takeJson(channel.take);
        if (!channel.take.calibrations.empty())
            json["calibrated_by"] = mapped(channel.take.calibrations, std::mem_fn(&AppliedCalibration::name));
        if (channel.gate && channel.impulseResponse() != nullptr)
            json["gate"] = optionsJson(gateOptions(), *channel.gate);
        if (keepsQuality && !channel.take.quality.bands.empty())
            json["quality"] = storedQualityJson(channel.take.quality);
        return json;
    };
    const Json record{{"version", takeRecordVersion},
                      {"simulated", std::ranges::any_of(channels, &Measurement::isSimulated)},
                      {"channels", mapped(channels, channelJson)}};
    return withoutSeparatorsInStrings(record.dump(-1, ' ', true, Json::error_handler_t::replace));
}

void applyTakeRecord(Measurement& measurement, std::string_view text, int channel,
                     const std::filesystem::path& path)
{
    const Json record = parseRecord(text, path);
    if (record.contains("version") && record["version"].is_number() && record["version"] > takeRecordVersion)
        throw Error("%1 was written by a newer Polewright. Update this one to open it.", path);
    try {
        const Json& own = record.at("channels").at(channel - 1);
        measurement.take = takeFromJson(own);
        measurement.take.calibrations =
            mapped(own.value("calibrated_by", std::vector<std::string>()),
                   [](const std::string& name) { return AppliedCalibration{name}; });
        if (own.contains("gate") && measurement.impulseResponse() != nullptr)
            measurement.gate = optionsFromJson(gateOptions(), JsonField(own.at("gate"), path));
        if (own.contains("quality"))
            measurement.take.quality = storedQuality(JsonField(own.at("quality"), path));
        measurement.isSimulated = record.at("simulated");
    } catch (const std::exception&) {
        // The measurement itself is whole, and another program may have edited the file.
        measurement.take = {};
        measurement.take.warnings.push_back(Message("Its record of how it was measured is damaged, so any "
                                                    "level calibration and timing reference are lost.")
                                                .text());
    }
}

void applyTakeRecordIn(Measurement& measurement, std::span<const std::string_view> lines,
                       const std::filesystem::path& path)
{
    for (const std::string_view line : lines.first(std::min<std::size_t>(lines.size(), 1000))) {
        if (const std::size_t found = line.find(takeRecordLabel); found != std::string_view::npos) {
            const std::string_view rest = line.substr(found + takeRecordLabel.size());
            applyTakeRecord(measurement, rest.substr(0, rest.rfind('}') + 1), 1, path);
        }
    }
}

} // namespace polewright
