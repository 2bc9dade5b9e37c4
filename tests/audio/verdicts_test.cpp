#include "core/design/preparation/preparation.h"
#include "core/io/measurement/measurement_file.h"
#include "core/io/reports/sweep_report.h"
#include "core/signal/curve.h"
#include "core/signal/numerics/fft.h"
#include "core/signal/time/resampler.h"
#include "core/signal/time/window.h"
#include "tests/support/rigs.h"

namespace polewright::test {
namespace {

/// A recording of our sweep file in a generated room.
struct HomeRecording {
    ImpulseResponse room;
    Programme programme;
    Signal sound;
    double sweepRms = 0;

    explicit HomeRecording(ImpulseResponse response, bool hasProbe = true) : room(std::move(response))
    {
        const Tracks tracks = makeProgramme({.wakeSeconds = 0, .hasProbe = hasProbe}, 48'000).tracks;
        programme = recognizeProgramme(tracks);
        sound = {convolve(tracks.at(1).samples, room.samples), 48'000};
        sweepRms = std::sqrt(meanSquare(cutFrames(sound.samples, frameAt(0), 240'000)));
        add(whiteNoise(sound.samples.size(), 77), -70);
    }

    [[nodiscard]] std::ptrdiff_t frameAt(double sweepSeconds) const
    {
        return std::llround(48'000 * (programme.passes.front().startSeconds + sweepSeconds));
    }

    void add(const std::vector<double>& noise, double levelDb, std::ptrdiff_t firstFrame = 0)
    {
        const double gain = sweepRms * dbToGain(levelDb) / std::sqrt(meanSquare(noise));
        std::ranges::transform(sound.samples, cutFrames(noise, -firstFrame, sound.samples.size()),
                               sound.samples.begin(),
                               [gain](double sample, double other) { return sample + gain * other; });
    }

    void addHum(double levelDb)
    {
        add(mapped(evenSteps(0, sound.durationSeconds(), sound.samples.size()),
                   [](double seconds) { return std::sin(100 * pi * seconds); }),
            levelDb);
    }

    void addCough(double levelDb, double sweepSeconds)
    {
        std::vector<double> cough =
            Cascade().highpass(250).highpass(250).lowpass(2000).filter(whiteNoise(12'000, 8));
        applyHannWindow(cough);
        add(cough, levelDb, frameAt(sweepSeconds));
    }

    /// It takes so much off the loudest moments, and lets go within half a second.
    void limit(double depthDb)
    {
        const double threshold = peakValue(sound.samples) * dbToGain(-depthDb);
        const std::vector<double> free = sound.samples;
        double reductionDb = 0;
        for (std::size_t i = 0; i + 48 <= free.size(); ++i) {
            // It looks a millisecond ahead, and so leaves no flat tops.
            const double wantedDb = gainToDb(peakValue(std::span(free).subspan(i, 48)) / threshold);
            reductionDb += wantedDb > reductionDb ? (wantedDb - reductionDb) / 24 : -reductionDb / 24'000;
            sound.samples[i] *= dbToGain(-reductionDb);
        }
    }

    [[nodiscard]] SweepResult analysed() const
    {
        return analyseSweeps(std::array{Recording{sound}}, programme).front();
    }
};

ImpulseResponse subwooferRoom()
{
    return {Cascade().lowpass(100).lowpass(100).peak(45, 8, 4).filter(noisyRoom(3).samples), 48'000};
}

} // namespace

class VerdictsTest : public QObject {
    Q_OBJECT

private slots:
    static void aLimiterShowsAgainstTheProbe()
    {
        for (const ImpulseResponse& room : {noisyRoom(2), subwooferRoom()}) {
            HomeRecording recording(room);
            QVERIFY(!recording.programme.probe.samples.empty());
            QCOMPARE(warningsOf(recording.analysed()), "");
            recording.limit(6);
            VERIFY_CONTAINS(warningsOf(recording.analysed()), "A limiter or an automatic gain control");
        }
    }

    static void anOlderSweepFileStillDeconvolves()
    {
        const HomeRecording recording(noisyRoom(2), false);
        QVERIFY(recording.programme.probe.samples.empty() && recording.programme.markSeconds.size() == 4);
        const SweepResult result = recording.analysed();
        QCOMPARE(warningsOf(result), "");
        VERIFY_AT_MOST(largestDifferenceDb(responseOf(result), recording.room, {30, 18'000}, 6), 0.05);
    }

    static void humIsNamedAndNotEqualized()
    {
        const ImpulseResponse room = Cascade().highpass(20).peak(300, 5, 1).impulseResponse();
        HomeRecording recording(room);
        recording.addHum(-3);
        const SweepResult result = recording.analysed();
        const std::vector<UnusableBand>& bands = result.measurement.take.unusableBands;
        QVERIFY(bands.size() == 1 && bands.front().band.contains(50) && bands.front().band.octaves() < 0.8);
        VERIFY_CONTAINS(QString::fromStdString(verdictText(result)), "Noise buries 4");
        VERIFY_CONTAINS(warningsOf(result), "too noisy at 4");

        const Scratch scratch;
        writeImpulseResponses(scratch.path("hum.wav"), {&result.measurement, 1});
        Measurement take = readMeasurement(scratch.path("hum.wav"));
        const auto gainDbAtHum = [](const Measurement& own) {
            const PreparedResponse prepared = prepare({&own, 1}, presetSettings("room"));
            return interpolateLog(prepared.grid.frequenciesHz, prepared.correction.levelsDb, 50.0);
        };
        const double cleanDb = gainDbAtHum(HomeRecording(room).analysed().measurement);
        VERIFY_NEAR(gainDbAtHum(take), cleanDb, 1);
        take.take.unusableBands.clear();
        QCOMPARE_LT(gainDbAtHum(take), cleanDb - 3);
    }

    static void aCoughCountsByWhatItDoesToTheResponse()
    {
        // The sweep is at 30 Hz, and then at 800.
        for (const auto& [seconds, isHarmful] : {std::pair(0.7, false), {2.85, true}}) {
            HomeRecording recording(noisyRoom(2));
            recording.addCough(8, seconds);
            const SweepResult result = recording.analysed();
            QCOMPARE(largestDifferenceDb(responseOf(result), recording.room, {40, 16'000}, 6) > 0.3,
                     isHarmful);
            QCOMPARE(warningsOf(result).contains("A sudden noise"), isHarmful);
            QCOMPARE(warningsOf(result).isEmpty(), !isHarmful);
        }
    }

    static void aSubwooferInANoisyRoomIsNoOtherSweep()
    {
        HomeRecording recording(subwooferRoom());
        recording.addHum(-20);
        recording.addCough(0, 3.5);
        recording.add(Cascade().lowpass(3000).filter(whiteNoise(recording.sound.samples.size(), 6)), -35);
        QCOMPARE_LT(recording.analysed().measurement.take.quality.usableBand.value_or(Band{0, 1e6}).highHz,
                    250);
    }

    static void whatACodecCutsIsNamedAndLeftOut()
    {
        HomeRecording recording(noisyRoom(2));
        recording.sound = resampled(resampled(recording.sound, 22'050), 48'000);
        const SweepResult result = recording.analysed();
        const double topHz = result.measurement.take.quality.usableBand.value_or(Band()).highHz;
        QVERIFY(topHz > 9000 && topHz < 10'700);
        VERIFY_AT_MOST(largestDifferenceDb(responseOf(result), recording.room, {40, topHz}, 6), 0.3);
        VERIFY_CONTAINS(QString::fromStdString(verdictText(result)), "Good.");
        VERIFY_CONTAINS(QString::fromStdString(verdictText(result)), "has cut off");
        QCOMPARE_LE(prepare({&result.measurement, 1}, presetSettings("exact")).grid.band.highHz, topHz + 1);
    }
};

POLEWRIGHT_TEST(VerdictsTest)

} // namespace polewright::test

#include "verdicts_test.moc"
