#include "tests/ui/shown_window.h"
#include "ui/figures/inspection.h"
#include "ui/plot/handles.h"
#include "ui/plot/view.h"
#include "ui/target/target_page.h"

#include <QTreeWidget>

namespace polewright::test {
namespace {

const PlotScene& sceneOf(const ShownWindow& window, const char* plot)
{
    return window.findChild<QWidget*>(plot)->findChild<PlotView*>()->scene();
}

bool isDrawn(const PlotScene& scene)
{
    return !scene.curves.empty() || !scene.areas.empty() || !scene.heatMap.rows.empty();
}

} // namespace

class InspectPageTest : public QObject {
    Q_OBJECT

private slots:
    static void everyViewOfTheDemoRoomIsDrawn()
    {
        ShownWindow window;
        QVERIFY(window.press("Try the demo room") && window.awaitComparison() &&
                window.clickTab("steps", "Inspect"));
        for (const InspectView& view : inspectViews()) {
            QVERIFY(window.clickTab("inspect-tabs", view.group));
            window.findChild<QComboBox*>("view")->setCurrentText(view.title);
            QVERIFY2(QTest::qWaitFor([&] { return isDrawn(sceneOf(window, "first-plot")); }, patienceMs),
                     view.name);
            QCOMPARE(window.notices(), "");
            if (view.has(view_trait::span))
                QTRY_VERIFY_WITH_TIMEOUT(isDrawn(sceneOf(window, "second-plot")), patienceMs);
        }
        QVERIFY(window.clickTab("inspect-tabs", "Room"));
        QTRY_VERIFY_WITH_TIMEOUT(window.seen<QTreeWidget>("figures") != nullptr, patienceMs);
        QCOMPARE(window.seen<QTreeWidget>("figures")->topLevelItemCount(), 10);
    }

    static void theEqualizerTakesAResonanceOutOfTheWaterfall()
    {
        const Scratch scratch;
        writeImpulseResponse(scratch.path("boom.wav"),
                             Cascade{.gain = 0.5}.peak(70, 10, 3).impulseResponse());
        ShownWindow window;
        window.openFiles({scratch.name("boom.wav")});
        QVERIFY(window.awaitComparison() && window.clickTab("inspect-tabs", "Decay"));
        QTRY_VERIFY_WITH_TIMEOUT(isDrawn(sceneOf(window, "second-plot")), patienceMs);
        const auto topDb = [&](const char* plot) {
            return sceneOf(window, plot).areas.at(4).upper.boundingRect().bottom();
        };
        QVERIFY(topDb("first-plot") > topDb("second-plot") + 12);
        QCOMPARE(sceneOf(window, "first-plot").y.highest, sceneOf(window, "second-plot").y.highest);
    }

    static void aGateThatIsDraggedKeepsAnEchoOut()
    {
        ImpulseResponse response{std::vector<double>(24'000), 48'000};
        response.samples[2400] = 0.5;
        response.samples[2400 + 960] = 0.4;
        const Scratch scratch;
        writeImpulseResponse(scratch.path("echo.wav"), response);
        ShownWindow window;
        window.openFiles({scratch.name("echo.wav")});
        QVERIFY(window.awaitComparison() && window.clickTab("inspect-tabs", "Time"));
        QTRY_VERIFY_WITH_TIMEOUT(window.seen<PlotHandles>() && isDrawn(sceneOf(window, "second-plot")),
                                 patienceMs);
        const auto rippleDb = [&] {
            return sceneOf(window, "second-plot").curves.at(0).points.boundingRect().height();
        };
        QVERIFY(rippleDb() > 15);

        auto* view = window.findChild<QWidget*>("first-plot")->findChild<PlotView*>();
        const QPoint to = view->pixelOf({10, 0}).toPoint();
        QTest::mousePress(view, Qt::LeftButton, {}, window.seen<PlotHandles>()->pixelOf(1).toPoint());
        dragMouse(view, to);
        QTRY_VERIFY_WITH_TIMEOUT(rippleDb() < 0.01, patienceMs);
        VERIFY_NEAR(sceneOf(window, "second-plot").bands.at(0).to, 100, 2);
        QTest::mouseRelease(view, Qt::LeftButton, {}, to);
        VERIFY_NEAR(
            window.document().current()->measurements.front()->gate.value_or(Gate()).lengthMs.value_or(0), 10,
            0.2);
        VERIFY_CONTAINS(window.seen<PlotHandles>()->accessibleDescription(), "valid from");
        QVERIFY(window.clickTab("steps", "Equalize"));
        window.type<TargetPage>("band", "20:20000");
        QVERIFY(window.awaitNotice("tells nothing below"));
    }

    static void aSubwooferIsAlignedWithTheMains()
    {
        const Scratch scratch;
        writeImpulseResponse(scratch.path("left.wav"), crossedOver(false, 0, 0.5));
        writeImpulseResponse(scratch.path("sub.wav"), crossedOver(true, 4.3, -0.5));
        ShownWindow window;
        window.openFiles({scratch.name("left.wav")});
        QVERIFY(window.awaitComparison() && window.clickTab("inspect-tabs", "Subwoofer"));
        VERIFY_CONTAINS(window.notices(), "two loudspeakers");
        window.openFiles({scratch.name("sub.wav")});
        QVERIFY(window.awaitNotice("Delay the mains by 4.30 ms"));
        VERIFY_CONTAINS(window.notices(), "Invert");
        QCOMPARE(window.seen<PlotView>()->scene().curves.size(), 4U);
    }
};

POLEWRIGHT_TEST(InspectPageTest)

} // namespace polewright::test

#include "inspect_page_test.moc"
