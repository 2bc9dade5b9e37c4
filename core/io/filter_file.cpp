#include "core/io/filter_file.h"

#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/filter/level_difference.h"
#include "core/io/design_json.h"
#include "core/io/text_file.h"

namespace polewright {
namespace {

constexpr const char* filterFormatName = "polewright-filter";
constexpr int filterFormatVersion = 1;

/// A value with its place in the file, for messages.
class Field {
public:
    Field(const Json& json, const std::filesystem::path& path, std::string place)
        : m_json(&json), m_path(&path), m_place(std::move(place))
    {
    }

    [[nodiscard]] bool has(const char* key) const { return m_json->contains(key); }
    [[nodiscard]] bool hasText(const char* key) const { return has(key) && m_json->at(key).is_string(); }

    [[nodiscard]] Field operator[](const char* key) const
    {
        if (!has(key))
            fail(Message("\"%1\" is missing", key));
        return {m_json->at(key), *m_path, m_place.empty() ? key : m_place + '.' + key};
    }

    [[nodiscard]] std::vector<Field> items() const
    {
        if (!m_json->is_array())
            fail(Message("this is not a list"));
        std::vector<Field> fields;
        for (const Json& item : *m_json)
            fields.emplace_back(item, *m_path, m_place + '[' + std::to_string(fields.size()) + ']');
        return fields;
    }

    [[nodiscard]] double number() const
    {
        if (!m_json->is_number())
            fail(Message("this is not a finite number"));
        return m_json->get<double>();
    }

    [[nodiscard]] std::string text() const
    {
        if (!m_json->is_string())
            fail(Message("this is not text"));
        return m_json->get<std::string>();
    }

    [[noreturn]] void fail(const Message& cause) const
    {
        if (m_place.empty())
            throw Error("%1: %2. Mend the file, or design the filter again.", *m_path, cause);
        throw Error("%1, at %2: %3. Mend the file, or design the filter again.", *m_path, m_place, cause);
    }

private:
    const Json* m_json;
    const std::filesystem::path* m_path;
    std::string m_place;
};

Json parseJsonFile(const std::filesystem::path& path)
{
    const std::string text = readTextFile(path);
    try {
        return Json::parse(text, [&](int depth, Json::parse_event_t /*event*/, Json& /*value*/) {
            if (depth > limits::jsonDepth)
                throw Error("%1 is nested deeper than the limit of %2 levels, so it is no filter file.", path,
                            limits::jsonDepth);
            return true;
        });
    } catch (const Json::parse_error& error) {
        const auto before = std::string_view(text).substr(0, error.byte);
        throw Error("%1, line %2: the file is cut off, or is not valid JSON. Give a filter file that "
                    "Polewright saved.",
                    path, std::ranges::count(before, '\n') + (before.ends_with('\n') ? 0 : 1));
    } catch (const Json::out_of_range&) {
        throw Error("%1 holds a number that is not finite. Design the filter again.", path);
    }
}

ParallelFilter readFilter(const Field& channel)
{
    ParallelFilter filter{channel["sample_rate"].number(), {}, {}};
    if (!limits::isSampleRate(filter.sampleRateHz))
        channel["sample_rate"].fail(
            Message("the limits are %1 to %2 Hz", limits::lowestRateHz, limits::highestRateHz));
    const std::vector<Field> sections = channel["sections"].items();
    if (2 * sections.size() > limits::filterOrder)
        channel["sections"].fail(Message("the filter's order is above the limit of %1", limits::filterOrder));

    for (const Field& tap : channel["fir"].items())
        filter.fir.push_back(tap.number());
    for (const Field& section : sections) {
        filter.sections.push_back({section["b0"].number(),
                                   section["b1"].number(),
                                   {section["a1"].number(), section["a2"].number()}});
        if (!filter.sections.back().poles.isStable())
            section.fail(Message("the section is unstable"));
    }
    if (filter.fir.empty() && filter.sections.empty())
        channel.fail(Message("the filter has neither taps nor sections"));
    return filter;
}

/// The coefficients are what counts. Values that are damaged, or tell of another filter, are passed over.
std::vector<ParametricFilter> readParametric(const Field& list, const ParallelFilter& filter)
{
    std::vector<ParametricFilter> filters;
    try {
        for (const Field& item : list.items()) {
            const auto kind =
                std::ranges::find(parametricKindNames, item["kind"].text()) - parametricKindNames.begin();
            filters.push_back({static_cast<ParametricKind>(kind), item["frequency_hz"].number(),
                               item["gain_db"].number(), item["q"].number()});
            if (kind == std::ssize(parametricKindNames) || filters.back().q <= 0 ||
                filters.size() > limits::sections ||
                !Band{0.01, 0.4999 * filter.sampleRateHz}.contains(filters.back().frequencyHz))
                return {};
        }
    } catch (const Error&) {
        return {};
    }
    const std::vector<double> gridHz = filter.revealingFrequenciesHz();
    const LevelDifference difference =
        worstDifference(gridHz, filter.levelsDb(gridHz),
                        parametricLevelsDb(filters, gridHz, filter.sampleRateHz), {0, filter.sampleRateHz});
    return difference.db < 0.01 ? filters : std::vector<ParametricFilter>();
}

FilterChannel readChannel(const Field& field)
{
    const auto optionalNumber = [&](const char* key) { return field.has(key) ? field[key].number() : 0; };
    FilterChannel channel{field.has("name") ? field["name"].text() : "", readFilter(field), 0,
                          optionalNumber("trim_db"), optionalNumber("delay_ms")};
    channel.preampDb =
        field.has("preamp_db") ? field["preamp_db"].number() : preampDbForPeak(channel.filter.peakGainDb());
    if (channel.delayMs < 0)
        field["delay_ms"].fail(Message("a delay cannot be negative"));
    if (field.has("parametric"))
        channel.parametric = readParametric(field["parametric"], channel.filter);
    if (field.hasText("notes"))
        channel.notes = field["notes"].text();
    return channel;
}

} // namespace

FilterChannel filterChannelOf(const DesignedChannel& channel)
{
    return {channel.name,   channel.equalizer.filter, channel.equalizer.preampDb,
            channel.trimDb, channel.delayMs,          channel.equalizer.parametric};
}

std::string filterFileText(std::span<const DesignedChannel> channels)
{
    Json list = Json::array();
    for (const DesignedChannel& channel : channels) {
        Json entry{{"name", channel.name}};
        entry.update(preparationJson(channel.prepared));
        entry.update({{"trim_db", channel.trimDb}, {"delay_ms", channel.delayMs}});
        entry.update(equalizerJson(channel.prepared, channel.equalizer));
        list.push_back(entry);
    }
    return toText({{"format", filterFormatName}, {"version", filterFormatVersion}, {"channels", list}});
}

std::vector<FilterChannel> readFilterFile(const std::filesystem::path& path)
{
    const Json json = parseJsonFile(path);
    if (!json.contains("format") || json["format"] != filterFormatName)
        throw Error("%1 is not a Polewright filter file. Give one that Polewright saved.", path);
    const Field root(json, path, "");
    const double version = root["version"].number();
    if (version > filterFormatVersion)
        throw Error("%1 is from a newer Polewright (filter file version %2). Update Polewright to open it.",
                    path, version);
    if (version != filterFormatVersion)
        root["version"].fail(Message("there is no such version"));

    const std::vector<Field> fields = root["channels"].items();
    if (fields.empty() || fields.size() > limits::channels)
        root["channels"].fail(Message("there must be from 1 to %1 channels", limits::channels));
    std::vector<FilterChannel> channels(fields.size());
    std::ranges::transform(fields, channels.begin(), readChannel);
    return channels;
}

std::vector<FilterChannel> readPlayableFilters(const std::filesystem::path& path)
{
    std::vector<FilterChannel> channels = readFilterFile(path);
    for (std::size_t i = 0; i < channels.size(); ++i) {
        try {
            requirePlayable(channels[i]);
        } catch (const Error& error) {
            throw Error("%1, at channels[%2]: %3", path, i, error.what());
        }
    }
    return channels;
}

} // namespace polewright
