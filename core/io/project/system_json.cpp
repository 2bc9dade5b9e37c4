#include "core/io/project/system_json.h"

#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/design/bass/bass_options.h"
#include "core/design/drivers/driver_options.h"
#include "core/design/settings/target_text.h"
#include "core/design/system/output_settings.h"
#include "core/io/measurement/measurement_file.h"
#include "core/io/project/settings_json.h"
#include "core/io/routing_json.h"
#include "core/signal/curve.h"

namespace polewright {
namespace {

constexpr NumberRange anyFrequencyHz{5, 100'000};
constexpr std::size_t mostSystemEntries = 256;

Json positionsJson(const std::vector<SpeakerPosition>& positions)
{
    return mapped(positions, [](SpeakerPosition position) { return nameOf(position); });
}

Json locksJson(const Locks& locks)
{
    Json json = Json::object();
    if (locks.gainDb)
        json["gain_db"] = *locks.gainDb;
    if (locks.delayMs)
        json["delay_ms"] = *locks.delayMs;
    if (locks.isInverted)
        json["inverted"] = *locks.isInverted;
    return json;
}

Locks locksFromJson(const JsonField& field)
{
    Locks locks;
    if (field.has("gain_db"))
        locks.gainDb = field["gain_db"].numberIn(lockedGainRangeDb.lowest, lockedGainRangeDb.highest);
    if (field.has("delay_ms"))
        locks.delayMs = field["delay_ms"].numberIn(lockedDelayRangeMs.lowest, lockedDelayRangeMs.highest);
    if (field.has("inverted"))
        locks.isInverted = field["inverted"].isTrue();
    if (!field.json().is_object() || locksJson(locks).size() != field.json().size())
        field.fail(Message("it may hold only: %1", "gain_db, delay_ms, inverted"));
    return locks;
}

/// Those that belong to the System, and not to the design's settings.
bool isOptionOfSystem(std::string_view name)
{
    return name == "lfe-gain" || std::ranges::count(bassOptions(), name, &BassOption::name) > 0 ||
           std::ranges::count(driverOptions(), name, &DriverOption::name) > 0;
}

template <class Settings>
void addChangedOptions(Json& json, std::span<const Option<Settings>> table, const Settings& settings)
{
    for (const Option<Settings>& option : table) {
        if (option.format(settings) != option.format({}))
            json["options"][option.name] = option.format(settings);
    }
}

Json outputJson(const Output& output, const System& system)
{
    Json json{{"name", output.name}, {"channel", output.channel}, {"role", traitsOf(output.role).name}};
    if (!output.plays.empty())
        json["plays"] = positionsJson(output.plays);
    if (output.safeFromHz)
        json["safe_from_hz"] = *output.safeFromHz;
    if (output.sweepBand)
        json["sweep_hz"] = {output.sweepBand->lowHz, output.sweepBand->highHz};
    if (output.sweepLevelDbfs)
        json["sweep_level_dbfs"] = *output.sweepLevelDbfs;
    if (output.linkedTo != 0)
        json["linked_to"] = system.output(output.linkedTo).name;
    if (output.locks != Locks())
        json["locked"] = locksJson(output.locks);
    if (!output.settings.options.empty())
        json["options"] = output.settings.options;
    if (output.settings.target)
        json["options"]["target"] = targetJson(*output.settings.target);
    return json;
}

std::vector<JsonField> listOf(const JsonField& field, const char* key)
{
    std::vector<JsonField> items = field.has(key) ? field[key].items() : std::vector<JsonField>();
    if (items.size() > mostSystemEntries)
        field[key].fail(Message("the limit is %1 entries", mostSystemEntries));
    return items;
}

std::vector<SpeakerPosition> positionsFromJson(const JsonField& field, const char* key)
{
    std::vector<SpeakerPosition> positions;
    for (const JsonField& item : listOf(field, key)) {
        if (std::ranges::count(positions, readSpeakerPosition(item)) > 0)
            item.fail(Message("it was given before"));
        positions.push_back(readSpeakerPosition(item));
    }
    return positions;
}

/// A number, or the lowest and the highest.
NumberRange frequenciesFromJson(const JsonField& field)
{
    const std::vector<JsonField> ends = field.json().is_array() ? field.items() : std::vector{field, field};
    if (ends.size() != 2)
        field.fail(Message("give a number, or the lowest and the highest"));
    const double lowestHz = ends[0].numberIn(anyFrequencyHz.lowest, anyFrequencyHz.highest);
    return {lowestHz, ends[1].numberIn(lowestHz, anyFrequencyHz.highest)};
}

Output outputFromJson(const JsonField& field, const std::filesystem::path& folder)
{
    Output output{.name = field["name"].text(),
                  .channel = field["channel"].wholeNumberIn(0, limits::channels),
                  .plays = positionsFromJson(field, "plays")};
    if (trim(output.name).empty() && field.has("measurements"))
        field["name"].fail(Message("an output needs a name"));
    if (field.has("role")) {
        const auto role = std::ranges::find(roles(), field["role"].word(), &RoleTraits::name);
        if (role == roles().end())
            field["role"].fail(Message("it must be one of: %1", namesOf(roles())));
        output.role = static_cast<Role>(role - roles().begin());
    }
    if (field.has("safe_from_hz"))
        output.safeFromHz = field["safe_from_hz"].numberIn(anyFrequencyHz.lowest, 20'000);
    if (field.has("sweep_hz")) {
        const NumberRange range = frequenciesFromJson(field["sweep_hz"]);
        output.sweepBand = {range.lowest, range.highest};
    }
    if (field.has("sweep_level_dbfs"))
        output.sweepLevelDbfs = field["sweep_level_dbfs"].numberIn(-80, 0);
    if (field.has("locked"))
        output.locks = locksFromJson(field["locked"]);
    if (field.has("options")) {
        output.settings = ownSettingsFromJson(field["options"], folder);
        for (const auto& [name, value] : field["options"].json().items()) {
            if (isSystemWide(name) || isOptionOfSystem(name))
                field["options"].fail(
                    Message("\"%1\" holds for all outputs, and belongs to the system", name));
        }
    }
    return output;
}

OutputId outputNamedBy(const JsonField& field, const System& system)
{
    const Output* output = system.outputNamed(field.text());
    if (output == nullptr)
        field.fail(
            Message("there is no output \"%1\", only: %2", excerpt(field.text()),
                    join(mapped(system.outputs, [](const Output& own) { return excerpt(own.name); }), ", ")));
    return output->id;
}

std::vector<Seat> seatsFromJson(const JsonField& root)
{
    if (root.has("seats") && root.has("angles"))
        root["angles"].fail(Message("give either seats or angles"));
    if (root.has("vertical_angles") && listOf(root, "angles").empty())
        root["vertical_angles"].fail(Message("these need the axis, in a list of angles"));
    std::vector<Seat> seats;
    for (const std::string_view key : {"seats", "angles", "vertical_angles"}) {
        for (const JsonField& item : listOf(root, std::string(key).c_str())) {
            const Seat seat =
                key == "seats" ? Seat{item.text()} : seatAtAngle(item.numberIn(-360, 360), key != "angles");
            if (std::ranges::count(seats, seat.name, &Seat::name) > 0)
                item.fail(Message("it was given before"));
            seats.push_back(seat);
        }
    }
    return seats;
}

/// As it would be typed: a switch is true or false, and a list has colons between its numbers.
std::string optionText(const JsonField& value)
{
    if (value.json().is_boolean())
        return value.isTrue() ? "on" : "off";
    if (value.json().is_array())
        return join(mapped(value.numbers(), formatShortest), ":");
    return value.json().is_number() ? formatShortest(value.number()) : value.text();
}

template <class Work>
void parsing(const JsonField& value, const Work& work)
{
    try {
        work();
    } catch (const UsageError& error) {
        const std::string_view cause = error.what();
        value.fail(Message("%1", cause.substr(0, cause.find_last_not_of('.') + 1)));
    }
}

template <class Settings>
void readOptions(const JsonField& options, std::span<const Option<Settings>> table, Settings& settings)
{
    for (const Option<Settings>& option : table) {
        if (options.has(option.name))
            parsing(options[option.name], [&] { option.parse(settings, optionText(options[option.name])); });
    }
}

void readOptionsOfSystem(System& system, const JsonField& options)
{
    if (options.has("lfe-gain"))
        system.lfeGainDb = options["lfe-gain"].numberIn(lfeGainRangeDb.lowest, lfeGainRangeDb.highest);
    readOptions(options, bassOptions(), system.bass);
    readOptions(options, driverOptions(), system.drivers);
}

Target ownTargetFromJson(const JsonField& value, const std::filesystem::path& folder)
{
    Target target;
    if (value.json().is_object())
        return targetFromJson(value, target);
    if (isTargetShapeName(value.text())) {
        parseTargetShape(target, value.text());
    } else {
        const Reading reading = readCurveFile(folder / pathFromUtf8(value.text()));
        target.setCurve(reading.measurement.name, std::get<Spectrum>(reading.measurement.data));
    }
    return target;
}

} // namespace

Json outputsJson(const std::vector<OutputId>& ids, const System& system)
{
    return mapped(ids, [&](OutputId id) { return system.output(id).name; });
}

std::vector<OutputId> outputsFromJson(const JsonField& names, const System& system)
{
    std::vector<OutputId> ids;
    for (const JsonField& name : names.items()) {
        if (std::ranges::count(ids, outputNamedBy(name, system)) > 0)
            name.fail(Message("it was given before"));
        ids.push_back(outputNamedBy(name, system));
    }
    return ids;
}

Json systemJson(const System& system)
{
    Json json{{"inputs", positionsJson(system.inputs)}};
    if (!system.isMeasuredAtAngles())
        json["seats"] = mapped(system.seats, std::mem_fn(&Seat::name));
    for (const Seat& seat : system.seats) {
        if (system.isMeasuredAtAngles())
            json[seat.isVertical ? "vertical_angles" : "angles"].push_back(seat.angleDeg.value_or(0));
    }
    if (system.timing != SystemTiming::Recorded)
        json["timing"] = system.timing == SystemTiming::Common ? "common" : "none";
    if (system.lfeGainDb != System().lfeGainDb)
        json["options"] = {{"lfe-gain", system.lfeGainDb}};
    addChangedOptions(json, bassOptions(), system.bass);
    addChangedOptions(json, driverOptions(), system.drivers);
    json["outputs"] =
        mapped(system.outputs, [&](const Output& output) { return outputJson(output, system); });
    json["crossovers"] = mapped(system.crossovers, [&](const Crossover& crossover) {
        const auto [lowestHz, highestHz] = crossover.frequencyHz;
        return Json{{"low", outputsJson(crossover.low, system)},
                    {"high", outputsJson(crossover.high, system)},
                    {"hz", lowestHz == highestHz ? Json(lowestHz) : Json{lowestHz, highestHz}},
                    {"type", crossover.type.name()}};
    });
    return json;
}

OutputSettings ownSettingsFromJson(const JsonField& options, const std::filesystem::path& folder)
{
    if (!options.json().is_object())
        options.fail(Message("this is not a set of names and values"));
    OutputSettings own;
    for (const auto& [name, json] : options.json().items()) {
        const JsonField value = options[name.c_str()];
        parsing(value, [&, key = name] {
            if (key == "target") {
                own.target = ownTargetFromJson(value, folder);
            } else if (!isOptionOfSystem(key)) {
                own.options[key] = optionText(value);
                static_cast<void>(withOwnSettings({}, {{{key, own.options[key]}}}));
            }
        });
    }
    return own;
}

System systemFromJson(const JsonField& root, const std::filesystem::path& folder)
{
    System system{.inputs = positionsFromJson(root, "inputs"), .seats = seatsFromJson(root)};
    if (root.has("timing")) {
        if (root["timing"].word() != "common" && root["timing"].word() != "none")
            root["timing"].fail(Message("it must be one of: %1", "common, none"));
        system.timing = root["timing"].word() == "common" ? SystemTiming::Common : SystemTiming::None;
    }
    if (root.has("options"))
        readOptionsOfSystem(system, root["options"]);
    const std::vector<JsonField> outputs = listOf(root, "outputs");
    for (const JsonField& field : outputs) {
        if (system.isDescribed() && system.outputNamed(field["name"].text()) != nullptr)
            field["name"].fail(Message("two outputs are called %1", excerpt(field["name"].text())));
        system.add(outputFromJson(field, folder));
    }
    for (std::size_t i = 0; i < outputs.size(); ++i) {
        if (!outputs[i].has("linked_to"))
            continue;
        const OutputId holder = system.outputs[i].linkedTo = outputNamedBy(outputs[i]["linked_to"], system);
        if (outputs[system.placeOf(holder)].has("linked_to") || outputs[i].has("options"))
            outputs[i]["linked_to"].fail(
                Message("a linked output has no options, and names an output that is not linked itself"));
    }
    for (const JsonField& field : listOf(root, "crossovers"))
        system.crossovers.push_back({outputsFromJson(field["low"], system),
                                     outputsFromJson(field["high"], system), frequenciesFromJson(field["hz"]),
                                     field.has("type") ? readCrossoverType(field["type"]) : CrossoverType()});
    return system;
}

} // namespace polewright
