#include "ui/figures/figure_files.h"

#include "core/io/files.h"
#include "core/io/reports/design_summary.h"
#include "ui/figures/design_scenes.h"
#include "ui/figures/headless.h"
#include "ui/figures/result_scenes.h"
#include "ui/plot/figure.h"

namespace polewright {
namespace {

FigureFormat formatOfPath(const std::filesystem::path& path)
{
    if (const auto format = figureFormatOf(QString::fromStdU16String(path.u16string())))
        return *format;
    if (endingOf(path) == ".svg")
        throw UsageError("%1 cannot be drawn, since this build has no SVG. End it in .png or .pdf.", path);
    throw UsageError("%1 names no format that can be drawn. End it in .png, .svg or .pdf.", path);
}

} // namespace

void requireFigureFormat(const std::filesystem::path& path)
{
    formatOfPath(path);
}

void saveComparisonFigure(const std::string& title, const PreparedResponse& prepared,
                          std::span<const MethodOutcome> outcomes, const std::optional<SectionSweep>& sweep,
                          const std::filesystem::path& path)
{
    const std::unique_ptr<QApplication> application = applicationWithoutDisplay();
    const QString subtitle =
        QObject::tr("%1. The limits leave %2 dB of error; below is what each fit misses")
            .arg(QString::fromStdString(describe(prepared)), QString::number(errorFloorDb(prepared), 'f', 3));
    Figure figure{QString::fromStdString(title), subtitle, residualLegend()};
    for (const MethodOutcome& outcome : outcomes)
        figure.panels.push_back(
            {titleOf(outcome), fitText(outcome, outcomes),
             outcome.equalizer ? residualScene(prepared, *outcome.equalizer) : PlotScene(),
             QString::fromStdString(outcome.failure)});
    if (sweep)
        figure.panels.push_back(
            {QObject::tr("Error against sections"), QObject::tr("in the same colours"), sweepScene(*sweep)});
    writeWholeFile(path, renderFigure(figure, formatOfPath(path)).toStdString());
}

void saveStackedFigure(const std::string& title, const PreparedResponse& prepared,
                       std::span<const MethodOutcome> outcomes, const std::filesystem::path& path)
{
    const std::unique_ptr<QApplication> application = applicationWithoutDisplay();
    writeWholeFile(
        path, renderPlot(stackedScene(prepared, outcomes), QString::fromStdString(title), formatOfPath(path))
                  .toStdString());
}

void savePlotFigure(const std::string& title, const PlotScene& scene, const std::filesystem::path& path)
{
    const std::unique_ptr<QApplication> application = applicationWithoutDisplay();
    writeWholeFile(path, renderPlot(scene, QString::fromStdString(title), formatOfPath(path)).toStdString());
}

void saveVerificationFigure(const std::string& title, const Verification& verification,
                            const std::filesystem::path& path)
{
    const std::unique_ptr<QApplication> application = applicationWithoutDisplay();
    const PlotScene scene = verificationScene(verification);
    const QString note =
        QObject::tr("%1 dB from the prediction").arg(verification.fromPredictionDb, 0, 'f', 2);
    const Figure figure{QString::fromStdString(title),
                        verification.isSimulated ? QObject::tr("This measurement is simulated.") : QString(),
                        scene,
                        {{QObject::tr("Through the equalizer"), note, scene}},
                        1};
    writeWholeFile(path, renderFigure(figure, formatOfPath(path)).toStdString());
}

} // namespace polewright
