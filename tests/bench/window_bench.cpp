// The window's responsiveness. It draws off screen, unless QT_QPA_PLATFORM names a display.
#include "audio/runs/live_run.h"
#include "core/io/project/project_file.h"
#include "core/measure/demo_room.h"
#include "core/signal/curve.h"
#include "tests/support/shoebox.h"
#include "ui/equalize/filter_editor.h"
#include "ui/equalize/pole_editor.h"
#include "ui/figures/instrument_scenes.h"
#include "ui/plot/handles.h"
#include "ui/plot/view.h"
#include "ui/window/main_window.h"
#include "ui/window/theme.h"

#include <QAbstractButton>
#include <QApplication>
#include <QComboBox>
#include <QElapsedTimer>
#include <QSettings>
#include <QSignalSpy>
#include <QSlider>
#include <QStandardPaths>
#include <QTabBar>
#include <QTemporaryDir>
#include <QTest>
#include <QTreeWidget>

#include <benchmark/benchmark.h>

#include <ctime>
#include <random>

namespace polewright {
namespace {

void runEventsUntil(const std::function<bool()>& isDone)
{
    while (!isDone())
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
}

void runEventsFor(int ms)
{
    QEventLoop loop;
    QTimer::singleShot(ms, &loop, &QEventLoop::quit);
    loop.exec();
}

void countFrames(benchmark::State& state, std::vector<double> timesMs)
{
    std::ranges::sort(timesMs);
    state.counters["p99_ms"] = timesMs[timesMs.size() * 99 / 100];
    state.counters["frames_of_60_hz"] = median(timesMs) / (1000.0 / 60);
}

/// From the mouse's move until the plot with the refitted filter is painted.
void draggedPole(benchmark::State& state)
{
    MainWindow window;
    window.show();
    window.openDemoRoom();
    runEventsUntil([&] { return window.comparison().adopted() != nullptr && !window.comparison().isBusy(); });
    window.findChild<QTabBar*>("equalize-tabs")->setCurrentIndex(2);
    runEventsFor(1500);
    auto* editor = window.findChild<PoleEditor*>();
    auto* view = editor->findChild<PlotView*>();
    const QPointF from = editor->findChild<PlotHandles*>()->pixelOf(8);
    const QSignalSpy drafts(editor, &PoleEditor::drafted);
    QTest::mousePress(view, Qt::LeftButton, {}, from.toPoint());
    std::vector<double> timesMs;
    while (state.KeepRunning()) {
        const auto count = drafts.size();
        const QPointF to =
            from + QPointF(static_cast<double>(count % 200) - 100, static_cast<double>(count % 7));
        QElapsedTimer timer;
        timer.start();
        QMouseEvent move(QEvent::MouseMove, to, view->mapToGlobal(to), Qt::NoButton, Qt::LeftButton, {});
        QApplication::sendEvent(view, &move);
        runEventsUntil([&] { return drafts.size() > count; });
        QCoreApplication::sendPostedEvents(); // The request to paint is among them.
        timesMs.push_back(static_cast<double>(timer.nsecsElapsed()) / 1e6);
    }
    countFrames(state, timesMs);
    window.store().forgetChanges();
}
BENCHMARK(draggedPole)->Iterations(600)->UseRealTime()->Unit(benchmark::kMillisecond);

/// Ten parametric filters on the demo room: from a move of the mouse until all is painted.
void draggedBell(benchmark::State& state)
{
    MainWindow window;
    window.resize(1280, 800);
    window.show();
    window.openDemoRoom();
    runEventsUntil([&] { return window.comparison().adopted() != nullptr; });
    auto* devices = window.findChild<QComboBox*>("design-for-device");
    emit devices->activated(devices->findText("WiiM"));
    runEventsUntil([&] { return window.comparison().adopted() != nullptr && !window.comparison().isBusy(); });
    window.findChild<QTabBar*>("equalize-tabs")->setCurrentIndex(2);
    runEventsFor(1500);
    auto* view = window.findChild<FilterEditor*>()->findChild<PlotView*>();
    const QPointF from = view->findChildren<PlotHandles*>().back()->pixelOf(4);
    QTest::mousePress(view, Qt::LeftButton, {}, from.toPoint());
    std::vector<double> timesMs;
    while (state.KeepRunning()) {
        const QPointF to = from + QPointF(static_cast<double>(timesMs.size() % 200) - 100,
                                          static_cast<double>(timesMs.size() % 37));
        QElapsedTimer timer;
        timer.start();
        QMouseEvent move(QEvent::MouseMove, to, view->mapToGlobal(to), Qt::NoButton, Qt::LeftButton, {});
        QApplication::sendEvent(view, &move);
        QCoreApplication::processEvents(); // The plot's replot asks to be painted.
        QCoreApplication::sendPostedEvents();
        timesMs.push_back(static_cast<double>(timer.nsecsElapsed()) / 1e6);
    }
    countFrames(state, timesMs);
    window.store().forgetChanges();
}
BENCHMARK(draggedBell)->Iterations(600)->UseRealTime()->Unit(benchmark::kMillisecond);

/// 7.1 with four subwoofers: from a slider's move until the sums at all nine seats are painted.
void movedControl(benchmark::State& state)
{
    const QTemporaryDir folder;
    saveProject({test::Shoebox(1, 48'000, 32'768)
                     .measured(test::withSubwoofers("7.1", 4), test::Shoebox::seats(0, 9))},
                folder.filePath("system.pwproj").toStdU16String());
    MainWindow window;
    window.resize(1280, 800);
    window.show();
    window.openFiles({folder.filePath("system.pwproj")});
    runEventsUntil([&] { return window.comparison().adopted() != nullptr && !window.comparison().isBusy(); });
    window.showStep(MainWindow::Step::Equalize);
    auto* views = window.findChild<QTabBar*>("equalize-tabs");
    views->setCurrentIndex(views->count() - 1);
    runEventsUntil([&] { return window.findChild<QComboBox*>("sum-input")->isVisible(); });
    window.findChild<QTabBar*>("system-tabs")->setCurrentIndex(1);
    runEventsFor(500);
    auto* slider = window.findChild<QSlider*>("hand-delay");
    slider->setSliderDown(true);
    std::vector<double> timesMs;
    while (state.KeepRunning()) {
        QElapsedTimer timer;
        timer.start();
        slider->setValue(slider->minimum() + 3 * static_cast<int>(timesMs.size()));
        QCoreApplication::sendPostedEvents();
        timesMs.push_back(static_cast<double>(timer.nsecsElapsed()) / 1e6);
    }
    countFrames(state, timesMs);
    window.store().forgetChanges();
}
BENCHMARK(movedControl)->Iterations(600)->UseRealTime()->Unit(benchmark::kMillisecond);

double peakMemoryMb()
{
    QFile status(QStringLiteral("/proc/self/status"));
    if (!status.open(QIODevice::ReadOnly))
        return 0;
    const QString rest = QString(status.readAll()).section(QLatin1String("VmHWM:"), 1).simplified();
    return rest.section(' ', 0, 0).toDouble() / 1024;
}

void saveLargeProject(const QString& file, int loudspeakers)
{
    Project project;
    std::mt19937 random(1);
    std::normal_distribution noise(0.0, 1e-6);
    for (int i = 0; i < 32; ++i) {
        ImpulseResponse response = demo_room::impulseResponse(i % 2, i % demo_room::seats, 48'000);
        response.samples.resize(480'000);
        for (double& sample : response.samples)
            sample = static_cast<float>(sample + noise(random));
        if (i % (32 / loudspeakers) == 0)
            project.system.add({"Loudspeaker " + std::to_string(i)});
        project.system.outputs.back().measurements.push_back(std::make_shared<const Measurement>(
            Measurement{"Seat " + std::to_string(i), std::move(response), true}));
    }
    saveProject(project, file.toStdU16String());
}

/// 32 measurements of 10 s are opened, and every page and view is visited while the comparison runs.
void largeProject(benchmark::State& state)
{
    const QTemporaryDir folder;
    MainWindow window;
    saveLargeProject(folder.filePath("large.pwproj"), static_cast<int>(state.range(0)));
    if (QFile peak(QStringLiteral("/proc/self/clear_refs")); peak.open(QIODevice::WriteOnly))
        peak.write("5"); // The peak counts from here.
    window.show();
    runEventsFor(200);
    double longestMs = 0;
    std::string place = "opening";
    QElapsedTimer sinceTick;
    QTimer ticks;
    ticks.callOnTimeout([&] {
        if (const auto ms = static_cast<double>(sinceTick.restart()); ms > longestMs) {
            longestMs = ms;
            state.SetLabel("longest in " + place);
        }
    });
    const auto linger = [&](const QString& name) {
        place = name.toStdString();
        if (!window.comparison().isBusy()) { // An edit sets it going again.
            auto* field = window.findChild<QComboBox*>("sections");
            field->setEditText(window.document().settings().sections == 20 ? "21" : "20");
            emit field->activated(-1);
        }
        runEventsFor(1500);
    };
    while (state.KeepRunning()) {
        sinceTick.start();
        ticks.start(1);
        window.openFiles({folder.filePath("large.pwproj")});
        runEventsUntil([&] { return window.comparison().prepared() != nullptr; });
        for (int step = 0; step < 6; ++step) {
            window.showStep(static_cast<MainWindow::Step>(step));
            linger("step " + QString::number(step));
            for (QTabBar* bar :
                 window.findChildren<QTabBar*>(QRegularExpression("(inspect|equalize)-tabs"))) {
                for (int tab = 1; bar->isVisible() && tab < bar->count(); ++tab) {
                    bar->setCurrentIndex(tab);
                    linger(bar->tabText(tab));
                }
            }
        }
    }
    state.counters["longest_stall_ms"] = longestMs;
    state.counters["peak_mb"] = peakMemoryMb();
    window.store().forgetChanges();
}
BENCHMARK(largeProject)
    ->ArgName("loudspeakers")
    ->Arg(1)
    ->Arg(4)
    ->Iterations(1)
    ->UseRealTime()
    ->Unit(benchmark::kSecond);

/// 300 takes of 1.2 s, of which so many are shown: opening them, and then ticking one until all is painted.
void manyMeasurements(benchmark::State& state)
{
    const QTemporaryDir folder;
    Project project;
    for (int i = 0; i < 300; ++i) {
        ImpulseResponse response = demo_room::impulseResponse(i % 2, i % demo_room::seats, 48'000);
        response.samples.resize(57'600);
        for (double& sample : response.samples)
            sample *= dbToGain(-i / 15.0);
        const MeasurementId id =
            project.workbench.add({"Take " + std::to_string(i), std::move(response), true});
        project.workbench.lookOf({TraceKey::Kind::Measured, id}).isShown = i < state.range(0);
    }
    saveProject(project, folder.filePath("many.pwproj").toStdU16String());
    MainWindow window;
    window.resize(1280, 800);
    window.show();
    const PlotView* view = window.findChild<QWidget*>("workbench-plot")->findChild<PlotView*>();
    QElapsedTimer timer;
    timer.start();
    window.openFiles({folder.filePath("many.pwproj")});
    runEventsUntil([&] { return !view->scene().curves.empty(); });
    state.counters["open_s"] = static_cast<double>(timer.elapsed()) / 1000;
    runEventsUntil([&] { return std::ssize(view->scene().curves) == state.range(0); });
    state.counters["all_drawn_s"] = static_cast<double>(timer.elapsed()) / 1000;
    runEventsFor(8000);
    const QTreeWidgetItem* group = window.findChild<QTreeWidget*>("curves")->topLevelItem(0);
    std::vector<double> timesMs;
    while (state.KeepRunning()) {
        QTreeWidgetItem* item = group->child(299 - static_cast<int>(timesMs.size() / 2));
        const std::size_t before = view->scene().curves.size();
        timer.start();
        item->setCheckState(0, item->checkState(0) == Qt::Checked ? Qt::Unchecked : Qt::Checked);
        runEventsUntil([&] { return view->scene().curves.size() != before; });
        QCoreApplication::processEvents();
        QCoreApplication::sendPostedEvents();
        timesMs.push_back(static_cast<double>(timer.nsecsElapsed()) / 1e6);
    }
    countFrames(state, timesMs);
    window.store().forgetChanges();
}
BENCHMARK(manyMeasurements)
    ->ArgName("shown")
    ->Arg(5)
    ->Arg(30)
    ->Iterations(200)
    ->UseRealTime()
    ->Unit(benchmark::kMillisecond);

/// The live view with its adaptive filter for 20 s, on the device that POLEWRIGHT_LOOP names.
void liveView(benchmark::State& state)
{
    if (qEnvironmentVariableIsEmpty("POLEWRIGHT_LOOP")) {
        state.SkipWithError("Run it under tests/support/loopback.sh, with POLEWRIGHT_LOOP=loop");
        return;
    }
    const std::string device = qgetenv("POLEWRIGHT_LOOP").toStdString();
    MeasureSetup().setSettings({.outputDevice = device, .inputDevice = device});
    MainWindow window;
    window.resize(1280, 800);
    window.show();
    window.findChild<QAction*>("workbench-1")->trigger();
    window.findChild<QAbstractButton*>("adapt")->click();
    for (QAbstractButton* button : window.findChildren<QAbstractButton*>()) {
        if (button->text() == "Start" && button->isVisible())
            button->click();
    }
    runEventsFor(5000);
    const PlotView* view = window.findChild<QWidget*>("live-level")->findChild<PlotView*>();
    QPolygonF last;
    double frames = 0;
    const std::clock_t before = std::clock();
    QElapsedTimer timer;
    timer.start();
    while (state.KeepRunning()) {
        runEventsUntil([&] {
            const QPolygonF& points = view->scene().curves.at(0).points;
            frames += std::exchange(last, points).constData() != points.constData() ? 1 : 0;
            return timer.elapsed() > 20'000;
        });
    }
    state.counters["frames_a_second"] = frames / 20;
    state.counters["cores"] = static_cast<double>(std::clock() - before) / CLOCKS_PER_SEC / 20;
}
BENCHMARK(liveView)->Iterations(1)->UseRealTime()->Unit(benchmark::kSecond);

/// An hour of the demo room, as fast as it can be computed: how the peak memory grows after the first minute.
void liveHour(benchmark::State& state)
{
    AudioSystem audio;
    double firstMb = 0;
    while (state.KeepRunning()) {
        watchTransfer(audio, {.outputDevice = "demo", .inputDevice = "demo"}, {}, {},
                      [&](LiveFeed& feed, bool isNew, double seconds) {
                          feed.analyser.setSettings({.adapts = true});
                          if (isNew)
                              benchmark::DoNotOptimize(liveLevelScene(feed.analyser.view(), {}));
                          firstMb = seconds < 60 ? peakMemoryMb() : firstMb;
                          return seconds < 3600;
                      });
    }
    state.counters["growth_mb"] = peakMemoryMb() - firstMb;
}
BENCHMARK(liveHour)->Iterations(1)->UseRealTime()->Unit(benchmark::kSecond);

} // namespace
} // namespace polewright

int main(int argc, char** argv)
{
    const QTemporaryDir folder;
    if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
#ifdef Q_OS_LINUX
    qputenv("XDG_DATA_HOME", QFile::encodeName(folder.path()));
#else
    QStandardPaths::setTestModeEnabled(true); // The user's unsaved work must stay out of this.
#endif
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, folder.path());
    benchmark::Initialize(&argc, argv);
    const QApplication application(argc, argv);
    polewright::applyTheme({});
    benchmark::RunSpecifiedBenchmarks();
    return 0;
}
