#include "core/io/filter_file.h"

#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/filter/level_difference.h"
#include "core/filter/system_filter.h"
#include "core/io/design_json.h"
#include "core/io/files.h"
#include "core/io/routing_json.h"
#include "core/io/text_file.h"
#include "core/signal/curve.h"

namespace polewright {
namespace {

constexpr int filterFormatVersion = 2;

ParallelFilter readFilter(const JsonField& channel)
{
    ParallelFilter filter{channel["sample_rate"].number(), {}, {}};
    if (!limits::isSampleRate(filter.sampleRateHz))
        channel["sample_rate"].fail(
            Message("the limits are %1 to %2 Hz", limits::lowestRateHz, limits::highestRateHz));
    const std::vector<JsonField> sections = channel["sections"].items();
    if (2 * sections.size() > limits::filterOrder)
        channel["sections"].fail(Message("the filter's order is above the limit of %1", limits::filterOrder));

    filter.fir = channel["fir"].numbers();
    for (const JsonField& section : sections) {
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
std::vector<ParametricFilter> readParametric(const JsonField& list, const ParallelFilter& filter)
{
    std::vector<ParametricFilter> filters;
    try {
        for (const JsonField& item : list.items()) {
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

FilterChannel readChannel(const JsonField& field, bool isLone)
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
    if (field.has("output_channel") && field["output_channel"].json().is_number())
        channel.outputChannel =
            static_cast<int>(std::clamp<double>(field["output_channel"].number(), 0, limits::channels));
    if (field.has("settings"))
        channel.limits = limitsFromJson(field["settings"]);
    if (field.hasText("notes"))
        channel.notes = field["notes"].text();
    if (field.hasText("position"))
        channel.position = readSpeakerPosition(field["position"]);
    else if (field.json().contains("settings") && field["settings"].hasText("preset") &&
             field["settings"]["preset"].text() == "subwoofer" && isLone)
        channel.position = SpeakerPosition::LFE;
    return channel;
}

std::optional<HammersteinBranches> branchesIn(std::string_view text, const std::filesystem::path& path)
{
    if (!trim(text).starts_with('{') || !contains(text, "\"hammerstein\""))
        return std::nullopt;
    const Json json = parseJson(text, path);
    const JsonField root(json, path);
    if (!root.has("hammerstein"))
        return std::nullopt;
    const JsonField field = root["hammerstein"];
    HammersteinBranches branches{field["largest_input"].numberIn(1e-6, 1)};
    for (const JsonField& branch : field["branches"].items()) {
        branches.filters.push_back(readFilter(branch));
        if (std::ssize(branches.filters) >= highestPolynomialOrder || root["channels"].items().size() != 1)
            branch.fail(Message("a model has one channel, and orders up to %1", highestPolynomialOrder));
        if (!branches.filters.back().isStableAndFinite() ||
            branches.filters.back().peakGainDb() > limits::playedGainDb)
            branch.fail(Message("its gain is above the limit of %1 dB", limits::playedGainDb));
    }
    return branches;
}

} // namespace

std::string filterFileText(const SystemDesign& design)
{
    Json json = filterFileHead(design.filter);
    if (design.sum)
        json["sum"] = {{"error_db", design.sum->errorDb}, {"cancellation_db", design.sum->cancellationDb}};
    if (design.bass)
        json["bass"] = bassJson(*design.bass);
    if (design.drivers)
        json["drivers"] = driversJson(*design.drivers);
    for (const FoundOffset& found : design.offsets)
        json["offsets"].push_back({{"output", found.output},
                                   {"against", found.against},
                                   {"offset_ms", found.offsetMs},
                                   {"error_db", found.errorDb},
                                   {"unshifted_error_db", found.unshiftedErrorDb}});
    if (!design.warnings.empty())
        json["warnings"] = textsOf(design.warnings);
    for (std::size_t i = 0; i < design.filter.size(); ++i) {
        const FilterChannel& channel = design.filter[i];
        const Json routing = routingJson(design.filter, channel);
        if (i >= design.outputs.size()) {
            json["channels"].push_back(filterChannelJson(channel, routing));
            continue;
        }
        const auto& [prepared, equalizer] = design.outputs[i];
        Json entry{{"name", channel.name}};
        entry.update(preparationJson(prepared, i > 0));
        entry.update({{"trim_db", channel.trimDb},
                      {"delay_ms", channel.delayMs},
                      {"output_channel", channel.outputChannel}});
        entry.update(routing);
        entry.update(equalizerJson(prepared, equalizer));
        json["channels"].push_back(entry);
    }
    return toText(json);
}

std::string filterFileText(const SystemFilter& filter, const std::optional<HammersteinBranches>& branches)
{
    Json json = filterFileHead(filter);
    json["channels"] = mapped(filter, [&](const FilterChannel& channel) {
        return filterChannelJson(channel, routingJson(filter, channel));
    });
    if (branches)
        json["hammerstein"] = {{"largest_input", branches->largestInput},
                               {"branches", mapped(branches->filters, [](const ParallelFilter& own) {
                                    const Json whole = filterChannelJson({.filter = own}, Json::object());
                                    return Json{{"sample_rate", own.sampleRateHz},
                                                {"fir", whole["fir"]},
                                                {"sections", whole["sections"]}};
                                })}};
    return toText(json);
}

SystemFilter readFilterFile(const std::filesystem::path& path)
{
    return parseFilterFile(readTextFile(path), path);
}

SystemFilter parseFilterFile(std::string_view text, const std::filesystem::path& path)
{
    const Json json = parseJson(text, path);
    if (!json.contains("format") || json["format"] != filterFormatName)
        throw Error("%1 is not a Polewright filter file. Give one that Polewright saved.", path);
    const JsonField root(json, path, "");
    const double version = root["version"].number();
    if (version > filterFormatVersion)
        throw Error("%1 is from a newer Polewright (filter file version %2). Update Polewright to open it.",
                    path, version);
    if (version != 1 && version != 2)
        root["version"].fail(Message("there is no such version"));

    const std::vector<JsonField> fields = root["channels"].items();
    if (fields.empty() || fields.size() > limits::channels)
        root["channels"].fail(Message("there must be from 1 to %1 channels", limits::channels));
    std::vector<FilterChannel> channels =
        mapped(fields, [&](const JsonField& field) { return readChannel(field, fields.size() == 1); });
    return readRouting(root, std::move(channels));
}

std::optional<HammersteinBranches> readHammersteinBranches(const std::filesystem::path& path)
{
    return branchesIn(readTextFile(path), path);
}

ImportedEqualizer readEqualizer(const std::filesystem::path& path, std::optional<double> givenRateHz,
                                std::optional<double> wantedRateHz,
                                std::vector<std::filesystem::path> allowed)
{
    std::string text = readTextFile(path);
    const bool distorts = branchesIn(text, path).has_value();
    const bool isNamedJson = endingOf(path) == ".json";
    ImportedEqualizer imported =
        trim(text).starts_with('{') || (isNamedJson && !equalizerKindOf(text))
            ? ImportedEqualizer{parseFilterFile(text, path), Message("a Polewright filter file")}
            : parseEqualizerText(std::move(text), givenRateHz, wantedRateHz, path, std::move(allowed));
    if (distorts)
        imported.remarks.emplace_back("This is a Hammerstein model. Only apply runs its distortion, and all "
                                      "else takes its linear part.");
    const SystemFilter& channels = imported.channels;
    for (std::size_t i = 0; i < channels.size(); ++i) {
        try {
            requirePlayable(channels[i]);
        } catch (const Error& error) {
            throw Error("%1, at channels[%2]: %3", path, i, error.what());
        }
    }
    return imported;
}

} // namespace polewright
