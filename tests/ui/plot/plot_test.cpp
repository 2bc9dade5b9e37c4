#include "tests/support/test_main.h"
#include "ui/plot/actions.h"
#include "ui/plot/clipping.h"
#include "ui/plot/figure.h"
#include "ui/plot/heat_map.h"
#include "ui/plot/legend.h"
#include "ui/plot/scene_csv.h"
#include "ui/plot/ticks.h"
#include "ui/plot/view.h"

#include <QAbstractButton>
#include <QAction>
#include <QApplication>
#include <QClipboard>
#include <QLabel>
#include <QSignalSpy>
#include <QTemporaryDir>
#include <QWheelEvent>
#include <QXmlStreamReader>

#include <array>
#include <cmath>

namespace polewright::test {
namespace {

PlotScene testScene()
{
    PlotScene scene{{"Frequency", "Hz", 20, 20'000, true}, {"Level", "dB", -20, 20}};
    scene.curves.push_back({"slope", QPolygonF() << QPointF(100, -10) << QPointF(10'000, 10), Qt::red, 5});
    scene.markers.push_back({{"cross", QPolygonF() << QPointF(300, -12), Qt::blue, 4}});
    scene.bands.push_back({1, 40});
    return scene;
}

} // namespace

class PlotTest : public QObject {
    Q_OBJECT

private slots:
    static void whatIsDrawnLiesWhereTheMappingSays()
    {
        PlotView view;
        view.setScene(testScene());
        view.show();
        for (const QSize size : {QSize(600, 400), QSize(320, 240)}) {
            view.resize(size);
            QVERIFY(QTest::qWaitForWindowExposed(&view));
            const QImage image = view.grab().toImage();
            const auto colourAt = [&](double x, double y) {
                return image.pixelColor(view.pixelOf({x, y}).toPoint());
            };
            QCOMPARE(colourAt(1000, 0), QColor(Qt::red)); // Half way on the logarithmic axis.
            QCOMPARE(colourAt(300, -12), QColor(Qt::blue));
            QCOMPARE(colourAt(1300, 13), view.palette().color(QPalette::Base));
            QVERIFY(colourAt(24, 13) != colourAt(1300, 13));
            VERIFY_NEAR(view.valueAt(view.pixelOf({440, 7})).x(), 440, 1e-9);
        }
    }

    static void theMouseZoomsPansReadsAndResets()
    {
        PlotView view;
        view.setScene(testScene());
        view.resize(600, 400);
        view.show();
        QVERIFY(QTest::qWaitForWindowExposed(&view));
        const QSignalSpy clicks(&view, &PlotView::clicked);
        const QPoint at = view.pixelOf({1000, 5}).toPoint();
        const double decadePixels = view.pixelOf({10'000, 0}).x() - at.x();

        QWheelEvent wheel(at, view.mapToGlobal(at), {}, {0, 120}, Qt::NoButton, Qt::NoModifier,
                          Qt::NoScrollPhase, false);
        QApplication::sendEvent(&view, &wheel);
        VERIFY_NEAR(view.pixelOf({1000, 5}).x(), at.x(), 8);
        VERIFY_NEAR((view.pixelOf({10'000, 0}) - view.pixelOf({1000, 0})).x() / decadePixels, 1.25, 0.03);

        const QPoint to = at + QPoint(40, 30);
        QMouseEvent move(QEvent::MouseMove, to, view.mapToGlobal(to), Qt::NoButton, Qt::LeftButton,
                         Qt::NoModifier);
        QTest::mousePress(&view, Qt::LeftButton, {}, at);
        QApplication::sendEvent(&view, &move);
        QTest::mouseRelease(&view, Qt::LeftButton, {}, to);
        VERIFY_NEAR(view.valueAt(to).y(), 5, 0.3);
        QVERIFY(view.findChild<QLabel*>({}, Qt::FindDirectChildrenOnly)->text().endsWith(" dB"));
        QCOMPARE(clicks.count(), 0);
        QTest::mouseClick(&view, Qt::LeftButton, {}, to);
        QCOMPARE(clicks.count(), 1);

        QTest::mouseDClick(&view, Qt::LeftButton, {}, at);
        QCOMPARE(view.pixelOf({1000, 5}).toPoint(), at);
    }

    static void theKeysZoomPanAndReset()
    {
        PlotView view;
        view.setScene(testScene());
        view.show();
        QTest::keyClick(&view, Qt::Key_Plus);
        VERIFY_NEAR(std::log10(view.shownScene().x.highest / view.shownScene().x.lowest), 0.8 * 3, 1e-9);
        QTest::keyClick(&view, Qt::Key_Up);
        VERIFY_NEAR(view.shownScene().y.lowest, -16, 1e-9);
        view.actions().back()->trigger();
        QCOMPARE(view.shownScene().x.lowest, 20.0);
    }

    static void areasAndHeatMapsLieWhereTheMappingSays()
    {
        PlotScene scene{{"", "", 10, 1000, true}, {"", "", 0, 10}};
        scene.heatMap = {{10, 100, 1000}, {0, 10}, {{0, 0, 0}, {0, 0, 1}}};
        scene.colourScale = PlotColourScale{"dB", 0, 1};
        scene.areas.push_back({"",
                               QPolygonF() << QPointF(1, 8) << QPointF(40, 8),
                               QPolygonF() << QPointF(1, 6) << QPointF(40, 6),
                               Qt::red,
                               {},
                               -4});
        PlotView view;
        view.setScene(scene);
        view.resize(600, 400);
        view.show();
        QVERIFY(QTest::qWaitForWindowExposed(&view));
        const QImage image = view.grab().toImage();
        const auto colourAt = [&](double x, double y) {
            return image.pixelColor(view.pixelOf({x, y}).toPoint());
        };
        QCOMPARE(colourAt(25, 3.3), QColor(Qt::red));
        QCOMPARE(colourAt(25, 7.3), scene.colourScale->colourOf(0));
        VERIFY_NEAR(colourAt(750, 9.3).green(), scene.colourScale->colourOf(0.93 * std::log10(7.5)).green(),
                    4);
    }

    static void theLegendHidesACurveFromThePlotAndItsFiles()
    {
        PlotScene scene = testScene();
        scene.curves.push_back({"=SUM(A1) \"x\"", QPolygonF() << QPointF(100, 1.5) << QPointF(10'000, -2)});
        PlotView view;
        PlotLegend legend;
        view.setScene(scene);
        legend.setScene(scene);
        connect(&legend, &PlotLegend::hiddenChanged, &view, &PlotView::setHiddenNames);
        const auto buttons = legend.findChildren<QAbstractButton*>();
        QCOMPARE(buttons.size(), 3);
        buttons.back()->click();
        const QTemporaryDir folder;
        for (const char* suffix : {"png", "svg", "pdf", "csv"})
            QCOMPARE(savePlot(view, folder.filePath(QString("plot.") + suffix)), QString());
        QFile csv(folder.filePath("plot.csv"));
        QVERIFY(csv.open(QIODevice::ReadOnly));
        QCOMPARE(csv.readAll(),
                 QString("|Frequency|,|slope (dB)|,|'=SUM(A1) ||x|| (dB)|\n100,-10,1.5\n10000,10,-2\n")
                     .replace('|', '"')
                     .toUtf8());
        QVERIFY(!QImage(folder.filePath("plot.png")).isNull());
        QVERIFY(savePlot(view, folder.filePath("plot.doc")).contains(".png"));
        QVERIFY(savePlot(view, folder.filePath("none/plot.png")).contains("none/plot.png"));
        buttons.back()->click();
        QVERIFY(csvOf(view.shownScene()).contains("cross"));
        view.actions().front()->trigger();
        QVERIFY(!QApplication::clipboard()->image().isNull());
    }

    static void thinningKeepsEveryExtreme()
    {
        PlotScene scene{{"", "", 0, 1e5}, {"", "", -2, 2}, {{}}};
        for (int i = 0; i < 100'000; ++i)
            scene.curves[0].points << QPointF(i, i == 54'321 ? 1.75 : std::sin(i));
        const QPolygonF kept = clippedToAxes(scene, {500, 300}).curves.at(0).points;
        QVERIFY(kept.size() <= 2000);
        VERIFY_NEAR(kept.boundingRect().bottom(), 1.75, 1e-9);
        VERIFY_NEAR(kept.boundingRect().top(), -1, 1e-6);
    }

    static void ticksAreRound()
    {
        const auto labels = [](const PlotAxis& axis, int most) {
            return QStringList(ticksFor(axis, most).values()).join(' ').simplified();
        };
        QCOMPARE(labels({"", "", 20, 20'000, true}, 12), QString("20 50 100 200 500 1k 2k 5k 10k 20k"));
        QCOMPARE(labels({"", "", 20, 20'000, true}, 5), QString("100 1k 10k"));
        QCOMPARE(labels({"", "", -7, 12}, 5), QChar(0x2212) + QString("5 0 5 10"));
    }

    static void curvesAreCutAtTheAxes()
    {
        PlotScene scene{{"", "", 0, 4}, {"", "", 0, 2}};
        scene.curves.push_back(
            {"", QPolygonF() << QPointF(0, 0) << QPointF(2, 4) << QPointF(4, 0) << QPointF(5, 0)});
        const PlotScene clipped = clippedToAxes(scene, {400, 200});
        QCOMPARE(clipped.curves.size(), std::size_t{2});
        QCOMPARE(clipped.curves[0].points, QPolygonF() << QPointF(0, 0) << QPointF(1, 2));
        QCOMPARE(clipped.curves[1].points, QPolygonF() << QPointF(3, 2) << QPointF(4, 0));
    }

    static void figuresComeInThreeFormats()
    {
        const Figure figure{"<b>Title & more",
                            "",
                            {},
                            {{"first", "", testScene()}, {"second", "failed", {}, "the reason"}},
                            2};
        const QImage image = QImage::fromData(renderFigure(figure, FigureFormat::Png));
        std::array<int, 2> redPixels{};
        for (int x = 0; x < image.width(); ++x) {
            for (int y = 0; y < image.height(); ++y)
                redPixels.at(2 * x / image.width()) += image.pixelColor(x, y) == Qt::red ? 1 : 0;
        }
        QVERIFY(redPixels[0] > 1000);
        QCOMPARE(redPixels[1], 0);

        const QByteArray svg = renderFigure(figure, FigureFormat::Svg);
        QXmlStreamReader reader(svg);
        QString text;
        while (!reader.atEnd())
            text += reader.readNext() == QXmlStreamReader::Characters ? reader.text().toString() : "";
        QVERIFY(!reader.hasError());
        QVERIFY(text.contains("<b>Title & more") && text.contains("the reason") && text.contains("10k"));
        QVERIFY(svg.contains("#ff0000") && !svg.contains("<image"));
        QVERIFY(renderFigure(figure, FigureFormat::Pdf).startsWith("%PDF"));
    }
};

POLEWRIGHT_TEST(PlotTest)

} // namespace polewright::test

#include "plot_test.moc"
