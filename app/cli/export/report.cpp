#include "app/cli/arguments/design_arguments.h"
#include "app/cli/arguments/filter_arguments.h"
#include "app/cli/terminal/terminal.h"
#include "core/base/text.h"
#include "core/io/files.h"
#include "core/io/json.h"
#include "core/io/measurement/measurement_file.h"
#include "core/signal/curve.h"
#include "ui/figures/headless.h"
#include "ui/language/language.h"
#include "ui/report/report_pdf.h"

#include <array>

namespace polewright {
namespace {

/// Each file is the next loudspeaker, measured through its equalizer at its first position.
void addVerifications(Project& project, const Arguments::Values& files, SystemDesigner& designer)
{
    if (files.size() > project.system.outputs.size())
        throw UsageError("--verification is given %1 times, for %2 loudspeaker(s). Give it once for each.",
                         files.size(), project.system.outputs.size());
    if (!files.empty() && project.system.isDescribed())
        throw UsageError("--verification is for independent loudspeakers. Verify a system in the window, "
                         "whose project keeps the result.");
    const System ordered = project.system.inChannelOrder();
    for (std::size_t i = 0; i < files.size(); ++i) {
        const Measurement after = readMeasurement(pathFromUtf8(files[i]));
        if (!project.design)
            project.design = std::make_shared<const SystemFilter>(
                designer.design(ordered, project.settings, SystemDesigner::Seats::AsKnown, {interruption()})
                    .filter);
        const Output& own = project.system.outputs[i];
        const FilterChannel& channel = (*project.design)[ordered.placeOf(own.id)];
        project.verifications.insert(
            project.verifications.begin(),
            {own.name, own.measurements.front()->name, after.take.date,
             compareWithPrediction(*own.measurements.front(), channel.filter, after)});
    }
}

void runReport(const Arguments& arguments)
{
    const std::filesystem::path path = arguments.outputPath();
    if (endingOf(path) != ".pdf")
        throw UsageError("%1 would be a PDF file under another name. End it in .pdf.", path);
    QString language = languageCodes().front();
    arguments.parse("--language", [&](std::string_view text) {
        language = languageCodes()[static_cast<int>(
            parseChoice(text, mapped(languageCodes(), std::mem_fn(&QString::toStdString))))];
    });
    auto [inputs, settings] = readInputsAndSettings(arguments, [&] { return readSpeakers(arguments); });
    keepChosen(inputs, arguments);
    Project project = gatheredProject(inputs, settings, arguments);
    if (inputs.project && inputs.project->settings == settings &&
        inputs.project->system.inChannelOrder() == inputs.system)
        project.design = inputs.project->design;
    SystemDesigner designer;
    if (project.design)
        designer.adopt(project.system.inChannelOrder(), project.settings, *project.design, interruption());
    addVerifications(project, arguments.values("--verification"), designer);

    const std::unique_ptr<QApplication> application = applicationWithoutDisplay();
    QApplication::setApplicationVersion(QStringLiteral(POLEWRIGHT_VERSION));
    installLanguage(language);
    const std::string title = arguments.has("--title") ? arguments.text("--title") : toUtf8(path.stem());
    Report report = makeReport(project, designer, QString::fromStdString(title), interruption(),
                               [](double share) { printProgress("Writing the report", share); });
    while (recordNextPlot(report))
        interruption().throwIfRequested();
    const QByteArray pdf = pdfOf(report);
    setMessageTranslation(nullptr); // Only the report is in that language.
    printProgress("", 1);
    writeWholeFile(path, pdf.toStdString());
    printResult(arguments.has("--json") ? toText({{"file", toUtf8(path)}})
                                        : Message("Wrote %1.\n", path).text());
}

} // namespace

Command reportCommand()
{
    using Kind = Parameter::Kind;
    return {
        "report",
        "Write a PDF report: set-up, measurements, target, comparison, coefficients and verification",
        "room.pwproj --out room.pdf",
        joined(
            {{inputParameter(Kind::List),
              {"--out", "FILE.pdf", "The report to write", Kind::Required},
              speakerParameter(),
              {"--title", "TEXT", "Otherwise the name of that file"},
              {"--notes", "TEXT", "For the set-up, in place of a project's"},
              {"--language", languageCodes().join('|').toStdString(), "Of the report (default en)"},
              {"--verification", "IR.wav",
               "What verify --out kept, from the first position. Once for each loudspeaker, in their order",
               Kind::Repeated},
              againstParameter(),
              includeParameter(),
              jsonSwitch()},
             readingParameters(),
             systemParameters(),
             designParameters()}),
        runReport};
}

} // namespace polewright
