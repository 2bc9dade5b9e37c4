#include "tests/support/test_main.h"
#include "ui/plot/figure.h"
#include "ui/plot/ticks.h"
#include "ui/plot/view.h"

#include <QApplication>
#include <QLabel>
#include <QSignalSpy>
#include <QWheelEvent>
#include <QXmlStreamReader>

namespace polewright::test {
namespace {

PlotScene testScene()
{
    PlotScene scene{{"Frequency", "Hz", 20, 20'000, true}, {"Level", "dB", -20, 20}};
    scene.curves.push_back({"slope", QPolygonF() << QPointF(100, -10) << QPointF(10'000, 10), Qt::red, 5});
    scene.markers.push_back({"cross", QPolygonF() << QPointF(300, -12), Qt::blue, 4});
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

        QTest::mouseDClick(&view, Qt::LeftButton, {}, at);
        QCOMPARE(view.pixelOf({1000, 5}).toPoint(), at);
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
#include "ui/plot/clipping.h"
