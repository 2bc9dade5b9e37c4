#include "ui/figures/comparison_figure.h"

#include "core/base/text.h"
#include "core/io/design_summary.h"
#include "core/io/files.h"
#include "ui/figures/design_scenes.h"
#include "ui/plot/figure.h"

#include "ui/figures/result_scenes.h"
#include <QApplication>

namespace polewright {
namespace {

FigureFormat figureFormatOf(const std::filesystem::path& path)
{
    const std::string extension = toLowerAscii(toUtf8(path.extension()));
    if (extension == ".png")
        return FigureFormat::Png;
    if (extension == ".svg")
        return FigureFormat::Svg;
    if (extension == ".pdf")
        return FigureFormat::Pdf;
    throw UsageError("%1 names no format that can be drawn. End it in .png, .svg or .pdf.", path);
}

std::unique_ptr<QApplication> applicationWithoutDisplay()
{
    if (QCoreApplication::instance() != nullptr)
        return nullptr;
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qputenv("QT_QPA_PLATFORMTHEME", ""); // A desktop's theme may want its display.
    qInstallMessageHandler([](QtMsgType type, const QMessageLogContext& /*context*/, const QString& text) {
        if (type == QtFatalMsg) // The rest is about the desktop, which drawing to a file does not use.
            std::fprintf(stderr, "error: %s\n", qPrintable(text));
    });
    static int count = 1;
    static std::string name = "polewright";
    static std::array<char*, 2> arguments{name.data(), nullptr};
    return std::make_unique<QApplication>(count, arguments.data());
}

} // namespace

void requireFigureFormat(const std::filesystem::path& path)
{
    figureFormatOf(path);
}

void saveComparisonFigure(const std::string& title, const PreparedResponse& prepared,
                          std::span<const MethodOutcome> outcomes, const std::optional<SectionSweep>& sweep,
                          const std::filesystem::path& path)
{
    const std::unique_ptr<QApplication> application = applicationWithoutDisplay();
    const QString subtitle =
        QObject::tr("%1. Mean error without an equalizer: %2 dB")
            .arg(QString::fromStdString(describe(prepared)),
                 QString::number(errorFiguresWithoutEqualizer(prepared).meanAbsoluteDb, 'f', 3));
    Figure figure{QString::fromStdString(title), subtitle, equalizerLegend()};
    for (const MethodOutcome& outcome : outcomes) {
        const QString name = titleOf(outcome);
        if (outcome.equalizer)
            figure.panels.push_back(
                {name, errorText(*outcome.equalizer), equalizerScene(prepared, *outcome.equalizer)});
        else
            figure.panels.push_back(
                {name, QObject::tr("failed"), {}, QString::fromStdString(outcome.failure)});
    }
    if (sweep)
        figure.panels.push_back(
            {QObject::tr("Error against sections"), QObject::tr("in the same colours"), sweepScene(*sweep)});
    writeWholeFile(path, renderFigure(figure, figureFormatOf(path)).toStdString());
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
    writeWholeFile(path, renderFigure(figure, figureFormatOf(path)).toStdString());
}

} // namespace polewright
