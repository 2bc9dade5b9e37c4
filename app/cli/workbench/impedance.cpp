#include "core/workbench/impedance/impedance.h"

#include "app/cli/arguments/input_arguments.h"
#include "app/cli/arguments/measure_arguments.h"
#include "app/cli/arguments/option_tables.h"
#include "app/cli/workbench/saving.h"
#include "audio/runs/recorded_sweep_run.h"
#include "core/base/text.h"
#include "core/io/measurement/impedance_file.h"
#include "core/io/measurement/measurement_file.h"
#include "core/io/reports/workbench_report.h"
#include "core/io/text_file.h"
#include "ui/figures/figure_files.h"
#include "ui/figures/instrument_scenes.h"

namespace polewright {
namespace {

/// Of a recording of both inputs, or as it was measured before.
Measurement impedanceInFile(const std::string& file, const JigSettings& settings)
{
    const std::filesystem::path path = pathFromUtf8(file);
    if (isTextFile(path))
        return readImpedanceFile(path).measurement;
    const std::vector<Signal> channels =
        readSounds(path, {settings.referenceChannel, settings.driverChannel});
    try {
        Measurement impedance = impedanceOf(channels.front(), channels.back(), settings.resistorOhms);
        impedance.name = toUtf8(path.filename());
        return impedance;
    } catch (const Error& error) {
        throw Error("%1: %2", path, error.what());
    }
}

JigCalibration readJig(const Arguments& arguments, const JigSettings& settings)
{
    if (arguments.has("--known") != arguments.has("--known-ohms"))
        throw UsageError("--known and --known-ohms go together. Give both.");
    JigCalibration jig;
    for (const auto& [flag, part] :
         {std::pair("--open", &jig.open), {"--short", &jig.shorted}, {"--known", &jig.known}}) {
        if (arguments.has(flag))
            *part = std::get<Spectrum>(impedanceInFile(arguments.text(flag), settings).data);
    }
    return jig;
}

void plotImpedances(const std::vector<Measurement>& impedances, const Arguments& arguments)
{
    if (arguments.has("--plot"))
        savePlotFigure("Impedance",
                       impedanceViews().front().inspect({outputOf({}, impedances).measurements}).scene,
                       arguments.path("--plot"));
}

void runImpedance(const Arguments& arguments)
{
    if ((arguments.has("--output") && arguments.has("--input")) == arguments.has("RECORDING"))
        throw UsageError("Give either the recording, or --output and --input to play and record now.");
    JigSettings settings;
    applyGivenOptions(jigOptions(), arguments, settings);
    settings.requireTwoInputs();
    const std::filesystem::path path = arguments.outputPath();
    if (!isImpedancePath(path))
        throw UsageError("%1 is no name for an impedance. End it in .zma.", path);
    if (arguments.has("--plot"))
        requireFigureFormat(arguments.outputPath("--plot"));
    const JigCalibration jig = readJig(arguments, settings);
    Measurement impedance;
    if (arguments.has("RECORDING")) {
        impedance = impedanceInFile(arguments.text("RECORDING"), settings);
    } else {
        AudioSystem audio;
        impedance = measureImpedance(audio, readOnePathSettings(arguments), settings, terminalControl());
        printProgress("", 1);
    }
    impedance = withoutJig(std::move(impedance), settings, jig);
    if (arguments.has("--notes"))
        impedance.take.notes = arguments.text("--notes");
    saveMeasurement(impedance, path);
    plotImpedances({impedance}, arguments);
    printWritten(path, arguments,
                 {{"simulated", impedance.isSimulated}, {"warnings", impedance.take.warnings}});
}

void runThieleSmall(const Arguments& arguments)
{
    ThieleSmallSettings settings;
    applyGivenOptions(thieleSmallOptions(), arguments, settings);
    if ((settings.addedMassGrams || settings.boxLitres) && !arguments.has("LOADED"))
        throw UsageError("Give a second impedance, measured with that mass or in that box.");
    if (arguments.has("--plot"))
        requireFigureFormat(arguments.outputPath("--plot"));
    std::vector<Measurement> impedances;
    for (const char* name : {"FREE", "LOADED"}) {
        if (arguments.has(name))
            impedances.push_back(
                readImpedanceFile(arguments.path(name), readReadOptions(arguments)).measurement);
    }
    printWarnings(doubtsAbout(impedances));
    const ThieleSmall driver =
        thieleSmallOf(impedances.front(), impedances.size() > 1 ? &impedances.back() : nullptr, settings);
    printWarnings(driver.warnings);
    plotImpedances(impedances, arguments);
    printResult(arguments.has("--json") ? toText(thieleSmallJson(driver))
                                        : alignedText(thieleSmallRows(driver)));
}

} // namespace

Command impedanceCommand()
{
    using Kind = Parameter::Kind;
    constexpr const char* jig = "Calibrating the jig, with what this command wrote for it without these";
    Parameters wiring = parametersOf(jigOptions());
    // A wrong value would scale every result, so none is assumed.
    wiring.front() = parameterOf(jigOptions().front(), "Options");
    wiring.front().kind = Kind::Required;
    wiring.back() = parameterOf(jigOptions().back(), jig);
    return {"impedance", "Measure a driver's impedance through a series resistor",
            "--output demo-jig --input demo-jig --resistor 100 --out woofer.zma",
            joined({{{"RECORDING", "",
                      "Of both inputs, unless it is made now; or a ZMA file that is still to be calibrated"},
                     outputParameter(Kind::Optional),
                     inputDeviceParameter(Kind::Optional),
                     {"--out", "FILE.zma", "The impedance to write", Kind::Required},
                     {"--plot", "FILE", "Draw it, to a .png, .svg or .pdf file"},
                     notesParameter(),
                     jsonSwitch(),
                     {"--open", "FILE", "With nothing on the leads", Kind::Optional, jig},
                     {"--short", "FILE", "With the leads joined", Kind::Optional, jig},
                     {"--known", "FILE", "With an exact resistor on them", Kind::Optional, jig}},
                    wiring,
                    measureParameters({OptionGroup::Signal}),
                    measureParameters({"length", "wake", "streams"})}),
            runImpedance};
}

Command thieleSmallCommand()
{
    return {"thiele-small", "Find a driver's Thiele-Small parameters from its impedance",
            "free.zma loaded.zma --added-mass 15 --diameter 13",
            joined({{{"FREE", "", "The impedance in free air, as ZMA or as text", Parameter::Kind::Required},
                     {"LOADED", "", "The same with an added mass, or in a sealed box, for Vas"},
                     {"--plot", "FILE", "Draw them, to a .png, .svg or .pdf file"},
                     jsonSwitch()},
                    parametersOf(thieleSmallOptions()),
                    readOptionParameters()}),
            runThieleSmall};
}

} // namespace polewright
