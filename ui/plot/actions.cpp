#include "ui/plot/actions.h"

#include "ui/plot/figure.h"
#include "ui/plot/limits_dialog.h"
#include "ui/plot/scene_csv.h"
#include "ui/plot/view.h"

#include <QAction>
#include <QApplication>
#include <QClipboard>
#include <QFileDialog>
#include <QMessageBox>
#include <QSaveFile>

namespace polewright {
namespace {

void chooseFileFor(PlotView& view)
{
    QStringList suffixes{"png", "svg", "pdf", "csv"};
    QStringList filters{PlotView::tr("Picture (*.png)"), PlotView::tr("Drawing (*.svg)"),
                        PlotView::tr("Document (*.pdf)"), PlotView::tr("The values (*.csv)")};
    if (!figureFormatOf(QStringLiteral("a.svg"))) {
        suffixes.removeAt(1);
        filters.removeAt(1);
    }
    QFileDialog dialog(&view, PlotView::tr("Save the plot"));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    dialog.setDefaultSuffix(suffixes.front());
    QObject::connect(&dialog, &QFileDialog::filterSelected, &view, [&](const QString& filter) {
        dialog.setDefaultSuffix(suffixes.value(filters.indexOf(filter)));
    });
    if (dialog.exec() != QDialog::Accepted)
        return;
    if (const QString failure = savePlot(view, dialog.selectedFiles().front()); !failure.isEmpty()) {
        QMessageBox box(QMessageBox::Warning, dialog.windowTitle(), failure, QMessageBox::Ok, &view);
        box.setTextFormat(Qt::PlainText);
        box.exec();
    }
}

} // namespace

void addPlotActions(PlotView& view)
{
    const auto offer = [&view](const QString& text, const QKeySequence& keys, auto act) {
        auto* action = new QAction(text, &view);
        action->setShortcut(keys);
        action->setShortcutContext(Qt::WidgetWithChildrenShortcut);
        QObject::connect(action, &QAction::triggered, &view, act);
        view.addAction(action);
    };
    offer(PlotView::tr("Copy the plot"), QKeySequence::Copy, [&view] {
        QApplication::clipboard()->setImage(
            QImage::fromData(renderPlot(view.shownScene(), view.accessibleName(), FigureFormat::Png)));
    });
    offer(PlotView::tr("Save the plot…"), {}, [&view] { chooseFileFor(view); });
    offer(PlotView::tr("Type the axes' limits…"), {}, [&view] { askForLimits(view); });
    offer(PlotView::tr("Reset the zoom"), Qt::Key_Home, [&view] { view.resetZoom(); });
    view.setContextMenuPolicy(Qt::ActionsContextMenu);
}

QString savePlot(const PlotView& view, const QString& file)
{
    const std::optional<FigureFormat> format = figureFormatOf(file);
    if (!format && !file.endsWith(QLatin1String(".csv"), Qt::CaseInsensitive))
        return PlotView::tr("%1 names no format for a plot. End it in .png, .svg, .pdf or .csv.").arg(file);
    const QByteArray bytes =
        format ? renderPlot(view.shownScene(), view.accessibleName(), *format) : csvOf(view.shownScene());
    QSaveFile output(file);
    if (output.open(QIODevice::WriteOnly) && output.write(bytes) == bytes.size() && output.commit())
        return {};
    return PlotView::tr("%1 could not be written: %2. Choose another place.").arg(file, output.errorString());
}

} // namespace polewright
