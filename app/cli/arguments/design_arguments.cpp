#include "app/cli/arguments/design_arguments.h"

#include "app/cli/arguments/option_tables.h"
#include "app/cli/terminal/terminal.h"
#include "core/base/text.h"
#include "core/design/methods/methods.h"
#include "core/design/settings/consistency.h"
#include "core/design/settings/options.h"
#include "core/design/settings/target_text.h"
#include "core/io/measurement/measurement_file.h"
#include "core/io/project/project_file.h"
#include "core/signal/curve.h"

namespace polewright {
namespace {

const char* headingOf(OptionGroup group)
{
    switch (group) {
    case OptionGroup::Limit:
        return "Limits";
    case OptionGroup::Phase:
        return "Phase";
    case OptionGroup::Method:
        return "The methods' own settings";
    case OptionGroup::Device:
        return "What your parametric equalizer can set";
    default:
        return "Design options";
    }
}

/// A line for each row of a table of presets or methods.
template <class Rows>
std::string listed(const Rows& rows)
{
    return join(mapped(rows, [](const auto& row) { return std::string(row.name) + ": " + row.summary; }),
                "\n");
}

void readTargetFile(DesignSettings& settings, const std::filesystem::path& path, const Arguments& arguments)
{
    const Reading reading =
        readCurveBeside(path, arguments.text("--target-curve"), readReadOptions(arguments));
    settings.target.setCurve(reading.measurement.name, std::get<Spectrum>(reading.measurement.data));
    if (reading.curves.size() > 1 && !arguments.has("--target-curve"))
        printNote(Message(
            "%1 holds several curves, of which the first is the target. Choose with --target-curve: %2.",
            path, numberedNames(reading.curves)));
    if (const std::optional<Band>& curtains = reading.curtains;
        curtains && (curtains->lowHz > 25 || curtains->highHz < 16'000))
        printNote(Message(
            "%1 asks for correction from %2 to %3 Hz only. Give that with --band, or with --correct-below.",
            path, curtains->lowHz, std::min(curtains->highHz, 24'000.0)));
}

void readTarget(DesignSettings& settings, std::string_view text, const Arguments& arguments)
{
    const std::filesystem::path path = pathFromUtf8(text);
    std::error_code ignored;
    // Scripts may name a file "house": only the first three names have always come before a file.
    const std::string_view name = text.substr(0, text.find(':'));
    const bool isReserved = name == "flat" || name == "natural" || name == "tilt";
    if (!isReserved && std::filesystem::exists(path, ignored) &&
        !(isTargetShapeName(text) && std::filesystem::is_directory(path, ignored)))
        readTargetFile(settings, path, arguments);
    else if (isTargetShapeName(text))
        parseTargetShape(settings.target, text);
    else
        throw Error("The target %1 does not exist. Give a table's file, or one of: %2.", path,
                    namesOf(namedTargets()));
}

std::string targetHelp()
{
    const auto lines = mapped(namedTargets(), [](const NamedTarget& target) {
        return std::string(target.name) + target.values + ": " + target.summary;
    });
    return "What to aim for: a table's file, or a name. The level is found for you\n" + join(lines, "\n");
}

/// A method's own option would be lost on the default method, so it chooses one that reads it.
std::string impliedMethod(const Arguments& arguments, const DesignSettings& settings)
{
    std::string name = settings.domain == FitDomain::Time ? "warped" : settings.method;
    for (const Method& method : methods()) {
        for (const DesignOption& option : designOptions())
            name = arguments.has(flagOf(option)) && isOwnOption(option, method.name) ? method.name : name;
    }
    return name;
}

void warnOfIdleDesignOptions(const Arguments& arguments, const DesignSettings& settings)
{
    using Group = OptionGroup;
    std::vector groups{Group::Phase, Group::Analysis, Group::General, Group::Limit};
    if (arguments.has("--out")) // Otherwise every method runs.
        groups.insert(groups.end(), {Group::Device, Group::Method});
    for (const Group group : groups)
        warnOfIdleOptions(designOptions(), group, arguments, settings);
}

} // namespace

Parameters analysisParameters()
{
    Parameters parameters;
    for (const DesignOption& option : designOptions()) {
        if (option.group == OptionGroup::Analysis)
            parameters.push_back(parameterOf(option, "Options"));
    }
    return parameters;
}

Parameters designParameters(const std::string& defaultPreset)
{
    const char* heading = headingOf(OptionGroup::General);
    constexpr auto optional = Parameter::Kind::Optional;
    Parameters parameters{
        {"--preset", "NAME",
         "The starting point, which other options override (default " + defaultPreset + ")\n" +
             listed(presets()),
         optional, heading, namesOf(presets())},
        {"--method", "NAME",
         "How the poles are positioned (default " + DesignSettings().method + "; compare runs all)\n" +
             listed(methods()),
         optional, heading, namesOf(methods())},
        {"--target", "NAME|FILE", targetHelp(), optional, heading, namesOf(namedTargets())},
        {"--target-curve", "N|NAME", "Which of that file's several curves", optional, heading}};
    for (const DesignOption& option : designOptions())
        parameters.push_back(parameterOf(option, headingOf(option.group)));
    return parameters;
}

DesignSettings withOptions(DesignSettings settings, const Arguments& arguments)
{
    applyGivenOptions(designOptions(), arguments, settings);
    return settings;
}

DesignSettings withPresetAndTarget(DesignSettings settings, const Arguments& arguments)
{
    settings = withOptions(arguments.has("--preset") ? presetSettings(arguments.text("--preset")) : settings,
                           arguments);
    arguments.parse("--target", [&](std::string_view text) { readTarget(settings, text, arguments); });
    return settings;
}

DesignSettings readDesignSettings(const Arguments& arguments, const std::optional<Project>& project)
{
    DesignSettings settings =
        withPresetAndTarget(project ? project->settings : presetSettings(presets().front().name), arguments);
    if (arguments.has("--max-boost") && settings.maxBoostDb != settings.boostLimitDb()) {
        throw UsageError("--max-boost %1 allows a boost, but %2 allows none. Leave one of them out.",
                         excerpt(arguments.text("--max-boost")),
                         settings.cutsOnly ? "--cuts-only" : "--no-preamp");
    }
    if (settings.toleranceDb && arguments.has("--tolerance") && !arguments.has("--sections"))
        settings.sections = usualMostSections;
    settings.method = impliedMethod(arguments, settings);
    arguments.parse("--method", [&](std::string_view text) { settings.method = methodNamed(text).name; });
    requireConsistent(settings);
    warnOfIdleDesignOptions(arguments, settings);
    return settings;
}

std::pair<Inputs, DesignSettings> readInputsAndSettings(const Arguments& arguments,
                                                        const std::function<Inputs()>& read)
{
    const Arguments::Values files = arguments.values("INPUT");
    if (!files.empty() && isProjectPath(pathFromUtf8(files.front()))) {
        Inputs inputs = read();
        const DesignSettings settings = readDesignSettings(arguments, inputs.project);
        return {std::move(inputs), settings};
    }
    const DesignSettings settings = readDesignSettings(arguments);
    return {read(), settings};
}

} // namespace polewright
