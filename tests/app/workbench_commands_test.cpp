#include "core/io/filter_file.h"
#include "core/io/measurement/measurement_file.h"
#include "core/signal/curve.h"
#include "core/signal/time/resampler.h"
#include "core/signal/time/window.h"
#include "tests/app/program.h"

#include <QJsonArray>
#include <QJsonObject>

namespace polewright::test {
namespace {

/// Each power has a filter of its own, and nothing folds back, since the powers are taken at a higher rate.
Signal throughDistortingLoudspeaker(const Signal& sound)
{
    const Cascade cone = Cascade().highpass(70).peak(900, 4, 2).lowpass(14'000);
    const std::array branches{Cascade{.gain = 0.5}, Cascade{.gain = 0.06}.peak(200, 8, 1),
                              Cascade{.gain = -0.15}.peak(4000, -6, 1)};
    const Signal fast = resampled(sound, 192'000);
    Signal heard{std::vector<double>(sound.samples.size() + 500), 48'000};
    for (int order = 1; order <= 3; ++order) {
        const Signal power = resampled(
            {mapped(fast.samples, [=](double sample) { return std::pow(sample, order); }), 192'000}, 48'000);
        const std::vector<double> part =
            cutFrames(cone.filter(branches.at(order - 1).filter(power.samples)), -300, heard.samples.size());
        std::ranges::transform(heard.samples, part, heard.samples.begin(), std::plus{});
    }
    return heard;
}

double toneLevelDb(const Signal& sound, double hz)
{
    Signal steady{cutFrames(sound.samples, 12'000, 24'000), 48'000};
    applyHannWindow(steady.samples);
    return gainToDb(fourierAt(steady, hz));
}

/// An impulse after 1 ms, and an echo 10 ms later.
void writeEchoingTake(const std::filesystem::path& path, double gain = 1)
{
    Measurement take{.data = ImpulseResponse{std::vector<double>(9600), 48'000},
                     .take = {.date = "2026-05-04T10:00:00Z", .timing = TimingReference::Loopback}};
    std::get<Signal>(take.data).samples[48] = gain;
    std::get<Signal>(take.data).samples[48 + 480] = gain / 2;
    writeImpulseResponses(path, {&take, 1});
}

std::vector<double> valuesIn(const QJsonValue& list)
{
    return mapped(list.toArray(), [](const QJsonValue& value) { return value.toDouble(); });
}

double rippleDbOf(const QJsonValue& curve)
{
    const std::vector<double> levelsDb =
        interpolateLog(valuesIn(curve["x"]), valuesIn(curve["y"]), logGridHz({300, 2000}, 48));
    return std::ranges::max(levelsDb) - std::ranges::min(levelsDb);
}

} // namespace

class WorkbenchCommandsTest : public QObject {
    Q_OBJECT

private slots:
    static void aHammersteinModelDistortsLikeItsLoudspeaker()
    {
        const Scratch scratch;
        VERIFY_SUCCEEDS(runCli(scratch, "sweep --level -6 --wake 0 --out sweep.wav"));
        writeImpulseResponse(scratch.path("heard.wav"),
                             throughDistortingLoudspeaker(readSound(scratch.path("sweep.wav"))));
        VERIFY_SUCCEEDS(runCli(scratch, "model heard.wav --sweep sweep.wav --order 3 --out model.json"));
        double worstDb = 0;
        // Two tones, quieter than the sweep, whose sums and differences it has never heard.
        for (const double hz : {62.0, 310.0, 1170.0, 4500.0}) {
            const double otherHz = 1.37 * hz;
            const Signal tones{mapped(evenSteps(0, 47'999, 48'000),
                                      [&](double n) {
                                          return 0.2 * std::sin(toAngleRad(hz, 48'000) * n) +
                                                 0.15 * std::sin(toAngleRad(otherHz, 48'000) * n);
                                      }),
                               48'000};
            writeImpulseResponse(scratch.path("tones.wav"), tones);
            const Finished applied = runCli(scratch, "apply model.json tones.wav out.wav --json");
            VERIFY_SUCCEEDS(applied);
            const Signal modelled = readSound(scratch.path("out.wav"));
            QCOMPARE(modelled.samples.size(), tones.samples.size());
            const Signal heard = throughDistortingLoudspeaker(tones);
            for (const double productHz :
                 {hz, 2 * hz, 3 * hz, 2 * otherHz, 3 * otherHz, hz + otherHz, 2 * otherHz - hz})
                worstDb = std::max(worstDb, std::abs(toneLevelDb(modelled, productHz) -
                                                     applied.json()["preamp_db"].toDouble() -
                                                     toneLevelDb(heard, productHz)));
        }
        qInfo("%.3f dB", worstDb);
        VERIFY_AT_MOST(worstDb, 1);

        writeImpulseResponse(
            scratch.path("loud.wav"),
            {mapped(whiteNoise(9000, 1), [](double own) { return std::clamp(own, -0.9, 0.9); }), 44'100});
        VERIFY_CONTAINS(runCli(scratch, "apply model.json loud.wav out.wav").errors,
                        "does not grow beyond that");
        VERIFY_CONTAINS(runCli(scratch, "export model.json --format fir-wav --out linear.wav").errors,
                        "takes its linear part");
        VERIFY_CONTAINS(runCli(scratch, "model out.wav --order 3 --out m.json").errors, "holds no harmonics");
    }

    static void everyViewObeysAGateUnderEitherName()
    {
        const Scratch scratch;
        writeEchoingTake(scratch.path("echo.wav"));
        VERIFY_SUCCEEDS(runCli(scratch, "edit echo.wav --window 5 --out gated.wav"));
        std::filesystem::create_directory(scratch.path("own"));
        std::filesystem::copy(scratch.path("gated.wav"), scratch.path("own/echo.wav"));
        for (const QString view :
             {"level", "phase", "group-delay", "step", "energy-time", "waterfall", "spectrogram"}) {
            const auto shown = [&](const QString& input) {
                return runCli(scratch, "analyze --json --span 20 --show " + view + ' ' + input).json();
            };
            const QJsonDocument gated = shown("echo.wav --window 5");
            QVERIFY2(gated == shown("echo.wav --gate 5") && gated == shown("own/echo.wav"), qPrintable(view));
            QVERIFY2(gated["curves"] != shown("echo.wav")["curves"] ||
                         gated["map"] != shown("echo.wav")["map"],
                     qPrintable(view));
            VERIFY_CONTAINS(gated["note"].toString(), "gated to 5 ms");
        }
        QCOMPARE(runCli(scratch, "response echo.wav --gate 5").output,
                 runCli(scratch, "response gated.wav").output);
        // A flag stands over the file's own gate.
        QCOMPARE(runCli(scratch, "response gated.wav --window 50").output,
                 runCli(scratch, "response echo.wav --window 50").output);
        VERIFY_SUCCEEDS(runCli(scratch, "design gated.wav --sections 4 --out own.json"));
        VERIFY_SUCCEEDS(runCli(scratch, "design echo.wav --window 5 --sections 4 --out flag.json"));
        QVERIFY(readFilterFile(scratch.path("own.json")).front().filter ==
                readFilterFile(scratch.path("flag.json")).front().filter);

        // A decay that the gate has cut off is withheld, and not taken for a short one.
        writeImpulseResponse(scratch.path("room.wav"), noisyRoom(1));
        const auto reverberations = [&](const QString& flags) {
            return runCli(scratch, "analyze room.wav --json --show reverberation" + flags)
                .json()["curves"][1]["y"]
                .toArray()
                .size();
        };
        QVERIFY(reverberations("") > 3 && reverberations(" --window 20") == 0);
    }

    static void aProjectKeepsRecipesGatesAndLooks()
    {
        const Scratch scratch;
        writeEchoingTake(scratch.path("a.wav"));
        writeEchoingTake(scratch.path("b.wav"), 0.5);
        for (const char* line :
             {"project --speaker Left a.wav --speaker Right b.wav --no-design --out p.pwproj",
              "calc sum Left Right --project p.pwproj --name Both",
              "edit p.pwproj --measurement Both --offset -3 --colour teal --notes summed"})
            VERIFY_SUCCEEDS(runCli(scratch, line));
        const auto overlaid = [&] {
            return runCli(scratch, "overlay p.pwproj --json --smoothing 48").json()["curves"][0];
        };
        QCOMPARE(overlaid()["name"].toString(), "Both (−3.0 dB)");
        QCOMPARE_GT(rippleDbOf(overlaid()), 8);
        for (const QString source : {"1", "2"})
            VERIFY_SUCCEEDS(runCli(scratch, "edit p.pwproj --gate 5 --measurement " + source));
        VERIFY_AT_MOST(rippleDbOf(overlaid()), 0.01);
        VERIFY_NEAR(runCli(scratch, "overlay p.pwproj --json --cursors 500:1000")
                        .json()["curves"][0]["first"]
                        .toDouble(),
                    gainToDb(1.5) - 3, 0.01);

        const QString info = runCli(scratch, "info p.pwproj").output;
        for (const char* part :
             {"Date: 2026-05-04", "Notes: summed", "Recipe: Left + Right", "gated to 5 ms"})
            VERIFY_CONTAINS(info, part);
        VERIFY_SUCCEEDS(runCli(scratch, "design p.pwproj --measurement Both --sections 4 --out eq.json"));
        VERIFY_SUCCEEDS(runCli(scratch, "project p.pwproj --no-design --replace --out p.pwproj"));

        const QByteArray before = scratch.read("p.pwproj");
        VERIFY_CONTAINS(runCli(scratch, "edit p.pwproj --measurement 2 --remove").errors,
                        "is a source of: Both");
        QCOMPARE(scratch.read("p.pwproj"), before);
        VERIFY_SUCCEEDS(runCli(scratch, "edit p.pwproj --measurement 2 --remove --force"));
        VERIFY_AT_MOST(rippleDbOf(overlaid()), 0.01);
    }

    static void anOverlaySaysWhatWasDoneToEachCurve()
    {
        const Scratch scratch;
        writeEchoingTake(scratch.path("a.wav"));
        VERIFY_SUCCEEDS(runCli(scratch, "calc adjust a.wav --gain -6 --delay 3 --out b.wav"));
        VERIFY_SUCCEEDS(runCli(scratch, "edit a.wav --window 5 --out c.wav"));
        const QJsonDocument levels =
            runCli(scratch, "overlay a.wav b.wav c.wav --match-levels --smoothing 3 --json").json();
        QCOMPARE(levels["note"].toString(), "smoothed to 1/3 octave; level-matched");
        QCOMPARE(levels["curves"][1]["name"].toString(), "b.wav (+6.0 dB)");
        VERIFY_CONTAINS(levels["curves"][2]["name"].toString(), "gated to 5 ms");

        const auto peakMs = [&](const QString& flags) {
            const QJsonValue curve =
                runCli(scratch, "overlay a.wav b.wav --show impulse --json" + flags).json()["curves"][1];
            return curve["x"][static_cast<int>(peakFrame(valuesIn(curve["y"])))].toDouble();
        };
        VERIFY_NEAR(peakMs(""), 3, 1e-6);
        VERIFY_NEAR(peakMs(" --align-arrivals"), 0, 1e-6);

        writeImpulseResponse(scratch.path("room.wav"), noisyRoom(1));
        const QJsonDocument designed =
            runCli(scratch,
                   "overlay room.wav --predictions --targets --smoothing 3 --json --cursors 500:2000")
                .json();
        QCOMPARE(designed["curves"].toArray().size(), 3);
        VERIFY_NEAR(designed["curves"][1]["first"].toDouble(), designed["curves"][2]["first"].toDouble(), 1);
        for (const QString view : {"waterfall", "spectrogram", "reverberation", "modes", "excess-phase"})
            QCOMPARE_GE(runCli(scratch, "overlay room.wav a.wav --json --show " + view)
                            .json()["curves"]
                            .toArray()
                            .size(),
                        2);
    }

    static void theDemoJigGivesItsDriversFigures()
    {
        const Scratch scratch;
        for (const QString input : {"2", "3"})
            VERIFY_SUCCEEDS(runCli(scratch, "impedance --output demo-jig --input demo-jig --resistor 100 "
                                            "--length 2 --wake 0 --driver-channel " +
                                                input + " --out " + input + ".zma"));
        const QJsonDocument driver =
            runCli(scratch, "thiele-small 2.zma 3.zma --added-mass 15 --diameter 13 --json").json();
        VERIFY_NEAR(driver["fs_hz"].toDouble(), std::sqrt(1000 / 0.017) / (2 * pi), 0.1);
        VERIFY_NEAR(driver["mms_grams"].toDouble(), 17, 0.1);
        QCOMPARE(runCli(scratch, "info 2.zma --json").json()["files"][0]["type"].toString(), "impedance");
        VERIFY_CONTAINS(runCli(scratch, "design 2.zma --out eq.json").errors, "holds an impedance");
    }
};

POLEWRIGHT_TEST(WorkbenchCommandsTest)

} // namespace polewright::test

#include "workbench_commands_test.moc"
