#include "core/io/project/settings_json.h"

#include "core/base/limits.h"
#include "core/design/methods/methods.h"
#include "core/design/settings/filter_text.h"
#include "core/design/settings/options.h"
#include "core/design/settings/target_text.h"
#include "core/io/option_json.h"
#include "core/signal/curve.h"

#include <functional>

namespace polewright {
namespace {

Json handEditsJson(const HandEdits& edited)
{
    const auto poleJson = [](const PolePlace& place) {
        return Json{{"frequency_hz", place.frequencyHz}, {"q", place.q}};
    };
    const auto filterJson = [](const EditedFilter& own) {
        return Json{{"filter", formatFilters({own.filter})}, {"on", own.isOn}, {"locked", own.isLocked}};
    };
    const auto ownJson = [&](const auto& entry) {
        const auto& [poles, filters] = entry.second;
        return filters.empty() ? Json{{"name", entry.first}, {"poles", mapped(poles, poleJson)}}
                               : Json{{"name", entry.first}, {"filters", mapped(filters, filterJson)}};
    };
    return {{"start_method", edited.startMethod}, {"loudspeakers", mapped(edited.byLoudspeaker, ownJson)}};
}

EditedFilter editedFilterFromJson(const JsonField& field)
{
    const std::vector<ParametricFilter> filters = parseFilters(field["filter"].text());
    if (filters.size() != 1)
        field["filter"].fail(Message("there must be one filter"));
    return {filters.front(), field["on"].json() != false, field["locked"].json() == true};
}

PolePlace polePlaceFromJson(const JsonField& pole)
{
    return {pole["frequency_hz"].numberIn(1, limits::highestRateHz / 2),
            pole["q"].numberIn(PolePlace::anyQ.lowest, PolePlace::anyQ.highest)};
}

HandEdits handEditsFromJson(const JsonField& field)
{
    HandEdits edited{field["start_method"].text()};
    if (!edited.startMethod.empty())
        edited.startMethod = methodNamed(edited.startMethod).name;
    for (const JsonField& own : field["loudspeakers"].items()) {
        HandEdit edit;
        if (own.has("filters"))
            edit.filters = mapped(own["filters"].items(), editedFilterFromJson);
        else
            edit.poles = mapped(own["poles"].items(), polePlaceFromJson);
        if (const std::size_t count = edit.poles.size() + edit.filters.size();
            count == 0 || count > limits::sections)
            own.fail(Message("there must be 1 to %1 poles or filters", limits::sections));
        std::ranges::sort(edit.poles, {}, &PolePlace::frequencyHz);
        edited.byLoudspeaker[own["name"].text()] = edit;
    }
    return edited;
}

} // namespace

Json targetJson(const Target& target)
{
    const auto named = std::ranges::find(namedTargets(), target.shape, &NamedTarget::shape);
    return {{"shape", named != namedTargets().end() ? named->name : "curve"},
            {"tilt_db_per_octave", target.tiltDbPerOctave},
            {"shelf_db", target.shelfDb},
            {"shelf_hz", target.shelfHz},
            {"tone", mapped(toneValues(), [&](const ToneValue& own) { return target.tone.*own.value; })},
            {"curve_name", target.curveName},
            {"curve_hz", target.curveHz},
            {"curve_db", target.curveDb}};
}

Target targetFromJson(const JsonField& field, Target target)
{
    const std::string shape = field["shape"].text();
    const auto named = std::ranges::find(namedTargets(), shape, &NamedTarget::name);
    if (named == namedTargets().end() && shape != "curve")
        field["shape"].fail(Message("there is no such shape"));
    target.shape = named != namedTargets().end() ? named->shape : TargetShape::Curve;
    target.tiltDbPerOctave = field["tilt_db_per_octave"].numberIn(-6, 6);
    target.shelfDb = field["shelf_db"].numberIn(-20, 20);
    target.shelfHz = field["shelf_hz"].numberIn(20, 1000);
    const std::vector<JsonField> tone = field.has("tone") ? field["tone"].items() : std::vector<JsonField>();
    for (std::size_t i = 0; i < std::min(tone.size(), toneValues().size()); ++i)
        target.tone.*toneValues()[i].value =
            tone[i].numberIn(toneValues()[i].range.lowest, toneValues()[i].range.highest);
    target.curveName = field["curve_name"].text();
    target.curveHz = field["curve_hz"].numbers();
    target.curveDb = field["curve_db"].numbers();
    const bool needsPoints = target.shape == TargetShape::Curve || target.shape == TargetShape::Points;
    if (target.curveHz.size() != target.curveDb.size() ||
        (target.curveHz.empty() ? needsPoints : target.curveHz.front() <= 0) ||
        std::ranges::adjacent_find(target.curveHz, std::greater_equal{}) != target.curveHz.end() ||
        peakValue(target.curveDb) > 3000)
        field.fail(Message("the points are not levels at rising frequencies"));
    return target;
}

Json settingsJson(const DesignSettings& settings)
{
    return {{"preset", settings.preset},
            {"method", settings.method},
            {"device", {{"name", settings.deviceName}, {"slots", settings.deviceSlots.value_or(0)}}},
            {"options", optionsJson(designOptions(), settings)},
            {"target", targetJson(settings.target)},
            {"edited_poles", handEditsJson(settings.handEdits)}};
}

DesignSettings settingsFromJson(const JsonField& field, std::vector<Message>& losses)
{
    DesignSettings settings = presetSettings(field["preset"].text());
    const auto attempt = [&](const char* name, const std::function<void()>& read) {
        try {
            read();
        } catch (const Error& error) {
            losses.emplace_back("Lost: the setting \"%1\". %2", name, error.what());
        }
    };
    attempt("method", [&] { settings.method = methodNamed(field["method"].text()).name; });
    attempt("target", [&] { settings.target = targetFromJson(field["target"], settings.target); });
    const JsonField options = field["options"];
    for (const DesignOption& option : designOptions()) {
        if (options.has(option.name))
            attempt(option.name, [&] { option.parse(settings, options[option.name].text()); });
    }
    if (field.has("device")) {
        attempt("device", [&] {
            settings.deviceName = field["device"]["name"].text();
            if (const int slots = field["device"]["slots"].wholeNumberIn(0, limits::sections); slots > 0)
                settings.deviceSlots = slots;
        });
    }
    if (field.has("edited_poles"))
        attempt("edited_poles", [&] { settings.handEdits = handEditsFromJson(field["edited_poles"]); });
    return settings;
}

} // namespace polewright
