#include "core/design/system/templates.h"
#include "core/io/sound/sound_file.h"
#include "tests/support/filters.h"
#include "tests/ui/output_meter.h"
#include "tests/ui/shown_window.h"
#include "ui/measure/measure_page.h"
#include "ui/preview/source_form.h"

#include <QSettings>
#include <QTreeWidget>

namespace polewright::test {
namespace {

class SystemWindow : public ShownWindow {
public:
    explicit SystemWindow(const QString& system)
    {
        resize(1280, 800);
        edited().setSystem(systemTemplateNamed(system.toStdString()).make());
        showStep(Step::Measure);
    }

    [[nodiscard]] Document& edited() { return const_cast<Document&>(document()); }

    [[nodiscard]] bool awaitTakes(std::size_t count) const
    {
        return QTest::qWaitFor([&] { return document().system().measurementCount() >= count; }, patienceMs);
    }

    /// Opens music in which only that input sounds: a tone at the crossover, which both its sides pass.
    void openToneOn(std::size_t input)
    {
        std::vector channels(document().system().inputs.size(), sineOf(80, 0, 2));
        channels.at(input) = sineOf(80, 0.5, 2);
        const std::string file = "tone-" + std::to_string(input) + ".wav";
        writeWav(m_scratch.path(file.c_str()), channels, SampleFormat::Float32);
        findChild<SourceForm*>()->openMusic(m_scratch.name(file.c_str()));
    }

private:
    Scratch m_scratch;
};

/// The device channels that play each input, from 1.
using ChannelsByInput = std::vector<std::vector<int>>;

} // namespace

class GuidedRunTest : public QObject {
    Q_OBJECT

private slots:
    /// The demo room, whatever else the machine has.
    static void init()
    {
        forgetUnsavedWork();
        QSettings stored(QSettings::IniFormat, QSettings::UserScope, "Polewright", "Polewright");
        stored.clear();
        for (const char* device : {"measure/output", "measure/input"})
            stored.setValue(device, "Simulated: Demo room (simulated)");
        stored.setValue("measure/length", "1");
        stored.setValue("measure/wake", "0");
        stored.setValue("measure/decay", "1.5");
    }

    static void cleanup()
    {
        QSettings(QSettings::IniFormat, QSettings::UserScope, "Polewright", "Polewright").clear();
    }

    static void aSystemIsMeasuredDesignedPlayedAndVerified_data()
    {
        QTest::addColumn<QString>("system");
        QTest::addColumn<ChannelsByInput>("players");
        QTest::newRow("2.2") << "2.2" << ChannelsByInput{{1, 3, 4}, {2, 3, 4}};
        QTest::newRow("5.1") << "5.1" << ChannelsByInput{{1, 4}, {2, 4}, {3, 4}, {4}, {4, 5}, {4, 6}};
    }

    static void aSystemIsMeasuredDesignedPlayedAndVerified()
    {
        QFETCH(QString, system);
        QFETCH(ChannelsByInput, players);
        SystemWindow window(system);
        Document& document = window.edited();
        QVERIFY(window.press("Next: the level") && window.clickTab("measure-steps", "3  Positions"));
        QVERIFY(window.press("Measure at Seat 1") && window.awaitTakes(document.system().outputs.size()));
        for (std::size_t output = 0; output < document.system().outputs.size(); ++output) {
            document.setCurrent(output);
            document.adoptMethod("warped");
        }
        window.showStep(MainWindow::Step::Listen);
        const auto* design = window.findChild<QAbstractButton*>("hear-warped");
        QTRY_VERIFY_WITH_TIMEOUT(design->isEnabled(), patienceMs);
        for (std::size_t input = 0; input < players.size(); ++input) {
            window.openToneOn(input);
            QVERIFY(window.press("Play") && awaitSounding(window, players[input]));
            QVERIFY(design->isChecked()); // One that cannot be played gives way to the bypass.
            QCOMPARE(window.notices(), "This device is simulated, and makes no sound.");
            QVERIFY(window.press("Stop") && awaitSounding(window, {}));
        }

        QVERIFY(window.clickTab("listen-tabs", "Verify") && window.press("Measure through the equalizer"));
        for (std::size_t count = 1; count <= players.size(); ++count)
            QTRY_VERIFY_WITH_TIMEOUT(document.verifications().size() >= count, patienceMs);
        for (const KeptVerification& kept : document.verifications()) {
            const double worstOctaveDb = kept.result.worstOctave().fromPredictionDb;
            qInfo("%s: %.3f dB, %.3f in the worst octave", kept.loudspeaker.c_str(),
                  kept.result.fromPredictionDb, worstOctaveDb);
            VERIFY_AT_MOST(worstOctaveDb, 0.5);
            VERIFY_AT_MOST(kept.result.fromPredictionDb, 0.1);
            QVERIFY(kept.result.fromBeforeDb > 0.5);
        }
        VERIFY_CONTAINS(window.notices(), "As predicted");
        QVERIFY(!window.notices().contains("earlier design"));

        const QString lastInput = QString::fromStdString(document.verifications().back().loudspeaker);
        document.history().undo();
        document.history().undo();
        window.findChild<QComboBox*>("verify-input")->setCurrentText(lastInput);
        QVERIFY(window.press("Measure through the equalizer"));
        QTRY_COMPARE_WITH_TIMEOUT(document.verifications().size(), players.size() - 1, patienceMs);
        QCOMPARE(QString::fromStdString(document.verifications().back().loudspeaker), lastInput);
    }

    static void aStoppedRunGoesOnWithEachOutputsOwnSweep()
    {
        SystemWindow window("2.1");
        const System& system = window.document().system();
        QVERIFY(window.press("Next: the level"));
        VERIFY_CONTAINS(window.findChild<MeasurePage*>()->findChild<QComboBox*>("output")->currentText(),
                        "2.2");
        auto* list = window.findChild<QTreeWidget*>("output-sweeps");
        list->setCurrentItem(list->topLevelItem(2));
        window.type<MeasurePage>("own-level", "-27");
        window.type<MeasurePage>("own-band", "15:400");
        QVERIFY(window.press("Check the level") && window.awaitNotice("Subwoofer: The level is good"));
        QVERIFY(window.press("Next: the positions") && window.press("Add a seat"));
        QVERIFY(window.press("Measure at Seat 1") && window.awaitTakes(1) && window.press("Stop"));
        const auto first = system.outputs[0].measurements.at(0);
        QVERIFY(window.press("Measure at Seat 1") && window.awaitTakes(3));
        QCOMPARE(system.outputs[0].measurements.at(0), first);
        QVERIFY(window.press("Measure at Seat 2") && window.awaitTakes(4));
        QCOMPARE(system.outputs[0].measurements.at(1)->take.inputChannel, 2);
        const TakeInfo& take = system.outputs[2].measurements.at(0)->take;
        QCOMPARE(take.levelDbfs, -27.0);
        VERIFY_NEAR(take.band.value_or(Band()).highHz, 400, 5);
    }

    static void anglesAreNotCalledSeats()
    {
        SystemWindow window("two-way");
        System system = window.document().system();
        system.seats = {seatAtAngle(0)};
        window.edited().setSystem(system);
        QVERIFY(window.clickTab("measure-steps", "3  Positions") && window.press("Add an angle"));
        QCOMPARE(window.seen<QTreeWidget>("seat-takes")->headerItem()->text(0), "Angle");
        QVERIFY(window.document().system().seats.at(1).angleDeg);
    }

    static void aTweetersBandCannotBeTypedBelowItsSafeBand()
    {
        SystemWindow window("two-way");
        QVERIFY(window.press("Next: the level"));
        auto* list = window.findChild<QTreeWidget*>("output-sweeps");
        list->setCurrentItem(list->topLevelItem(1));
        window.type<MeasurePage>("own-band", "20:20000");
        QVERIFY(window.awaitNotice("safe only from 1000 Hz"));
        QVERIFY(!window.document().system().outputs[1].sweepBand);
    }
};

POLEWRIGHT_TEST(GuidedRunTest)

} // namespace polewright::test

#include "guided_run_test.moc"
