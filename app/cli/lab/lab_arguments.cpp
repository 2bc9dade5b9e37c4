#include "app/cli/lab/lab_arguments.h"

#include "app/cli/arguments/design_arguments.h"
#include "app/cli/arguments/option_tables.h"
#include "app/cli/terminal/terminal.h"
#include "core/design/settings/consistency.h"
#include "core/design/settings/options.h"
#include "core/io/files.h"
#include "core/io/lab/lab_report.h"
#include "core/io/measurement/measurement_file.h"
#include "ui/figures/figure_files.h"
#include "ui/figures/lab_scenes.h"

#include <array>
#include <functional>

namespace polewright {
namespace {

/// A model has no target and no limits. A limit that was passed over in silence would be trusted.
void warnOfIdleModelOptions(const Arguments& arguments)
{
    constexpr std::array<std::string_view, 10> readByModels{
        "sections",    "band",         "rate", "smoothing", "window",
        "window-lead", "window-shape", "gate", "domain",    "phase"};
    std::vector<std::string> idleFlags{"--target"};
    for (const DesignOption& option : designOptions()) {
        const bool placesPoles = option.group == OptionGroup::Method || option.group == OptionGroup::Device;
        if (!placesPoles && std::ranges::count(readByModels, std::string_view(option.name)) == 0)
            idleFlags.push_back(flagOf(option));
    }
    for (const std::string& flag : idleFlags) {
        if (arguments.has(flag))
            printNote(Message("warning: %1 is for equalizers, and does nothing to a model.", flag));
    }
}

LabSettings readLabSettings(const LabTool& tool, const Arguments& arguments)
{
    LabOptionTexts texts;
    for (const LabOption& option : tool.options) {
        arguments.parse(flagOf(option), [&](std::string_view text) {
            LabSettings trial;
            option.parse(trial, texts[option.name] = option.isSwitch() ? "on" : text);
        });
    }
    LabSettings settings = tool.settingsFrom(texts);
    settings.design = withPresetAndTarget(settings.design, arguments);
    if (!settings.method && arguments.has("--poles"))
        settings.method = &methodNamed("manual");
    if (settings.model.fit == ModelFit::Auto && arguments.has("--domain"))
        settings.model.fit = settings.design.domain == FitDomain::Time ? ModelFit::Time : ModelFit::Frequency;
    settings.design.domain = FitDomain::Frequency;
    requireConsistent(settings.design);
    warnOfIdleOptions(std::span(tool.options), OptionGroup::General, arguments, settings);
    if ((tool.kind == LabToolKind::Model && !settings.model.equalizes) || settings.mimo.models()) {
        warnOfIdleModelOptions(arguments);
        if (const std::optional<double> gateMs = std::exchange(settings.design.gateMs, {}))
            settings.design.analysis.gate.lengthMs = gateMs;
    }
    return settings;
}

} // namespace

Command labCommand(LabToolKind kind, std::string example, const Parameters& own, bool takesDesignOptions,
                   void (*run)(const Arguments&))
{
    const LabTool& described = labTool(kind);
    const LabSettings defaults = described.settingsFrom({});
    Parameters parameters = own;
    const auto addUnlessListed = [&](const Parameter& parameter) {
        if (std::ranges::count(parameters, parameter.name, &Parameter::name) == 0)
            parameters.push_back(parameter);
    };
    addUnlessListed({"--out", "EQ.json", "The filter file to write", Parameter::Kind::Required});
    for (const LabOption& option : described.options) {
        Parameter parameter = parameterOf(option, "Options");
        if (parameter.kind != Parameter::Kind::Switch)
            parameter.help += " (default " + option.format(defaults) + ')';
        addUnlessListed(parameter);
    }
    parameters.insert(
        parameters.end(),
        {{"--plot", "FILE", "Also draw the result, to a .png, .svg or .pdf file; any second plot to NAME-2"},
         jsonSwitch()});
    if (takesDesignOptions)
        std::ranges::for_each(designParameters("by the job"), addUnlessListed);
    const std::string_view summary = described.summary;
    return {described.name, std::string(summary.substr(0, summary.size() - 1)), std::move(example),
            parameters, run};
}

LabResult runLabTool(LabToolKind kind, const Arguments& arguments, const std::function<LabInput()>& readInput)
{
    const LabTool& tool = labTool(kind);
    const LabSettings settings = readLabSettings(tool, arguments);
    const std::filesystem::path path = arguments.outputPath();
    if (arguments.has("--plot"))
        requireFigureFormat(arguments.outputPath("--plot"));
    LabResult result =
        tool.run(readInput(), settings,
                 {interruption(), [](double share) { printProgress("Working", std::min(share, 0.99)); }});
    printProgress("", 1);
    printWarnings(result.warnings);
    if (result.measurement && endingOf(path) == ".wav")
        writeImpulseResponses(path, {&*result.measurement, 1});
    else
        writeWholeFile(path, labFileText(tool, settings, result));
    for (std::size_t i = 0; i < result.plots.size() && arguments.has("--plot"); ++i)
        savePlotFigure(result.plots[i].title, labScene(result.plots[i]),
                       arguments.outputPath("--plot", i == 0 ? 0 : i + 1));
    if (arguments.has("--json")) {
        printResult(labFileText(tool, settings, result, true));
        return result;
    }
    if (!result.comparison.empty())
        printResult(alignedText(labComparisonRows(result.comparison)) + '\n');
    printResult(alignedText(labFigureRows(result)));
    printLine(Message("Wrote %1.", path));
    return result;
}

} // namespace polewright
