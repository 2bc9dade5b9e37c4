#include "app/cli/arguments/input_arguments.h"
#include "app/cli/arguments/option_tables.h"
#include "app/cli/workbench/saving.h"
#include "core/base/text.h"
#include "core/signal/analysis.h"
#include "core/signal/curve.h"
#include "core/signal/time/gate_options.h"

namespace polewright {
namespace {

Measurement resultOfFiles(const ArithmeticSettings& settings, const Arguments& arguments)
{
    Gate gate;
    applyGivenOptions(gateOptions(), arguments, gate);
    const auto sources = mapped(arguments.values("SOURCE"), [&](const std::string& file) {
        return withFallbackGate(
            *withGateArguments(std::make_shared<const Measurement>(readAnyMeasurement(arguments, file)),
                               arguments),
            gate);
    });
    Measurement result = calculated(settings, mapped(sources, [](const Measurement& own) { return &own; }));
    result.take.notes = result.name; // A file cannot follow its sources, but it can name them.
    return result;
}

Measurement resultInProject(const ArithmeticSettings& settings, const Arguments& arguments)
{
    for (const Option<Gate>& option : gateOptions()) {
        if (arguments.has(flagOf(option)))
            throw UsageError("In a project, each source has its own gate. Set it with edit.");
    }
    const std::string file = arguments.text("--project");
    Measurement result;
    changeProject(file, false, [&](Project& project) {
        const Recipe recipe{settings, mapped(arguments.values("SOURCE"), [&](const std::string& choice) {
                                return chooseMeasurement(project, choice, file).measurement->id;
                            })};
        result = calculated(recipe, project.system, project.workbench);
        result.name = arguments.has("--name") ? arguments.text("--name") : result.name;
        project.workbench.add(result, recipe, sourcesOf(recipe, project.system, project.workbench));
    });
    return result;
}

void runCalc(const Arguments& arguments)
{
    ArithmeticSettings settings;
    arguments.parse("OPERATION",
                    [&](std::string_view text) { arithmeticOptions().front().parse(settings, text); });
    applyGivenOptions(arithmeticOptions().subspan(1), arguments, settings);
    warnOfIdleOptions(arithmeticOptions(), OptionGroup::General, arguments, settings);
    if (!arguments.has("--out") && !arguments.has("--project"))
        throw UsageError("Give --out for the result, or the --project that holds the sources.");
    if (settings.operation == Operation::Splice && !arguments.has("--at"))
        throw UsageError("A splice needs its frequency. Give --at.");
    const std::filesystem::path path =
        arguments.has("--out") ? arguments.outputPath() : arguments.path("--project");
    const Measurement result = arguments.has("--project") ? resultInProject(settings, arguments)
                                                          : resultOfFiles(settings, arguments);
    if (arguments.has("--out"))
        saveMeasurement(result, path);
    if (settings.operation == Operation::Splice && !result.hasPhase())
        printNote(Message("The splice has no phase, since its sources lack one, or a common timing."));
    printWritten(path, arguments, {{"name", result.name}, {"has_phase", result.hasPhase()}});
}

} // namespace

Command calcCommand()
{
    using Kind = Parameter::Kind;
    const std::string operations = namesOf(arithmeticOptions().front().choices);
    return {"calc", "Add, subtract, multiply, divide, average, delay or splice measurements",
            "sum l1.wav r1.wav --delay 2.5 --out both.wav",
            joined({{{"OPERATION", "", "One of: " + operations, Kind::Required, "Options", operations},
                     {"SOURCE", "", "Files; or with --project its measurements, by their numbers or names",
                      Kind::RequiredList},
                     {"--out", "FILE", "The result, as .wav, .frd, .txt or .csv; an impedance as .zma"},
                     {"--project", "FILE.pwproj",
                      "Keep the result there with its recipe, so that it follows its sources"},
                     {"--name", "TEXT", "Of the result in the project (default its formula)"},
                     jsonSwitch()},
                    parametersOf(arithmeticOptions().subspan(1)),
                    parametersOf(gateOptions(), "Gating the files"),
                    readOptionParameters()}),
            runCalc};
}

} // namespace polewright
