#include "app/cli/design_arguments.h"

#include "app/cli/measure_arguments.h"
#include "core/base/text.h"
#include "core/design/methods.h"
#include "core/design/options.h"
#include "core/io/measurement_file.h"
#include "core/signal/curve.h"

namespace polewright {
namespace {

std::string flagOf(const DesignOption& option)
{
    return std::string("--") + option.name;
}

Parameter parameterOf(const DesignOption& option, const char* heading)
{
    return {flagOf(option), option.syntax, option.help, Parameter::Kind::Optional, heading};
}

/// A line for each row of a table of presets or methods.
template <class Rows>
std::string listed(const Rows& rows)
{
    return join(mapped(rows, [](const auto& row) { return std::string(row.name) + ": " + row.summary; }),
                "\n");
}

void readTarget(Target& target, std::string_view text)
{
    const std::filesystem::path path = pathFromUtf8(text);
    std::error_code ignored;
    if (isTargetShapeName(text))
        parseTargetShape(target, text);
    else if (std::filesystem::exists(path, ignored))
        target.setCurve(toUtf8(path.filename()), readCurve(path));
    else
        throw Error(
            "The target %1 does not exist. Give a table's file, or one of: flat, natural, tilt, tilt:DB.",
            path);
}

} // namespace

Parameter inputParameter(Parameter::Kind kind)
{
    return {"INPUT", "", "An impulse response or a table of levels; several are positions of one loudspeaker",
            kind};
}

Parameters readingParameters()
{
    return {{"--channel", "N", "The channel of a sound file (default 1)"}, calibrationParameter()};
}

Parameters analysisParameters()
{
    Parameters parameters;
    for (const DesignOption& option : designOptions()) {
        if (option.group == OptionGroup::Analysis)
            parameters.push_back(parameterOf(option, "Options"));
    }
    return parameters;
}

Parameters designParameters()
{
    constexpr const char* heading = "Design options";
    constexpr auto optional = Parameter::Kind::Optional;
    Parameters parameters{
        {"--preset", "NAME",
         "The starting point, which other options override (default room)\n" + listed(presets()), optional,
         heading},
        {"--method", "NAME",
         "How the poles are positioned (default " + DesignSettings().method + "; compare runs all)\n" +
             listed(methods()),
         optional, heading},
        {"--target", "NAME|FILE",
         "flat, natural (the measurement's own slope), tilt (-1 dB an octave), tilt:DB, or a table", optional,
         heading}};
    for (const DesignOption& option : designOptions())
        parameters.push_back(
            parameterOf(option, option.group == OptionGroup::Method ? "The methods' own settings" : heading));
    return parameters;
}

std::vector<Measurement> readPositions(const Arguments& arguments, std::span<const std::string> files)
{
    const int channel = arguments.channel();
    const std::optional<Calibration> calibration = readCalibrationArgument(arguments);
    return mapped(files, [&](const std::string& file) {
        Measurement measurement = readMeasurement(pathFromUtf8(file), channel);
        return calibration ? calibrated(std::move(measurement), *calibration) : measurement;
    });
}

DesignSettings withOptions(DesignSettings settings, const Arguments& arguments)
{
    for (const DesignOption& option : designOptions())
        arguments.parse(flagOf(option), [&](std::string_view text) { option.parse(settings, text); });
    return settings;
}

DesignSettings readDesignSettings(const Arguments& arguments)
{
    DesignSettings settings = withOptions(
        presetSettings(arguments.has("--preset") ? arguments.text("--preset") : presets().front().name),
        arguments);
    arguments.parse("--method", [&](std::string_view text) { settings.method = methodNamed(text).name; });
    arguments.parse("--target", [&](std::string_view text) { readTarget(settings.target, text); });
    requireConsistent(settings);
    return settings;
}

} // namespace polewright
