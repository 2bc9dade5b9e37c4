#include "core/io/routing_json.h"

#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/signal/curve.h"

namespace polewright {
namespace {

bool fitsVersion1(const SystemFilter& filter)
{
    const auto isPlainPath = [](const FilterChannel& channel) {
        return channel.keepsPhase && !channel.isProtected() && !channel.isInverted &&
               channel.routes.size() == 1 && channel.routes.front().gain == 1;
    };
    return filter.others != OtherChannels::Silent ||
           (filter.inputs == ChannelLayout(filter.inputs.size()) && std::ranges::all_of(filter, isPlainPath));
}

SystemFilter readMatrix(std::span<const JsonField> fields, std::vector<FilterChannel> paths)
{
    std::size_t inputs = 0;
    for (std::size_t i = 0; i < paths.size(); ++i) {
        if (!fields[i].has("input") && !fields[i].has("output"))
            fields[i].fail(Message("in a matrix, every channel needs its input and its output"));
        const auto input = static_cast<std::size_t>(fields[i]["input"].numberIn(1, limits::channels));
        inputs = std::max(inputs, input);
        paths[i].routes = {{input - 1}};
        paths[i].output = static_cast<int>(fields[i]["output"].numberIn(1, limits::channels));
        paths[i].keepsPhase = true;
    }
    return SystemFilter::routed(ChannelLayout(inputs), std::move(paths));
}

CrossoverFilter readCrossoverFilter(const JsonField& field, double sampleRateHz)
{
    const std::string kind = field["kind"].text();
    if (kind != "high-pass" && kind != "low-pass")
        field["kind"].fail(Message("it must be one of: %1", "high-pass, low-pass"));
    return {kind == "high-pass", field["hz"].numberIn(1, 0.49 * sampleRateHz),
            readCrossoverType(field["type"])};
}

void readRoutedChannel(const JsonField& field, std::size_t inputs, FilterChannel& channel)
{
    constexpr std::size_t mostCrossoverFilters = 16;
    channel.output = field["output"].wholeNumberIn(1, limits::channels);
    for (const JsonField& route : field["routes"].items()) {
        const auto input =
            static_cast<std::size_t>(route["input"].wholeNumberIn(1, static_cast<int>(inputs)));
        if (channel.gainFrom(input - 1) != 0)
            route.fail(Message("this path was given before"));
        channel.routes.push_back({input - 1, route["gain"].numberIn(1e-6, 10)});
    }
    if (channel.routes.empty())
        field["routes"].fail(Message("the list is empty"));
    for (const JsonField& filter : field["protection"].items())
        channel.protection.push_back(readCrossoverFilter(filter, channel.filter.sampleRateHz));
    if (channel.protection.size() > mostCrossoverFilters)
        field["protection"].fail(Message("the limit is %1 entries", mostCrossoverFilters));
    channel.isInverted = field["inverted"].isTrue();
    channel.keepsPhase = field.has("keeps_phase") && field["keeps_phase"].isTrue();
    channel.hasExactDelay = field.has("exact_delay") && field["exact_delay"].isTrue();
    channel.holdsCrossover = field.has("holds_crossover") && field["holds_crossover"].isTrue();
    channel.isSupport = field.has("support") && field["support"].isTrue();
    for (const JsonField& row : field.has("shared") ? field["shared"].items() : std::vector<JsonField>()) {
        channel.sharedRows.push_back({row["b0"].number(), row["b1"].number(), row["b2"].number(),
                                      row["a1"].number(), row["a2"].number()});
        if (!channel.sharedRows.back().isStable())
            row.fail(Message("the section is unstable"));
    }
}

SystemFilter readRouted(const JsonField& root, std::vector<FilterChannel> channels)
{
    ChannelLayout inputs;
    for (const JsonField& input : root["inputs"].items()) {
        const auto position =
            input.json().is_null() ? std::nullopt : std::optional(readSpeakerPosition(input));
        if (position && std::ranges::count(inputs, position) > 0)
            input.fail(Message("it was given before"));
        inputs.push_back(position);
    }
    if (inputs.empty() || inputs.size() > limits::channels)
        root["inputs"].fail(Message("there must be from 1 to %1 channels", limits::channels));
    const std::vector<JsonField> fields = root["channels"].items();
    for (std::size_t i = 0; i < fields.size(); ++i)
        readRoutedChannel(fields[i], inputs.size(), channels[i]);
    return SystemFilter::routed(std::move(inputs), std::move(channels));
}

} // namespace

Json filterFileHead(const SystemFilter& filter)
{
    Json json{{"format", filterFormatName}, {"version", fitsVersion1(filter) ? 1 : 2}};
    if (!fitsVersion1(filter))
        json["inputs"] =
            mapped(filter.inputs, [](auto input) { return input ? Json(nameOf(*input)) : Json(); });
    return json;
}

Json routingJson(const SystemFilter& filter, const FilterChannel& channel)
{
    Json json = Json::object();
    if (channel.position)
        json["position"] = nameOf(*channel.position);
    if (filter.others != OtherChannels::Silent)
        return json;
    if (fitsVersion1(filter)) {
        json.update({{"input", channel.routes.front().input + 1}, {"output", channel.output}});
        return json;
    }
    json["output"] = channel.output;
    json["routes"] = mapped(channel.routes, [](const InputRoute& route) {
        return Json{{"input", route.input + 1}, {"gain", route.gain}};
    });
    json["protection"] = mapped(channel.protection, [](const CrossoverFilter& each) {
        return Json{{"kind", each.isHighPass ? "high-pass" : "low-pass"},
                    {"hz", each.frequencyHz},
                    {"type", each.type.name()}};
    });
    json["inverted"] = channel.isInverted;
    if (channel.keepsPhase)
        json["keeps_phase"] = true;
    if (channel.hasExactDelay)
        json["exact_delay"] = true;
    if (channel.holdsCrossover)
        json["holds_crossover"] = true;
    if (channel.isSupport)
        json["support"] = true;
    for (const auto& [b0, b1, b2, a1, a2] : channel.sharedRows)
        json["shared"].push_back({{"b0", b0}, {"b1", b1}, {"b2", b2}, {"a1", a1}, {"a2", a2}});
    return json;
}

SpeakerPosition readSpeakerPosition(const JsonField& field)
{
    const std::optional<SpeakerPosition> position = speakerPositionNamed(field.word());
    if (!position)
        field.fail(Message("it must be one of: %1", join(speakerPositionNames(), ", ")));
    return *position;
}

CrossoverType readCrossoverType(const JsonField& field)
{
    const std::vector<std::string> names = mapped(crossoverTypes(), std::mem_fn(&CrossoverType::name));
    if (std::ranges::count(names, field.word()) == 0)
        field.fail(Message("it must be one of: %1", join(names, ", ")));
    return crossoverTypeNamed(field.word());
}

SystemFilter readRouting(const JsonField& root, std::vector<FilterChannel> channels)
{
    const std::vector<JsonField> fields = root["channels"].items();
    const auto anyHas = [&](const char* key) {
        return std::ranges::any_of(fields, [key](const JsonField& field) { return field.has(key); });
    };
    const bool isVersion1 = root["version"].number() == 1;
    // Read as version 1, it would play without its crossovers.
    if (isVersion1 && (anyHas("routes") || anyHas("protection")))
        root["version"].fail(Message("routes and protection need version 2"));
    if (isVersion1 && !anyHas("input") && !anyHas("output"))
        return channels;
    SystemFilter filter =
        isVersion1 ? readMatrix(fields, std::move(channels)) : readRouted(root, std::move(channels));
    for (std::size_t i = 0; i < filter.size(); ++i) {
        const auto isSame = [&](const FilterChannel& other) {
            return other.output == filter[i].output &&
                   std::ranges::any_of(other.routes, [&](const InputRoute& route) {
                       return filter[i].gainFrom(route.input) != 0;
                   });
        };
        if (std::ranges::any_of(std::span(filter).first(i), isSame))
            fields[i].fail(Message("this path was given before"));
        if (filter[i].filter.sampleRateHz != filter.front().filter.sampleRateHz)
            fields[i]["sample_rate"].fail(Message("the paths of a matrix must have one rate"));
    }
    if (!anyHas("preamp_db"))
        filter.giveCommonPreamp();
    return filter;
}

} // namespace polewright
