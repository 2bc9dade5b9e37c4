#include "audio/runs/analyser_run.h"
#include "audio/runs/calibration_run.h"
#include "audio/runs/demo_run.h"
#include "audio/runs/level_run.h"
#include "core/measure/demo_room.h"
#include "core/measure/sound_pressure.h"
#include "core/signal/analysis.h"
#include "core/signal/curve.h"
#include "core/signal/frequency/band_powers.h"
#include "core/signal/numerics/fft.h"
#include "tests/support/filters.h"
#include "tests/support/rigs.h"

#include <QDateTime>

namespace polewright::test {
namespace {

ImpulseResponse delayOf(double frames, double gain = 1)
{
    ImpulseResponse response{std::vector<double>(static_cast<std::size_t>(frames) + 200), 48'000};
    for (std::size_t i = 0; i < response.samples.size(); ++i) {
        const double x = static_cast<double>(i) - frames;
        if (std::abs(x) < 100)
            response.samples[i] =
                gain * (x == 0 ? 1 : std::sin(pi * x) / (pi * x)) * std::pow(std::cos(pi * x / 200), 2);
    }
    return response;
}

double levelAtDb(const Measurement& measurement, double frequencyHz)
{
    const Spectrum spectrum = analyse(std::span(&measurement, 1), {.smoothing = Stepwise::constant(6)});
    return interpolateLog(spectrum.frequenciesHz, spectrum.levelsDb(), frequencyHz);
}

} // namespace

class MeasureTest : public QObject {
    Q_OBJECT

private slots:
    static void severalLoudspeakersAreMeasuredAtSeveralMicrophones()
    {
        const auto path = [](int output, int input, double rateHz) {
            return noisyRoom(10 * output + input, rateHz);
        };
        AudioSystem audio({{.name = "rig", .outputChannels = 3, .inputChannels = 3, .path = path}});
        MeasureSettings settings{.outputDevice = "rig",
                                 .inputDevice = "rig",
                                 .programme = {.channels = {3, 1}},
                                 .inputChannels = {2, 3},
                                 .sampleRateHz = 44'100,
                                 .notes = "sofa"};
        const std::vector<SweepResult> results = measure(audio, settings);
        QCOMPARE(results.size(), 4U);
        for (const SweepResult& result : results) {
            const TakeInfo& take = result.measurement.take;
            VERIFY_AT_MOST(largestDifferenceDb(responseOf(result),
                                               path(take.outputChannel - 1, take.inputChannel - 1, 44'100),
                                               {30, 18'000}, 12),
                           0.02);
            QVERIFY(result.measurement.isSimulated && take.warnings.empty());
        }
        const TakeInfo& take = results[1].measurement.take;
        QCOMPARE(std::tuple(take.outputChannel, take.inputChannel, take.inputDevice, take.notes),
                 std::tuple(3, 3, "Simulated: rig", "sofa"));
        QCOMPARE(take.levelDbfs, -20.0);
        VERIFY_NEAR(
            static_cast<double>(
                QDateTime::fromString(take.date.c_str(), Qt::ISODate).secsTo(QDateTime::currentDateTime())),
            0, 1800);
        settings.programme.channels = {4};
        VERIFY_REFUSED(measure(audio, settings), "no output channel 4");
    }

    static void theDemoRoomMeasuresAsItIsComputed()
    {
        const Measurement measured = measureDemoRoom(2, 3);
        QVERIFY(measured.isSimulated && measured.take.warnings.empty());
        VERIFY_AT_MOST(largestDifferenceDb(*measured.impulseResponse(),
                                           demo_room::impulseResponse(1, 2, 48'000), {40, 18'000}, 6),
                       0.15);
        QVERIFY(largestDifferenceDb(*measured.impulseResponse(), demo_room::impulseResponse(1, 0, 48'000),
                                    {40, 18'000}, 6) > 2);
    }

    static void aLoopbackGivesTheDelay()
    {
        Simulation rig = quietRig();
        // As through a receiver, which the cable does not pass.
        rig.path = [](int output, int input, double /*rateHz*/) {
            return output != input ? ImpulseResponse() : delayOf(input == 0 ? 30'100.37 : 100);
        };
        rig.latencySeconds = 0.31;
        MeasureSettings settings = settingsFor(rig);
        settings.programme.referenceChannel = 2;
        settings.loopbackChannel = 2;
        const SweepResult result = measureOn(rig, settings);
        QCOMPARE(warningsOf(result), "");
        VERIFY_NEAR(48'000 * result.referenceDelaySeconds.value_or(0), 30'000.37, 0.02);
        const Spectrum spectrum = analyse(std::span(&result.measurement, 1), {});
        const std::size_t bin = spectrum.values.size() / 3;
        VERIFY_NEAR(std::arg(spectrum.values[bin] *
                             std::polar(1.0, toAngleRad(spectrum.frequenciesHz[bin], 48'000) * 30'000.37)),
                    0, 0.02);
    }

    static void anAcousticReferenceGivesTheDelayBetweenLoudspeakers()
    {
        Simulation rig = quietRig();
        rig.isTwoDevices = true;
        rig.path = [](int output, int /*input*/, double /*rateHz*/) {
            ImpulseResponse response = delayOf(output == 0 ? 6500 : 500.6, 0.5);
            response.samples.resize(8000);
            response.samples[6700] +=
                output == 0 ? 0.7 : 0; // A reflection that is stronger than the direct sound.
            return response;
        };
        MeasureSettings settings = settingsFor(rig);
        settings.programme.channels = {2};
        settings.programme.referenceChannel = 1;
        for (const double latencySeconds : {0.05, 0.8}) {
            rig.latencySeconds = latencySeconds;
            rig.driftPpm = 200 * latencySeconds - 80;
            const SweepResult result = measureOn(rig, settings);
            QCOMPARE(result.measurement.take.timing, TimingReference::Acoustic);
            VERIFY_NEAR(48'000 * result.referenceDelaySeconds.value_or(0), 500.6 - 6500, 0.05);
        }
    }

    static void harmonicsReadAsTheyAre()
    {
        // A sine of amplitude A through x + a x^2 + b x^3 has harmonics of a A / 2 and b A^2 / 4.
        Simulation rig = quietRig();
        rig.path = [](int /*output*/, int /*input*/, double /*rateHz*/) {
            return Cascade().highpass(20).impulseResponse();
        };
        rig.squareGain = 0.2;
        rig.cubeGain = 1.2;
        rig.driftPpm = 100;
        MeasureSettings settings = settingsFor(rig);
        settings.programme.sweep.levelDbfs = -20;
        const SweepResult result = measureOn(rig, settings);
        QCOMPARE(warningsOf(result), "");
        std::size_t checked = 0;
        for (const DistortionPoint& point : result.measurement.take.quality.distortion) {
            if (!Band{50, 6000}.contains(point.frequencyHz))
                continue;
            ++checked;
            VERIFY_NEAR(point.harmonics.at(0), 0.01, 0.001);
            VERIFY_NEAR(point.harmonics.at(1), 0.003, 0.0003);
            VERIFY_NEAR(point.total, std::hypot(0.01, 0.003), 0.001);
            QVERIFY(point.harmonics.size() < 4 || point.harmonics[2] + point.harmonics[3] < 0.001);
        }
        QVERIFY(checked > 80);
    }

    static void theNoiseFloorIsThatOfTheRoom()
    {
        Simulation rig = quietRig();
        rig.path = [](int /*output*/, int /*input*/, double /*rateHz*/) {
            return Cascade().highpass(80).highpass(80).lowpass(4000).lowpass(4000).impulseResponse();
        };
        rig.noiseRms = dbToGain(-70);
        const SweepQuality quality = measureOn(rig).measurement.take.quality;
        int checked = 0;
        for (const BandNoise& band : quality.bands) {
            if (!Band{300, 1300}.contains(band.centreHz))
                continue;
            ++checked;
            const double noisePower = dbToPower(-70) * band.centreHz * std::numbers::ln2 / 3 / 24'000;
            const double sweepEnergy = dbToPower(-26) / 2 * 5 / (3 * std::log2(2200));
            VERIFY_NEAR(band.noiseDbfs, powerToDb(2 * noisePower), 0.8);
            VERIFY_NEAR(band.snrDb, powerToDb(sweepEnergy / (noisePower * 0.5)), 0.8);
        }
        QCOMPARE(checked, 7);
        const Band usable = quality.usableBand.value_or(Band());
        VERIFY_NEAR(usable.lowHz, 95, 15);
        VERIFY_NEAR(usable.highHz, 5000, 700);
    }

    static void aLoudspeakerGetsOnlyItsOwnBandAndNothingLouder()
    {
        for (const Band band : {Band{10, 300}, Band{1500, 21'000}}) {
            std::array<std::vector<double>, 2> played;
            Simulation rig = quietRig();
            rig.onPlay = [&](std::vector<double>& block, int channel, double /*seconds*/) {
                played.at(channel).insert(played.at(channel).end(), block.begin(), block.end());
            };
            AudioSystem audio({rig});
            MeasureSettings settings = settingsFor(rig);
            settings.programme.sweep.band = band;
            checkLevels(audio, settings);
            VERIFY_AT_MOST(peakValue(std::span(played[0]).first(48'000)), dbToGain(-26 - 30));
            measure(audio, settings);
            analysePinkNoise(audio, settings, 1);
            QCOMPARE(peakValue(played[1]), 0.0);
            VERIFY_AT_MOST(peakValue(played[0]), dbToGain(-26) * (1 + 1e-6));
            for (const auto& [centreHz, meanSquares] :
                 thirdOctavePowers({played[0], 48'000}, {20, 20'000}, 0.05).bands) {
                if (centreHz < band.lowHz / 2 || centreHz > 3 * band.highHz)
                    VERIFY_AT_MOST(peakValue(meanSquares), dbToPower(-26 - 45));
            }
        }
    }

    static void stoppingFadesTheOutputAtOnce()
    {
        std::vector<double> played;
        const Cancellation cancellation;
        Simulation rig = quietRig();
        rig.onPlay = [&](std::vector<double>& block, int channel, double seconds) {
            if (channel == 0 && cancellation.isRequested())
                played.insert(played.end(), block.begin(), block.end());
            if (channel == 1 && seconds > 8)
                cancellation.request();
        };
        AudioSystem audio({rig});
        QVERIFY_THROWS_EXCEPTION(Cancelled, measure(audio, settingsFor(rig), {cancellation}));
        QVERIFY(peakValue(std::span(played).first(100)) > 0.03);
        VERIFY_AT_MOST(peakValue(std::span(played).subspan(400, 81)), 0.01);
        QCOMPARE(peakValue(std::span(played).subspan(481)), 0.0);
    }

    static void aFilePlayedElsewhereIsRecordedLive()
    {
        Simulation rig = quietRig();
        const auto [programme, tracks] =
            makeProgramme({.sweep = {.durationSeconds = 2}, .channels = {1, 2}}, 48'000);
        const auto left = soundAt(7.3, convolve(tracks.at(1).samples, noisyRoom(1).samples));
        const auto right = soundAt(7.3, convolve(tracks.at(2).samples, noisyRoom(2).samples));
        rig.onRecord = [=](std::vector<double>& block, int channel, double seconds) {
            left(block, channel, seconds);
            right(block, channel, seconds);
        };
        AudioSystem audio({rig});
        const std::vector<SweepResult> results =
            measurePlayedElsewhere(audio, settingsFor(rig), recognizeProgramme(tracks));
        QCOMPARE(results.size(), 2U);
        for (const unsigned i : {0U, 1U}) {
            QCOMPARE(warningsOf(results[i]), "");
            VERIFY_AT_MOST(largestDifferenceDb(responseOf(results[i]), noisyRoom(i + 1), {40, 18'000}, 12),
                           0.1);
        }
    }

    static void aCalibratorGivesSoundPressureLevels()
    {
        // This microphone records 1 Pa as 0.05.
        for (const double calibratorDbSpl : {94.0, 104.0, 114.0}) {
            Simulation rig = quietRig();
            const double amplitude = 0.05 * std::numbers::sqrt2 * 20e-6 * dbToGain(calibratorDbSpl);
            rig.onRecord = soundAt(0, sineOf(1003, amplitude, 4).samples);
            AudioSystem audio({rig});
            VERIFY_NEAR(measureSensitivityDbfs(audio, settingsFor(rig), calibratorDbSpl),
                        gainToDb(0.05 * 1.0024 * std::numbers::sqrt2), 0.005);
        }
        VERIFY_NEAR(toPascals(94), 1.002, 0.0005);
        VERIFY_NEAR(sensitivityDbfsFromVolts(50, 0.5), -19.979, 0.001);

        Simulation rig = quietRig();
        rig.path = [](int /*output*/, int /*input*/, double /*rateHz*/) { return delayOf(100, 0.5); };
        AudioSystem audio({rig});
        MeasureSettings settings = settingsFor(rig);
        VERIFY_REFUSED(measureSensitivityDbfs(audio, settings, 94), "No steady tone");
        QVERIFY(!measureOn(rig, settings).measurement.take.splOffsetDb);
        settings.calibrations = {{.sensitivityDbfs = -20}};
        // A sweep of -26 dBFS comes back 6 dB lower, and so 12 dB below the calibrator.
        VERIFY_NEAR(levelAtDb(measureOn(rig, settings).measurement, 1000), 94 - 12.02, 0.02);
    }

    static void theCardIsTakenOut()
    {
        const Cascade card = Cascade().highpass(25).lowpass(16'000);
        const Cascade loudspeaker = Cascade().peak(300, 5, 1);
        Simulation rig = quietRig();
        rig.path = [&](int /*output*/, int /*input*/, double /*rateHz*/) { return card.impulseResponse(); };
        AudioSystem cable({rig});
        MeasureSettings settings = settingsFor(rig);
        settings.calibrations = {{.card = Calibration{"card", measureCard(cable, settings)}}};
        rig.path = [&](int /*output*/, int /*input*/, double /*rateHz*/) {
            return Signal{loudspeaker.filter(card.impulseResponse().samples), 48'000};
        };
        VERIFY_AT_MOST(largestDifferenceDb(responseOf(measureOn(rig, settings)),
                                           loudspeaker.impulseResponse(), {30, 18'000}, 12),
                       0.1);
        AudioSystem room({rig});
        VERIFY_REFUSED(measureCard(room, settings), "with a cable");
    }

    static void theAnalyserAveragesAMovingMicrophoneByPower()
    {
        const Cascade loudspeaker = Cascade().peak(200, 8, 1).peak(5000, -6, 1);
        Simulation rig = quietRig();
        rig.path = [&](int /*output*/, int /*input*/, double /*rateHz*/) {
            return loudspeaker.impulseResponse();
        };
        // A quarter of the time at three times the power.
        rig.onRecord = [](std::vector<double>& block, int /*channel*/, double seconds) {
            for (double& sample : block)
                sample *= seconds > 10 && seconds < 15 ? std::numbers::sqrt3 : 1;
        };
        AudioSystem audio({rig});
        double loudestDb = -100;
        const Measurement average =
            analysePinkNoise(audio, settingsFor(rig), 20.5, {}, [&](const AnalyserView& view) {
                loudestDb = std::max(loudestDb, levelAtDb(view.recent, 1000));
                return true;
            });
        QVERIFY(average.take.warnings.empty());
        for (const double hz : {40.0, 200.0, 1000.0, 5000.0, 18'000.0})
            VERIFY_NEAR(levelAtDb(average, hz), gainToDb(loudspeaker.at(hz)) + powerToDb(1.5), 0.15);
        VERIFY_NEAR(loudestDb, gainToDb(loudspeaker.at(1000)) + powerToDb(3), 0.5);

        rig.noiseRms = 0.05;
        AudioSystem noisy({rig});
        VERIFY_CONTAINS(analysePinkNoise(noisy, settingsFor(rig), 2).take.warnings.at(0).c_str(),
                        "less than 15 dB");
    }
};

POLEWRIGHT_TEST(MeasureTest)

} // namespace polewright::test

#include "measure_test.moc"
