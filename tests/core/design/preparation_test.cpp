#include "core/design/assessment/error_figures.h"
#include "core/signal/curve.h"
#include "tests/core/design/prepared_with.h"

namespace polewright::test {
namespace {

double valueAt(const PreparedResponse& prepared, const std::vector<double>& curve, double frequencyHz)
{
    return interpolateLog(prepared.grid.frequenciesHz, curve, frequencyHz);
}

} // namespace

class PreparationTest : public QObject {
    Q_OBJECT

private slots:
    static void targetsHaveTheirShapes()
    {
        const auto targetDb = [](const Target& target, double hz) {
            DesignSettings settings = presetSettings("exact");
            settings.target = target;
            const auto prepared =
                prepare(std::array{Measurement{"flat", tableOf([](double) { return 80; })}}, settings);
            return valueAt(prepared, prepared.target.levelsDb, hz) -
                   valueAt(prepared, prepared.target.levelsDb, 640);
        };
        VERIFY_NEAR(targetDb({.highpassHz = 40}, 40), -3.0103, 1e-3);
        VERIFY_NEAR(targetDb({.highpassHz = 40}, 10), -48.165, 1e-3);
        VERIFY_NEAR(targetDb({.lowpassHz = 5120}, 10'240), -24.099, 1e-3);
        VERIFY_NEAR(targetDb({.shape = TargetShape::Tilt, .tiltDbPerOctave = -0.5}, 10'240), -2, 1e-9);
        const Target curve{.shape = TargetShape::Curve, .curveHz = {40, 640}, .curveDb = {8, 0}};
        VERIFY_NEAR(targetDb(curve, 160), 4, 1e-9);
        VERIFY_NEAR(targetDb(curve, 20), 8, 1e-9);
        const Target shelf{.shape = TargetShape::Shelf, .shelfDb = 6, .shelfHz = 80};
        VERIFY_NEAR(targetDb(shelf, 80), 3, 0.01);
        VERIFY_NEAR(targetDb(shelf, 10), 6, 0.01);
        VERIFY_NEAR(targetDb({.shape = TargetShape::House}, 10'240), -2.36, 0.02);
    }

    static void everyTargetReadsBackWhatItPrints()
    {
        for (const char* text :
             {"natural", "flat", "tilt:-0.8", "shelf:5:80", "house", "ear", "points:50:4:200:0"})
            QCOMPARE(formatTarget(settingsWith({{"target", text}}).target), text);
        for (const char* text :
             {"flat:1", "tilt:x", "points", "points:200:0:50:4", "points:50", "shelf:1:2:3"})
            QVERIFY2(!errorOf([&] { settingsWith({{"target", text}}); }).isEmpty(), text);
    }

    static void theNaturalTargetKeepsAGentleSlopeOnly()
    {
        for (const auto& [measured, kept] :
             {std::pair(-1.0, -1.0), std::pair(-3.0, -1.5), std::pair(1.0, 0.0)}) {
            const auto prepared =
                preparedWith(tableOf([slope = measured](double hz) { return slope * std::log2(hz); }),
                             {{"band", "20:20000"}}, "room");
            VERIFY_NEAR(valueAt(prepared, prepared.target.levelsDb, 10'240) -
                            valueAt(prepared, prepared.target.levelsDb, 5120),
                        kept, 0.01);
        }
    }

    static void exactHoldsTheCorrectionOutsideTheBandAndRoomFadesIt()
    {
        const Spectrum slope = tableOf([](double hz) { return 75 + 2 * std::log2(hz / 640); });
        const auto exact = preparedWith(slope, {{"band", "160:2560"}});
        VERIFY_NEAR(valueAt(exact, exact.correction.levelsDb, 640), 0, 0.01);
        VERIFY_NEAR(valueAt(exact, exact.correction.levelsDb, 5), 4, 0.01);
        VERIFY_NEAR(valueAt(exact, exact.correction.levelsDb, 24'000), -4, 0.01);
        const auto room = preparedWith(slope, {{"band", "160:2560"}}, "room");
        VERIFY_NEAR(valueAt(room, room.correction.levelsDb, 160), 4, 0.05);
        QCOMPARE(valueAt(room, room.correction.levelsDb, 100), 0.0);
    }

    static void theRoomPresetStaysWithinTheLoudspeakersRange()
    {
        const auto small = preparedWith(Cascade().highpass(150).highpass(150).impulseResponse(), {}, "room");
        VERIFY_NEAR(small.grid.band.lowHz, 187, 8); // Where two such sections are 3 dB down.
        QCOMPARE(small.grid.band.highHz, 20'000.0);
        const auto subwoofer = preparedWith(Cascade().lowpass(90).lowpass(90).impulseResponse(), {}, "room");
        VERIFY_NEAR(subwoofer.grid.band.highHz, 72, 10);
    }

    static void dipsAreLimitedBeforeSmoothing()
    {
        const Spectrum notched =
            tableOf([](double hz) { return std::abs(std::log2(hz / 320)) <= 0.1 ? -30 : 0; });
        const auto prepared = preparedWith(notched, {{"smoothing", "48"}, {"dip-limit", "6"}});
        VERIFY_NEAR(valueAt(prepared, prepared.correction.levelsDb, 320), 6 - 10 * std::log10(0.8), 0.05);
        VERIFY_NEAR(valueAt(prepared, prepared.measured.levelsDb, 320), -30, 0.01);
    }

    static void theErrorFiguresMatchTheirClosedForms()
    {
        // A gain of 1.1 on a flat response is 0.1 from the target, but has no dB error about its median.
        const ErrorFigures louder =
            errorFigures(preparedWith(ImpulseResponse{{3}, 48'000}, {}), {48'000, {1.1}, {}});
        VERIFY_NEAR(louder.rootMeanSquare, 0.1, 1e-9);
        VERIFY_NEAR(louder.meanAbsoluteDb, 0, 1e-9);
        // The mean of |sin| is 2 / pi.
        const auto wavy =
            preparedWith(tableOf([](double hz) { return 3 * std::sin(pi * std::log2(hz / 10)); }),
                         {{"smoothing", "off"}, {"band", "20:20480"}});
        VERIFY_NEAR(errorFiguresWithoutEqualizer(wavy).meanAbsoluteDb, 6 / pi, 0.002);
        // An inverted wire has the right level and the wrong phase.
        VERIFY_NEAR(
            errorFigures(preparedWith(ImpulseResponse{{1}, 48'000}, {}), {48'000, {-1}, {}}).rootMeanSquare,
            2, 1e-9);
    }

    static void bandsAreCheckedAgainstTheMeasurement()
    {
        const Spectrum bass = spectrumFromPowers({20, 100, 200}, std::array{1.0, 2.0, 1.0});
        const auto prepared = preparedWith(bass, {{"band", "30:16000"}});
        QCOMPARE(prepared.grid.sampleRateHz, 48'000.0);
        QCOMPARE(prepared.grid.band.highHz, 200.0);
        QCOMPARE(prepared.warnings.size(), 1U);
        VERIFY_REFUSED(preparedWith(bass, {{"band", "1000:2000"}}), "covers 20 to 200 Hz");
        VERIFY_REFUSED(preparedWith(noisyRoom(1, 44'100), {{"band", "20:23000"}}), "Nyquist");
        VERIFY_REFUSED(preparedWith(bass, {{"band-sections", "3:4"}}), "add up to 7");
        VERIFY_REFUSED(preparedWith(bass, {{"splits", "50"}, {"band-lambdas", "0.9:0.8:0.7"}}),
                       "number of bands");
        VERIFY_REFUSED(preparedWith(bass, {{"highpass", "100"}, {"lowpass", "50"}}), "not below");
    }

    static void aPassbandConfinesTheBandAndTheLevel()
    {
        // Level at 80 dB up to 1 kHz, and at 70 dB above.
        const std::array step{Measurement{"step", tableOf([](double hz) { return hz < 1000 ? 80 : 70; })}};
        const auto within = [&](Band passband, const Options& options) {
            const PreparedResponse measured =
                measuredResponseOf(step, settingsWith(options), passband, 48'000);
            return aimedAt(measured, sharedAimsOf(std::array{&measured}).front());
        };
        const PreparedResponse treble = within({2000, allFrequencies.highHz}, {});
        QVERIFY(treble.grid.band == Band(2000, 20'000) && treble.target.aim.levelBand == treble.grid.band);
        VERIFY_NEAR(valueAt(treble, treble.target.levelsDb, 5000), 70, 1e-6);
        VERIFY_NEAR(peakValue(treble.correction.levelsDb), 0, 1e-6);
        QVERIFY(within({0, 500}, {{"band", "40:16000"}}).grid.band == Band(40, 500));
        VERIFY_REFUSED(within({2000, 20'000}, {{"band", "40:1000"}}), "crossover leaves");
    }

    static void everyOptionReadsBackWhatItPrints()
    {
        for (const Preset& preset : presets()) {
            DesignSettings settings = presetSettings(preset.name);
            for (const DesignOption& option : designOptions()) {
                option.parse(settings, option.format(settings));
                QVERIFY2(settings == presetSettings(preset.name), option.name);
                QVERIFY2(!errorOf([&] { option.parse(settings, "nonsense"); }).isEmpty(), option.name);
            }
        }
    }
};

POLEWRIGHT_TEST(PreparationTest)

} // namespace polewright::test

#include "preparation_test.moc"
