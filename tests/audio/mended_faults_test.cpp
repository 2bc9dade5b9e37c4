#include "tests/support/rigs.h"

namespace polewright::test {

/// Situations that must give the right response, and no warning.
class MendedFaultsTest : public QObject {
    Q_OBJECT

private slots:
    static void clocksDriftApart_data()
    {
        QTest::addColumn<double>("driftPpm");
        QTest::addColumn<double>("latencySeconds");
        QTest::newRow("fast") << 100.0 << 0.3217;
        QTest::newRow("slow") << -100.0 << 0.0731;
        QTest::newRow("slight") << 3.0 << 0.9113;
    }

    static void clocksDriftApart()
    {
        QFETCH(double, driftPpm);
        QFETCH(double, latencySeconds);
        Simulation rig = quietRig();
        rig.isTwoDevices = true;
        MeasureSettings settings = settingsFor(rig);
        settings.programme.referenceChannel = 1; // So that the phases compare with nothing fitted.
        const SweepResult steady = measureOn(rig, settings);
        rig.driftPpm = driftPpm;
        rig.latencySeconds = latencySeconds;
        const SweepResult drifting = measureOn(rig, settings);

        const double differenceDb =
            largestDifferenceDb(responseOf(drifting), responseOf(steady), {30, 18'000}, 48);
        const double degrees =
            std::arg(fourierAt(responseOf(drifting), 10'000) / fourierAt(responseOf(steady), 10'000)) * 180 /
            pi;
        qInfo("%.4f dB, %.3f degrees, %.3f ppm", differenceDb, degrees, drifting.driftPpm.value_or(0));
        VERIFY_AT_MOST(differenceDb, 0.1);
        VERIFY_NEAR(degrees, 0, 10);
        VERIFY_NEAR(drifting.driftPpm.value_or(0), driftPpm, 0.2);
        QCOMPARE(steady.driftPpm, 0.0);
        QCOMPARE(warningsOf(drifting), "");
    }

    static void theDevicesRunAtDifferentRates()
    {
        for (const auto& [outputHz, inputHz] :
             {std::pair(44'100.0, 48'000.0), std::pair(96'000.0, 44'100.0)}) {
            Simulation rig = quietRig();
            rig.isTwoDevices = true;
            rig.outputRateHz = outputHz;
            rig.inputRateHz = inputHz;
            rig.driftPpm = -40;
            const SweepResult result = measureOn(rig);
            QCOMPARE(responseOf(result).sampleRateHz, outputHz);
            VERIFY_AT_MOST(largestDifferenceDb(responseOf(result), noisyRoom(1, outputHz), {40, 18'000}, 12),
                           0.1);
            QCOMPARE(warningsOf(result), "");
        }
    }

    static void oneInputChannelOpensWithTwoOutputs()
    {
        Simulation rig = quietRig();
        rig.inputChannels = 1;
        AudioSystem audio({rig});
        MeasureSettings settings = settingsFor(rig);
        settings.programme.channels = {1, 2};
        const std::vector<SweepResult> results = measure(audio, settings);
        QCOMPARE(results.size(), 2U);
        QCOMPARE(warningsOf(results[1]), "");
    }

    static void repeatsAverageThoughTheLatencyChanges()
    {
        Simulation rig = quietRig();
        rig.noiseRms = dbToGain(-70);
        MeasureSettings settings = settingsFor(rig);
        const SweepResult single = measureOn(rig, settings);
        settings.programme.repeats = 4;
        rig.driftPpm = 37; // Which also makes each start fall between two samples.
        const double passSeconds = middleOfSweepSeconds(settings, 1) - middleOfSweepSeconds(settings, 0);
        rig.onRecord = [=, firstGap = middleOfSweepSeconds(settings) + 5.7](std::vector<double>& block,
                                                                            int /*channel*/, double seconds) {
            for (const auto& [gap, frames] : {std::pair(0, 47'999), std::pair(1, -1234), std::pair(2, 13)}) {
                if (std::abs(seconds - firstGap - gap * passSeconds) < 0.05)
                    block.resize(std::ssize(block) + frames);
            }
        };
        const SweepResult averaged = measureOn(rig, settings);
        QCOMPARE(warningsOf(averaged), "");
        QCOMPARE(averaged.sweepsAveraged, 4U);
        VERIFY_AT_MOST(largestDifferenceDb(responseOf(averaged), noisyRoom(1), {50, 18'000}, 12), 0.1);
        const auto noiseDb = [](const SweepResult& result) {
            return powerToDb(meanSquare(cutFrames(responseOf(result).samples, 40'000, 8000)));
        };
        VERIFY_NEAR(noiseDb(single) - noiseDb(averaged), 6, 1);
    }

    static void aReceiverSwallowsThreeSeconds()
    {
        Simulation rig = quietRig();
        rig.onPlay = [](std::vector<double>& block, int /*channel*/, double seconds) {
            if (seconds < 2.99)
                std::ranges::fill(block, 0.0);
        };
        const SweepResult result = measureOn(rig);
        QCOMPARE(warningsOf(result), "");
        VERIFY_AT_MOST(largestDifferenceDb(responseOf(result), noisyRoom(1), {30, 18'000}, 12), 0.1);
    }

    static void aPopAsTheInputWakesIsNotTheRoomsNoise()
    {
        Simulation rig = quietRig();
        MeasureSettings settings = settingsFor(rig);
        settings.programme.wakeSeconds = 0;
        const SweepResult calm = measureOn(rig, settings);
        std::vector<double> pop(9600);
        for (std::size_t i = 0; i < pop.size(); ++i)
            pop[i] = 1.5 * std::exp(-static_cast<double>(i) / 500);
        rig.onRecord = soundAt(0.01, pop);
        const SweepResult popped = measureOn(rig, settings);
        QCOMPARE(warningsOf(popped), "");
        const auto& bands = popped.measurement.take.quality.bands;
        QVERIFY(bands.size() > 28);
        for (std::size_t i = 0; i < bands.size(); ++i)
            VERIFY_NEAR(bands[i].noiseDbfs, calm.measurement.take.quality.bands.at(i).noiseDbfs, 0.5);
    }

    static void cleanTakesOfEveryKindDrawNoWarning()
    {
        const auto with = [](const Cascade& loudspeaker) {
            return [loudspeaker](int /*output*/, int /*input*/, double /*rateHz*/) {
                return Signal{loudspeaker.filter(noisyRoom(2).samples), 48'000};
            };
        };
        const Cascade subwoofer = Cascade().lowpass(90).lowpass(90);
        const Cascade tweeter = Cascade().highpass(2000).highpass(2000);
        const std::vector<std::pair<Cascade, SweepSettings>> kinds{{subwoofer, {}},
                                                                   {subwoofer, {Band{10, 300}}},
                                                                   {subwoofer, {Band{20, 80}}},
                                                                   {tweeter, {Band{1500, 21'000}}},
                                                                   {tweeter, {}},
                                                                   {{}, {.durationSeconds = 1}},
                                                                   {{}, {.durationSeconds = 20}}};
        for (const auto& [loudspeaker, sweep] : kinds) {
            Simulation rig = quietRig();
            rig.path = with(loudspeaker);
            rig.driftPpm = 60;
            MeasureSettings settings = settingsFor(rig);
            settings.programme.sweep = sweep;
            settings.programme.sweep.levelDbfs = -26;
            const SweepResult result = measureOn(rig, settings);
            QCOMPARE(warningsOf(result), "");
            const Band usable = result.measurement.take.quality.usableBand.value_or(Band());
            QVERIFY(usable.highHz / 1.2 > 1.2 * usable.lowHz);
            VERIFY_AT_MOST(largestDifferenceDb(responseOf(result), rig.path(0, 0, 48'000),
                                               {1.2 * usable.lowHz, usable.highHz / 1.2}, 6),
                           0.15);
        }
    }
};

POLEWRIGHT_TEST(MendedFaultsTest)

} // namespace polewright::test

#include "mended_faults_test.moc"
