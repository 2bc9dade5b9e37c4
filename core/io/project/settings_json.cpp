#include "core/io/project/settings_json.h"

#include "core/base/limits.h"
#include "core/design/methods/methods.h"
#include "core/design/settings/options.h"
#include "core/design/settings/target_text.h"
#include "core/signal/curve.h"

#include <functional>

namespace polewright {
namespace {

Json editedPolesJson(const EditedPoles& edited)
{
    const auto ownJson = [](const auto& entry) {
        return Json{{"name", entry.first}, {"poles", mapped(entry.second, [](const PolePlace& place) {
                                                return Json{{"frequency_hz", place.frequencyHz},
                                                            {"q", place.q}};
                                            })}};
    };
    return {{"start_method", edited.startMethod}, {"loudspeakers", mapped(edited.byLoudspeaker, ownJson)}};
}

EditedPoles editedPolesFromJson(const JsonField& field)
{
    EditedPoles edited{field["start_method"].text()};
    if (!edited.startMethod.empty())
        edited.startMethod = methodNamed(edited.startMethod).name;
    for (const JsonField& own : field["loudspeakers"].items()) {
        std::vector<PolePlace> places = mapped(own["poles"].items(), [](const JsonField& pole) {
            return PolePlace{pole["frequency_hz"].numberIn(1, limits::highestRateHz / 2),
                             pole["q"].numberIn(PolePlace::anyQ.lowest, PolePlace::anyQ.highest)};
        });
        if (places.empty() || places.size() > limits::sections)
            own.fail(Message("there must be 1 to %1 poles", limits::sections));
        std::ranges::sort(places, {}, &PolePlace::frequencyHz);
        edited.byLoudspeaker[own["name"].text()] = places;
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
    Json options = Json::object();
    for (const DesignOption& option : designOptions())
        options[option.name] = option.format(settings);
    return {{"preset", settings.preset},
            {"method", settings.method},
            {"options", options},
            {"target", targetJson(settings.target)},
            {"edited_poles", editedPolesJson(settings.editedPoles)}};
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
    if (field.has("edited_poles"))
        attempt("edited_poles", [&] { settings.editedPoles = editedPolesFromJson(field["edited_poles"]); });
    return settings;
}

} // namespace polewright
