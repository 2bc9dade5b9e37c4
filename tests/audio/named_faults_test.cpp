#include "audio/runs/level_run.h"
#include "core/signal/curve.h"
#include "tests/support/rigs.h"

#include <QRegularExpression>

namespace polewright::test {
namespace {

/// Follows the level within some 30 ms, and takes it part of the way to -20 dBFS.
Simulation::Effect automaticGain(double strength)
{
    return [strength, power = 1e-6](std::vector<double>& block, int channel, double /*seconds*/) mutable {
        for (double& sample : block) {
            power = channel == 0 ? std::lerp(power, sample * sample, 1.0 / 1500) : power;
            sample *= std::min(std::pow(0.005 / power, strength / 2), 300.0);
        }
    };
}

LevelReport checkOn(const Simulation& rig)
{
    AudioSystem audio({rig});
    return checkLevels(audio, settingsFor(rig)).front();
}

QString textOf(const std::optional<Message>& message)
{
    return message ? QString::fromStdString(message->text()) : "";
}

} // namespace

/// Situations that must be refused or marked, with their cause.
class NamedFaultsTest : public QObject {
    Q_OBJECT

private slots:
    static void partOfTheSweepIsSwallowed()
    {
        Simulation rig = quietRig();
        rig.onPlay = [](std::vector<double>& block, int /*channel*/, double seconds) {
            if (seconds < 6)
                std::ranges::fill(block, 0.0);
        };
        VERIFY_CONTAINS(warningsOf(measureOn(rig)), "lengthen the wake-up");
    }

    static void onlyZerosComeIn()
    {
        Simulation rig = quietRig();
        rig.onRecord = [](std::vector<double>& block, int /*channel*/, double /*seconds*/) {
            std::ranges::fill(block, 0.0);
        };
        VERIFY_REFUSED(measureOn(rig), "microphone permission");
        VERIFY_REFUSED(checkOn(rig), "microphone permission");
    }

    static void theInputClips()
    {
        for (const double ceiling : {1.0, 0.3}) {
            Simulation rig = quietRig();
            rig.onRecord = [ceiling](std::vector<double>& block, int /*channel*/, double /*seconds*/) {
                for (double& sample : block)
                    sample = ceiling * std::clamp(40 * sample, -1.0, 1.0);
            };
            VERIFY_CONTAINS(warningsOf(measureOn(rig)), "The input clips");
            const QString error =
                errorOf([&] { throw Error("%1", checkOn(rig).refusal.value_or(Message("none"))); });
            VERIFY_CONTAINS(error, "The input clips");
        }
    }

    static void theRoomIsTooNoisy()
    {
        Simulation rig = quietRig();
        std::vector<double> rumble =
            Cascade().highpass(60).highpass(60).lowpass(90).lowpass(90).lowpass(90).filter(
                whiteNoise(16 * 48'000UL, 9));
        const double gain = 0.02 / std::sqrt(meanSquare(rumble));
        rig.onRecord = soundAt(0, mapped(rumble, [gain](double sample) { return gain * sample; }));
        const QString warning = warningsOf(measureOn(rig));
        const QRegularExpressionMatch band =
            QRegularExpression("^The room is too noisy at (\\d+) to (\\d+) Hz:").match(warning);
        QVERIFY2(band.hasMatch(), qPrintable(warning));
        QVERIFY2(band.captured(1).toInt() < 60 && band.captured(2).toInt() > 85 &&
                     band.captured(2).toInt() < 200,
                 qPrintable(warning));
    }

    static void aDoorSlams()
    {
        for (const double offsetSeconds : {-1.0, 0.0, 1.0}) {
            Simulation rig = quietRig();
            rig.onRecord = soundAt(middleOfSweepSeconds(settingsFor(rig)) + 0.1 + offsetSeconds, doorSlam());
            const QString warning = warningsOf(measureOn(rig));
            const QRegularExpressionMatch band =
                QRegularExpression("^A sudden noise.* spoils (\\d+) to (\\d+) Hz").match(warning);
            QVERIFY2(band.hasMatch(), qPrintable(QString::number(offsetSeconds) + warning));
            const double sweepHz = 10 * std::pow(2200, (2.5 + offsetSeconds) / 5);
            // What the sweep has passed lies within the response, and the door has little above 600 Hz.
            QVERIFY2(band.captured(1).toInt() < sweepHz &&
                         band.captured(2).toInt() > std::min(sweepHz, 600.0),
                     qPrintable(warning));
        }
    }

    static void aDoorLongAfterTheSweepHasPassedItsBandIsNoFault()
    {
        Simulation rig = quietRig();
        const SweepResult clean = measureOn(rig);
        rig.onRecord = soundAt(middleOfSweepSeconds(settingsFor(rig)) + 2.1, doorSlam());
        const SweepResult result = measureOn(rig);
        QCOMPARE(warningsOf(result), "");
        VERIFY_AT_MOST(largestDifferenceDb(responseOf(result), responseOf(clean), {30, 18'000}, 6), 1);
    }

    static void oneBadRepeatIsLeftOut()
    {
        Simulation rig = quietRig();
        MeasureSettings settings = settingsFor(rig);
        settings.programme.repeats = 3;
        const double badSeconds = middleOfSweepSeconds(settings, 1);
        const Simulation::Effect drop = [=](std::vector<double>& block, int /*channel*/, double seconds) {
            if (std::abs(seconds - badSeconds - 0.01) < 0.05)
                block.resize(block.size() - 256);
        };
        const Simulation::Effect quieter = [=](std::vector<double>& block, int /*channel*/, double seconds) {
            for (double& sample : block)
                sample *= std::abs(seconds - badSeconds) < 2.9 ? 0.7 : 1;
        };
        for (const Simulation::Effect& fault : {soundAt(badSeconds, doorSlam()), drop, quieter}) {
            rig.onRecord = fault;
            const SweepResult result = measureOn(rig, settings);
            VERIFY_CONTAINS(warningsOf(result), "Sweep 2 of 3 was left out");
            QCOMPARE(result.sweepsAveraged, 2U);
            VERIFY_AT_MOST(largestDifferenceDb(responseOf(result), noisyRoom(1), {30, 18'000}, 12), 0.1);
        }
    }

    static void samplesAreDropped_data()
    {
        QTest::addColumn<int>("frames");
        QTest::addColumn<double>("driftPpm");
        QTest::newRow("as many as 100 ppm would make") << 37 << 0.0;
        QTest::newRow("hidden by drift") << 37 << 100.0;
        QTest::newRow("a buffer") << 1024 << -50.0;
        QTest::newRow("a pause") << -480 << 0.0;
        QTest::newRow("half a second") << 24'000 << 0.0;
    }

    static void samplesAreDropped()
    {
        QFETCH(int, frames);
        QFETCH(double, driftPpm);
        Simulation rig = quietRig();
        rig.driftPpm = driftPpm;
        rig.onRecord = [left = std::array{frames, frames}, from = middleOfSweepSeconds(settingsFor(rig))](
                           std::vector<double>& block, int channel, double seconds) mutable {
            const int dropped =
                seconds > from ? std::min(left.at(channel), static_cast<int>(block.size())) : 0;
            left.at(channel) -= dropped;
            block.resize(std::ssize(block) - dropped);
        };
        const QString error = errorOf([&] { measureOn(rig); });
        VERIFY_CONTAINS(error, "dropped");
        VERIFY_CONTAINS(error, " again");
    }

    static void samplesAreReplacedByZeros()
    {
        Simulation rig = quietRig();
        rig.onRecord = [at = middleOfSweepSeconds(settingsFor(rig))](std::vector<double>& block,
                                                                     int /*channel*/, double seconds) {
            if (std::abs(seconds - at - 0.01) < 0.05)
                std::fill_n(block.begin(), 512, 0.0);
        };
        VERIFY_CONTAINS(warningsOf(measureOn(rig)), "samples were probably dropped");
    }

    static void thePlayerPausesButKeepsTime()
    {
        for (const double offsetSeconds : {0.2, 0.5, 1.0}) {
            Simulation rig = quietRig();
            rig.onPlay = [at = middleOfSweepSeconds(settingsFor(rig)) +
                               offsetSeconds](std::vector<double>& block, int /*channel*/, double seconds) {
                // It fades within 2 ms, which leaves no click to go by.
                for (std::size_t i = 0; i < block.size(); ++i)
                    block[i] *= raisedCosine(
                        (std::abs(seconds + static_cast<double>(i) / 48'000 - at) - 0.05) / 0.002);
            };
            VERIFY_CONTAINS(warningsOf(measureOn(rig)), "The sweep was interrupted");
        }
    }

    static void theAmplifierClips()
    {
        Simulation rig = quietRig();
        rig.onPlay = [](std::vector<double>& block, int /*channel*/, double /*seconds*/) {
            for (double& sample : block)
                sample = std::clamp(sample, -0.02, 0.02);
        };
        VERIFY_CONTAINS(warningsOf(measureOn(rig)), "heavily distorted");
    }

    static void theLevelCheckFindsAutomaticGain()
    {
        for (const double strength : {0.25, 1.0}) {
            Simulation rig = quietRig();
            rig.onRecord = automaticGain(strength);
            const LevelReport report = checkOn(rig);
            VERIFY_CONTAINS(textOf(report.refusal), "automatic gain");
            VERIFY_NEAR(report.riseDb.value_or(100), 12 * (1 - strength), 0.5);
        }
    }

    static void theLevelCheckPassesSoundGear()
    {
        Simulation rig = quietRig();
        rig.isTwoDevices = true;
        rig.inputRateHz = 48'000;
        rig.outputRateHz = 44'100;
        rig.driftPpm = 100;
        rig.latencySeconds = 1.9;
        const LevelReport calm = checkOn(rig);
        rig.onRecord = soundAt(0.12, std::vector<double>(2400, 2.0)); // A pop that clips.
        const LevelReport popped = checkOn(rig);
        QCOMPARE(textOf(popped.refusal) + textOf(popped.advice), "");
        VERIFY_NEAR(popped.riseDb.value_or(0), 12, 0.1);
        VERIFY_NEAR(popped.noiseDbfs, calm.noiseDbfs, 1);
        // A third of the white noise's power lies between 100 Hz and 8 kHz.
        VERIFY_NEAR(calm.noiseDbfs, -90 + 3 - 4.8, 1);

        rig.onRecord = {};
        rig.path = [](int /*output*/, int /*input*/, double /*rateHz*/) { return ImpulseResponse(); };
        VERIFY_CONTAINS(textOf(checkOn(rig).advice), "was not heard");
    }

    static void theDeviceIsUnplugged()
    {
        Simulation rig = quietRig();
        MeasureSettings settings = settingsFor(rig);
        settings.programme.channels = {1, 2};
        rig.unpluggedAtSeconds =
            15 + middleOfSweepSeconds(settings); // During the second loudspeaker's sweep.
        AudioSystem audio({rig});
        std::size_t kept = 0;
        double lastShare = -1;
        int idleBlocks = 0;
        const RunControl control{{}, [&](const Progress& progress) {
                                     idleBlocks = std::exchange(lastShare, progress.share) == progress.share
                                                      ? idleBlocks + 1
                                                      : 0;
                                 }};
        VERIFY_REFUSED(
            measure(audio, settings, control, [&](const auto& results) { kept += results.size(); }),
            "unplugged");
        QCOMPARE(kept, 1U);
        QVERIFY(idleBlocks > 0 && idleBlocks < 20); // A block is 0.1 s of the device's time.
    }

    static void aReferenceIsNotHeard()
    {
        Simulation rig = quietRig();
        rig.path = [](int /*output*/, int input, double rateHz) {
            return input == 0 ? noisyRoom(1, rateHz) : ImpulseResponse();
        };
        MeasureSettings settings = settingsFor(rig);
        settings.loopbackChannel = 2;
        const SweepResult result = measureOn(rig, settings);
        VERIFY_CONTAINS(warningsOf(result), "timing reference was not heard");
        QVERIFY(!result.referenceDelaySeconds);
        VERIFY_CONTAINS(warningsOf(measureOn(quietRig(), settings)), "hears a room");

        rig.path = [](int output, int /*input*/, double rateHz) {
            return output == 0 ? noisyRoom(1, rateHz) : ImpulseResponse();
        };
        settings.loopbackChannel.reset();
        settings.programme.referenceChannel = 2;
        VERIFY_CONTAINS(warningsOf(measureOn(rig, settings)), "timing reference was not heard");
    }
};

POLEWRIGHT_TEST(NamedFaultsTest)

} // namespace polewright::test

#include "named_faults_test.moc"
