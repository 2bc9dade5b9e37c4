#include "core/measure/quality/sweep_track.h"
#include "core/measure/sweeps/sweep_analysis.h"
#include "core/signal/curve.h"
#include "core/signal/numerics/fft.h"
#include "tests/support/fixtures.h"

namespace polewright::test {
namespace {

/// Starts 0.3 s before the sweep and ends 1.5 s after the path has died away.
Signal recordingOf(const Signal& played, const std::vector<double>& path)
{
    Signal recording{convolve(played.samples, path), played.sampleRateHz};
    recording.samples.insert(recording.samples.begin(), toFrames(0.3, played.sampleRateHz), 0.0);
    recording.samples.resize(recording.samples.size() + toFrames(1.5, played.sampleRateHz));
    return recording;
}

std::vector<SweepResult> analyseAll(const Signal& recording, const Signal& played,
                                    const SweepAnalysisSettings& settings = {})
{
    return analyseSweeps(std::array{Recording{recording}}, recognizeProgramme({{1, played}}), settings);
}

SweepResult analyseOne(const Signal& recording, const Signal& played,
                       const std::optional<Calibration>& microphone = {})
{
    return analyseAll(recording, played, {{microphone}}).front();
}

ImpulseResponse foundIn(const Signal& recording, const Signal& played,
                        const std::optional<Calibration>& microphone = {})
{
    return std::get<ImpulseResponse>(analyseOne(recording, played, microphone).measurement.data);
}

} // namespace

class DeconvolutionTest : public QObject {
    Q_OBJECT

private slots:
    static void theSweepIsPinkQuietAndFaded()
    {
        const Signal sweep = makeSweep({}, 48'000);
        QCOMPARE(sweep.samples.size(), 240'000U);
        VERIFY_NEAR(peakValue(sweep.samples), 0.1, 1e-6);
        VERIFY_AT_MOST(peakValue(std::span(sweep.samples).first(480)), 0.002);
        QCOMPARE(sweep.samples.back(), 0.0);
        VERIFY_NEAR(gainToDb(fourierAt(sweep, 1000) / fourierAt(sweep, 10'000)), 10, 0.05);
        QVERIFY(SweepSettings().bandAt(16'000).highHz < 8000);
        VERIFY_REFUSED(makeSweep({.levelDbfs = 1}, 48'000), "level");
        VERIFY_REFUSED(makeSweep({.band = Band{20, 24'000}}, 48'000), "Nyquist");
    }

    static void aSweepsLawIsReadFromItsSound()
    {
        const SweepTrack track(makeSweep({Band{20, 20'000}, 3}, 44'100));
        VERIFY_NEAR(track.timeConstantSeconds().value_or(0), 3 / std::log(1000), 1e-4);
        VERIFY_NEAR(track.secondsAt(2000), 2, 0.002);
        VERIFY_NEAR(track.band().lowHz, 20, 0.5);
        VERIFY_NEAR(track.band().highHz, 20'000, 100);
        VERIFY_REFUSED(SweepTrack({whiteNoise(100'000, 1), 48'000}), "no rising sweep");
    }

    static void aProgrammeIsRecognizedFromItsSound()
    {
        auto [made, tracks] = makeProgramme(
            {.sweep = {.durationSeconds = 1}, .channels = {2, 1}, .repeats = 2, .referenceChannel = 3},
            44'100);
        for (auto& [channel, track] : tracks) { // As if converted to 16 bits, with dither.
            const std::vector<double> dither = whiteNoise(track.samples.size(), channel);
            for (std::size_t i = 0; i < dither.size(); ++i)
                track.samples[i] = std::round(32'768 * track.samples[i] +
                                              dither[i] / peakValue(std::span(dither).first(100))) /
                                   32'768;
        }
        const Programme found = recognizeProgramme(tracks);
        QVERIFY(found.hasReference);
        QCOMPARE(found.passes.size(), 4U);
        QCOMPARE(found.markSeconds.size(), 4U);
        for (std::size_t i = 0; i < 4; ++i) {
            QCOMPARE(found.passes[i].channel, made.passes[i].channel);
            VERIFY_NEAR(found.passes[i].startSeconds - found.passes[0].startSeconds,
                        made.passes[i].startSeconds - made.passes[0].startSeconds, 1e-9);
            VERIFY_NEAR(found.markSeconds[i] - found.markSeconds[0],
                        made.markSeconds[i] - made.markSeconds[0], 1e-9);
        }
    }

    static void aWireGivesAUnitImpulseAfter20Milliseconds()
    {
        for (const double rateHz : {8000.0, 44'100.0, 96'000.0}) {
            for (const Signal& played : {makeSweep({}, rateHz), makeProgramme({}, rateHz).tracks.at(1)}) {
                const SweepResult result = analyseOne(recordingOf(played, {1.0}), played);
                const ImpulseResponse& response = *result.measurement.impulseResponse();
                QCOMPARE(peakFrame(response.samples), toFrames(0.02, rateHz));
                QVERIFY(response.durationSeconds() >= 1.02);
                VERIFY_NEAR(result.peakDelaySeconds, 0.3, 1e-9);
                VERIFY_AT_MOST(
                    largestDifferenceDb(response, {{1}, rateHz}, {20, std::min(0.45 * rateHz, 20'000.0)}, 12),
                    0.02);
                QVERIFY(result.measurement.take.warnings.empty());
            }
        }
    }

    static void aRoomComesBackDespiteAnOffset()
    {
        const Signal sweep = makeSweep({}, 48'000);
        const ImpulseResponse room = noisyRoom(1);
        Signal recording = recordingOf(sweep, room.samples);
        for (double& sample : recording.samples)
            sample += 0.02;
        const ImpulseResponse found = foundIn(recording, sweep);
        VERIFY_AT_MOST(largestDifferenceDb(found, room, {30, 18'000}, 12), 0.02);
        const double shiftSeconds =
            static_cast<double>(peakFrame(found.samples) - peakFrame(room.samples)) / 48'000;
        for (const double hz : {50.0, 10'000.0})
            VERIFY_NEAR(std::arg(fourierAt(found, hz) / fourierAt(room, hz) *
                                 std::polar(1.0, 2 * pi * hz * shiftSeconds)),
                        0, 0.01);
    }

    static void harmonicsStayOut()
    {
        // 10% of second harmonic. The sweep ends low, since the harmonics of a sampled one would alias.
        const Signal sweep = makeSweep({.band = Band{10, 11'000}}, 48'000);
        const Signal distorted{mapped(sweep.samples, [](double x) { return x + 2 * x * x; }), 48'000};
        const ImpulseResponse found =
            foundIn(recordingOf(distorted, Cascade().highpass(30).impulseResponse().samples), sweep);
        VERIFY_AT_MOST(largestDifferenceDb(found, Cascade().highpass(30).impulseResponse(), {50, 10'000}, 48),
                       0.03);
    }

    static void aLongDecayAndAnEarlyDirectSoundAreKept()
    {
        ImpulseResponse hall{whiteNoise(96'000, 5), 48'000};
        for (std::size_t i = 0; i < hall.samples.size(); ++i)
            hall.samples[i] *= 0.005 * std::exp(-3.0 * static_cast<double>(i) / 48'000);
        hall.samples[0] = 0.4;
        hall.samples[1500] = 0.8;
        const Signal played = makeProgramme({.decaySeconds = 3}, 48'000).tracks.at(1);
        const SweepResult result = analyseOne(recordingOf(played, hall.samples), played);
        QVERIFY(result.measurement.take.warnings.empty());
        QVERIFY(result.measurement.impulseResponse()->durationSeconds() > 1.9);
        VERIFY_AT_MOST(largestDifferenceDb(*result.measurement.impulseResponse(), hall, {60, 18'000}, 12),
                       0.05);
    }

    static void theMicrophoneIsTakenOut()
    {
        const Cascade microphone = Cascade().peak(9000, 5, 1).peak(40, -2, 1);
        const Calibration calibration{"microphone",
                                      tableOf([&](double hz) { return gainToDb(microphone.at(hz)); })};
        const Calibration withPhase{
            "with phase",
            {calibration.response.frequenciesHz,
             mapped(calibration.response.frequenciesHz, [&](double hz) { return microphone.at(hz); }), true}};
        const Signal sweep = makeSweep({}, 48'000);
        const Signal recording = recordingOf(sweep, microphone.impulseResponse().samples);
        for (const Calibration& given : {calibration, withPhase}) {
            const ImpulseResponse found = foundIn(recording, sweep, given);
            // Each makes whole cycles in the 20 ms before the peak.
            for (const double hz : {50.0, 6000.0, 9000.0})
                VERIFY_AT_MOST(std::abs(fourierAt(found, hz) - 1.0), 0.01);
        }
        const Measurement response = calibrated({"response", microphone.impulseResponse()}, calibration);
        VERIFY_NEAR(response.impulseResponse()->samples[0], 1, 0.002);
        VERIFY_AT_MOST(
            peakValue(
                std::get<Spectrum>(calibrated({"table", calibration.response}, calibration).data).levelsDb()),
            1e-9);
    }

    static void aSweepHeardTwiceIsTwoLoudspeakersOrTwoRepeats()
    {
        const Signal sweep = makeSweep({.durationSeconds = 2}, 48'000);
        const auto twice = [&](unsigned secondRoom) {
            Signal recording = recordingOf(sweep, noisyRoom(1).samples);
            std::ranges::copy(recordingOf(sweep, noisyRoom(secondRoom).samples).samples,
                              std::back_inserter(recording.samples));
            return recording;
        };
        const std::vector<SweepResult> pair = analyseAll(twice(2), sweep);
        QCOMPARE(pair.size(), 2U);
        for (const unsigned i : {0U, 1U})
            VERIFY_AT_MOST(largestDifferenceDb(*pair[i].measurement.impulseResponse(), noisyRoom(i + 1),
                                               {30, 18'000}, 12),
                           0.05);
        QCOMPARE(analyseAll(twice(1), sweep, {.playings = Playings::Repeats}).front().sweepsAveraged, 2U);
    }

    static void aLoopingPlayerDoesNotSwapTheLoudspeakers()
    {
        const RenderedProgramme played =
            makeProgramme({.sweep = {.durationSeconds = 1}, .channels = {1, 2}}, 16'000);
        const Tracks& tracks = played.tracks;
        const Programme& programme = played.programme;
        std::vector<double> once = tracks.at(1).samples;
        std::ranges::transform(once, tracks.at(2).samples, once.begin(),
                               [](double left, double right) { return left + right / 2; });
        std::vector<double> twice = once;
        twice.insert(twice.end(), once.begin(), once.end());
        const auto analysed = [&](std::size_t first, std::size_t frames) {
            return analyseSweeps(
                std::array{Recording{{cutFrames(twice, static_cast<std::ptrdiff_t>(first), frames), 16'000}}},
                programme);
        };
        const std::size_t inRightsMarks = toFrames(programme.passes[1].startSeconds - 1.5, 16'000);
        const std::vector<SweepResult> late = analysed(inRightsMarks, twice.size());
        VERIFY_NEAR(std::abs(fourierAt(*late.at(0).measurement.impulseResponse(), 1000)), 1, 0.001);
        VERIFY_NEAR(std::abs(fourierAt(*late.at(1).measurement.impulseResponse(), 1000)), 0.5, 0.001);
        VERIFY_REFUSED(analysed(inRightsMarks, once.size()), "not heard one after another");
    }

    static void anotherSweepIsRefused()
    {
        const std::vector<SweepSettings> others{{.durationSeconds = 10},
                                                {.durationSeconds = 5.3},
                                                {.durationSeconds = 4.8},
                                                {Band{20, 20'000}},
                                                {Band{100, 10'000}}};
        for (const SweepSettings& other : others) {
            const Signal bare = recordingOf(makeSweep(other, 48'000), noisyRoom(1).samples);
            const Signal marked =
                recordingOf(makeProgramme({other}, 48'000).tracks.at(1), noisyRoom(1).samples);
            VERIFY_REFUSED(analyseOne(bare, makeSweep({}, 48'000)), "another sweep");
            VERIFY_REFUSED(analyseOne(marked, makeProgramme({}, 48'000).tracks.at(1)), "another sweep");
        }
    }

    static void theMarksTellEvenASlightlyDifferentSweep()
    {
        const Signal heard = recordingOf(makeProgramme({}, 48'000).tracks.at(1), noisyRoom(1).samples);
        for (const double topHz : {20'000.0, 21'000.0, 23'000.0})
            VERIFY_REFUSED(analyseOne(heard, makeProgramme({{Band{10, topHz}}}, 48'000).tracks.at(1)),
                           "another sweep");
    }

    static void badRecordingsAreNamed()
    {
        const Signal sweep = makeSweep({.durationSeconds = 2}, 48'000);
        const Signal good = recordingOf(sweep, {1.0});
        const auto part = [&](std::ptrdiff_t first, std::ptrdiff_t end) {
            return Signal{cutFrames(good.samples, first, end - first), 48'000};
        };
        VERIFY_REFUSED(analyseOne({std::vector<double>(200'000), 48'000}, sweep), "silent");
        VERIFY_REFUSED(analyseOne({whiteNoise(200'000, 1), 48'000}, sweep), "cannot be found");
        VERIFY_REFUSED(analyseOne({good.samples, 44'100}, sweep), "another sweep");
        VERIFY_REFUSED(analyseOne(part(0, 50'000), sweep), "less than the sweep");
        VERIFY_REFUSED(analyseOne(part(0, 97'000), sweep), "cut off");
        VERIFY_REFUSED(analyseOne(part(40'000, 160'000), sweep), "misses the first");

        Signal dropped = good; // With no marks to tell, the jump in the waveform must.
        dropped.samples.erase(dropped.samples.begin() + 60'000, dropped.samples.begin() + 60'064);
        VERIFY_CONTAINS(analyseOne(dropped, sweep).measurement.take.warnings.at(0).c_str(), "dropped");
    }
};

POLEWRIGHT_TEST(DeconvolutionTest)

} // namespace polewright::test

#include "deconvolution_test.moc"
