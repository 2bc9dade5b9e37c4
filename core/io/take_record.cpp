#include "core/io/take_record.h"

#include "core/base/message.h"
#include "core/io/take_json.h"
#include "core/signal/curve.h"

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
        const Json record = parseRecord(text, path);
        if (record.at("version").get<double>() > takeRecordVersion)
            throw Error("%1 was written by a newer Polewright. Update this one to open it.", path);
        measurement.take = takeFromJson(record.at("channels").at(channel - 1));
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
