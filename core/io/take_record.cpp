#include "core/io/take_record.h"

#include "core/base/limits.h"
#include "core/base/message.h"
#include "core/io/take_json.h"
#include "core/signal/curve.h"

namespace polewright {
namespace {

constexpr int takeRecordVersion = 1;

/// @throws std::exception if it is not in the range.
std::optional<double> optionalNumber(const Json& value, double lowest, double highest)
{
    if (value.is_null())
        return std::nullopt;
    if (value.get<double>() < lowest || value.get<double>() > highest)
        throw std::out_of_range("take");
    return value.get<double>();
}

TakeInfo takeFrom(const Json& json)
{
    TakeInfo take{.outputDevice = json.at("output_device"),
                  .inputDevice = json.at("input_device"),
                  .outputChannel = static_cast<int>(
                      optionalNumber(json.at("output_channel"), 0, limits::channels).value_or(0)),
                  .inputChannel = static_cast<int>(
                      optionalNumber(json.at("input_channel"), 0, limits::channels).value_or(0)),
                  .levelDbfs = optionalNumber(json.at("level_dbfs"), -1000, 1000),
                  .date = json.at("date"),
                  .notes = json.at("notes"),
                  .splOffsetDb = optionalNumber(json.at("spl_offset_db"), -1000, 1000),
                  .timeZeroSeconds = optionalNumber(json.at("time_zero_s"), 0, 100).value_or(0),
                  .warnings = json.at("warnings")};
    if (const Json& band = json.at("band_hz"); !band.is_null()) {
        const double lowHz = optionalNumber(band.at(0), 0, limits::highestRateHz).value_or(0);
        take.band = Band{
            lowHz,
            optionalNumber(band.at(1), lowHz + 1, limits::highestRateHz).value_or(limits::highestRateHz)};
    }
    const auto* const timing = std::ranges::find(timingNames, json.at("timing").get<std::string>());
    take.timing = timing != timingNames.end() ? static_cast<TimingReference>(timing - timingNames.begin())
                                              : TimingReference::None;
    return take;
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

std::string takeRecordText(std::span<const Measurement> channels)
{
    const Json record{
        {"version", takeRecordVersion},
        {"simulated", std::ranges::any_of(channels, &Measurement::isSimulated)},
        {"channels", mapped(channels, [](const Measurement& channel) { return takeJson(channel.take); })}};
    return withoutSeparatorsInStrings(record.dump(-1, ' ', true, Json::error_handler_t::replace));
}

void applyTakeRecord(Measurement& measurement, std::string_view text, int channel,
                     const std::filesystem::path& path)
{
    try {
        const Json record = Json::parse(text, [](int depth, Json::parse_event_t /*event*/, Json& /*value*/) {
            if (depth > limits::jsonDepth)
                throw std::length_error("take");
            return true;
        });
        if (record.at("version").get<double>() > takeRecordVersion)
            throw Error("%1 was written by a newer Polewright. Update this one to open it.", path);
        measurement.take = takeFrom(record.at("channels").at(channel - 1));
        measurement.isSimulated = record.at("simulated");
    } catch (const Error&) {
        throw;
    } catch (const std::exception&) {
        // The measurement itself is whole, and another program may have edited the file.
        measurement.take = {};
        measurement.take.warnings.push_back(Message("Its record of how it was measured is damaged, so any "
                                                    "level calibration and timing reference are lost.")
                                                .text());
    }
}

} // namespace polewright
