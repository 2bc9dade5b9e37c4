#include "core/design/refit/rate_refit.h"
#include "core/design/system/system_designer.h"
#include "core/filter/engine/one_input.h"
#include "core/filter/forms/partial_fractions.h"
#include "core/io/export/device_design.h"
#include "core/io/filter_file.h"
#include "core/signal/curve.h"
#include "tests/core/io/export/export_misses.h"
#include "tests/support/drivers.h"

namespace polewright::test {
namespace {

const SystemFilter& designedThreeWays()
{
    static const SystemFilter filter = [] {
        SystemFilter unnamed =
            designedSystem(GeneratedLoudspeaker::threeWay().measured({seatAtAngle(0)}, 2)).filter;
        for (FilterChannel& channel : unnamed)
            channel.name.clear();
        return unnamed;
    }();
    return filter;
}

/// The worst difference between the sums that the first loudspeaker gives through the export and the design.
double sumMissOfExportDb(const GeneratedLoudspeaker& loudspeaker, const SystemFilter& design,
                         const ExportPlan& plan)
{
    const Audition audition = auditionOf(plan, musicFor(design, plan.format->name));
    const std::vector<Wire> heard = heardFrom(plan, audition);
    std::vector<double> missesDb;
    for (std::size_t i = 0; i < audition.frequenciesHz.size(); ++i) {
        const double hz = audition.frequenciesHz[i];
        Complex sum;
        for (std::size_t k = 0; k < loudspeaker.drivers.size(); ++k)
            sum += heard[k][audition.placeOf(0, i)] * loudspeaker.drivers[k].at(hz);
        if (hz > 40)
            missesDb.push_back(gainToDb(sum / loudspeaker.heardSum(design, hz)));
    }
    const double levelDb = median(missesDb);
    return peakValue(mapped(missesDb, [=](double db) { return db - levelDb; }));
}

} // namespace

class DriversExportTest : public QObject {
    Q_OBJECT

private slots:
    static void theEngineDelaysByAFraction()
    {
        for (const double frames : {0.01, 0.3, 4.5, 6.99}) {
            const SystemFilter filter =
                SystemFilter::routed({SpeakerPosition::FL}, {{.filter = {48'000, {1}, {}},
                                                              .delayMs = frames / 48,
                                                              .routes = {{0}},
                                                              .output = 1,
                                                              .hasExactDelay = true}});
            Signal impulse{std::vector<double>(2000), 48'000};
            impulse.samples.front() = 1;
            const Signal played =
                playedThrough(parseFilterFile(filterFileText(filter), "eq.json"), 0, 1, impulse);
            for (const double hz : {500.0, 2000.0, 5000.0})
                VERIFY_AT_MOST(
                    std::abs(fourierAt(played, hz) - std::polar(1.0, -2 * pi * hz * frames / 48'000)), 0.012);
        }
    }

    static void everyPlayerKeepsTheDriversInStep_data()
    {
        QTest::addColumn<QString>("format");
        QTest::addColumn<bool>("isFir");
        for (const char* format : {"equalizer-apo", "camilladsp", "pipewire", "ffmpeg", "faust", "c",
                                   "minidsp", "sigmadsp", "sox", "cmsis", "sos"})
            QTest::newRow(format) << format << false;
        QTest::newRow("FIR") << "camilladsp" << true;
    }

    static void everyPlayerKeepsTheDriversInStep()
    {
        QFETCH(QString, format);
        QFETCH(bool, isFir);
        const SystemFilter& design = designedThreeWays();
        QVERIFY(std::ranges::any_of(design,
                                    [](const FilterChannel& own) { return own.delayAllPass().has_value(); }));
        for (const double rateHz : {48'000.0, 44'100.0, 96'000.0}) {
            const ExportPlan plan = planExport(design, settingsForSystem(format, isFir, rateHz));
            const double missDb = sumMissOfExportDb(GeneratedLoudspeaker::threeWay(), design, plan);
            Misses misses;
            addMisses(misses, filterAtRate(design, rateHz), plan);
            qInfo("%.0f Hz: the sum within %.3f dB; against apply %.3f dB and %.2f degrees", rateHz, missDb,
                  misses.levelDb, misses.phaseDegrees);
            VERIFY_AT_MOST(missDb, 0.1);
            VERIFY_AT_MOST(misses.levelDb, 0.05);
            VERIFY_AT_MOST(misses.phaseDegrees, 1);
            QVERIFY(misses.stray == 0 && misses.peakDb < 0.05);
            QVERIFY(!toldBy(plan).contains("whole samples"));
        }
    }

    static void aRoundedDelayIsStated()
    {
        SystemFilter filter = designedThreeWays();
        for (FilterChannel& channel : filter)
            channel.delayMs = channel.output == 3 ? 4.25 / 48 : 0;
        const QString told =
            toldBy(planExport(filter, {.format = "camilladsp", .hasCrossoverInDevice = true}));
        VERIFY_CONTAINS(
            told, "Channel 3: this export has only whole samples at 48000 Hz, so the delay is 5.2 µs off");
        QCOMPARE(told.count("whole samples"), 1);
    }

    static void aRoomEqualizerGoesOnAMiniDspsInputs()
    {
        System system = GeneratedLoudspeaker::twoWay().measured({seatAtAngle(0)}, 2);
        const auto room = [](double centreHz) {
            BiquadRows rows;
            for (const double factor : {1.0, 1.7, 2.6, 4.0, 7.0, 12.0}) {
                const auto [gain, zeros, poles] =
                    biquadOf({ParametricKind::Peak, factor * centreHz, -4, 3}, 48'000);
                rows.push_back({gain, gain * zeros.a1, gain * zeros.a2, poles.a1, poles.a2});
            }
            return FilterChannel{.filter = parallelFormOf(rows, 48'000)};
        };
        system.roomEqualizer = {"room.json",
                                std::make_shared<const SystemFilter>(SystemFilter{room(50), room(66)})};
        DesignSettings project = presetSettings("room");
        designFor(deviceProfileNamed("2x4hd"), system, project);
        const SystemFilter design =
            parseFilterFile(filterFileText(SystemDesigner().design(system, project)), "eq.json");
        for (const ExportSettings& settings :
             {ExportSettings{.format = "minidsp", .device = "2x4hd"}, {.format = "camilladsp"}}) {
            const ExportPlan plan = planExport(design, settings);
            QCOMPARE(plan.inputRows.size(), settings.format == "minidsp" ? 2U : 0U);
            Misses misses;
            addMisses(misses, design, plan);
            VERIFY_AT_MOST(misses.levelDb, 0.1);
            VERIFY_AT_MOST(misses.phaseDegrees, 1);
        }
    }

    static void linearPhaseGoesIntoTheTaps()
    {
        const GeneratedLoudspeaker loudspeaker = GeneratedLoudspeaker::threeWay();
        System system = loudspeaker.measured({seatAtAngle(0)}, 2);
        system.drivers.isLinearPhase = true;
        const SystemFilter design = parseFilterFile(filterFileText(designedSystem(system)), "eq.json");
        for (const double rateHz : {48'000.0, 96'000.0, 44'100.0})
            VERIFY_AT_MOST(
                sumMissOfExportDb(loudspeaker, design,
                                  planExport(design, {.format = "camilladsp", .sampleRateHz = rateHz})),
                0.1);
        VERIFY_REFUSED(planExport(design, {.format = "minidsp", .device = "2x4hd"}), "as an FIR filter");
    }
};

POLEWRIGHT_TEST(DriversExportTest)

} // namespace polewright::test

#include "drivers_export_test.moc"
