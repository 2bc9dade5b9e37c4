#include "core/measure/deconvolution.h"
#include "core/measure/sweep.h"
#include "core/signal/curve.h"
#include "core/signal/fft.h"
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

    static void aWireGivesAUnitImpulseAfter20Milliseconds()
    {
        for (const double rateHz : {8000.0, 44'100.0, 96'000.0}) {
            const Signal sweep = makeSweep({}, rateHz);
            const Deconvolution result = deconvolve(recordingOf(sweep, {1.0}), sweep);
            QCOMPARE(peakFrame(result.response.samples), toFrames(0.02, rateHz));
            QVERIFY(result.response.durationSeconds() >= 1.02);
            VERIFY_NEAR(result.peakDelaySeconds, 0.3, 1e-9);
            VERIFY_AT_MOST(largestDifferenceDb(result.response, {{1}, rateHz},
                                               {20, std::min(0.45 * rateHz, 20'000.0)}, 12),
                           0.02);
            QVERIFY(result.warnings.empty());
        }
    }

    static void aRoomComesBackDespiteAnOffset()
    {
        const Signal sweep = makeSweep({}, 48'000);
        const ImpulseResponse room = noisyRoom(1);
        Signal recording = recordingOf(sweep, room.samples);
        for (double& sample : recording.samples)
            sample += 0.02;
        const ImpulseResponse found = deconvolve(recording, sweep).response;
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
            deconvolve(recordingOf(distorted, Cascade().highpass(30).impulseResponse().samples), sweep)
                .response;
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
        const Signal sweep = makeSweep({}, 48'000);
        const ImpulseResponse found = deconvolve(recordingOf(sweep, hall.samples), sweep).response;
        QVERIFY(found.durationSeconds() > 1.9);
        VERIFY_AT_MOST(largestDifferenceDb(found, hall, {60, 18'000}, 12), 0.05);
    }

    static void theMicrophoneIsTakenOut()
    {
        const Cascade microphone = Cascade().peak(9000, 5, 1).peak(40, -2, 1);
        const Calibration calibration{"microphone",
                                      tableOf([&](double hz) { return gainToDb(microphone.at(hz)); })};
        Calibration withPhase{
            "with phase",
            {calibration.response.frequenciesHz,
             mapped(calibration.response.frequenciesHz, [&](double hz) { return microphone.at(hz); }), true}};
        const Signal sweep = makeSweep({}, 48'000);
        const Signal recording = recordingOf(sweep, microphone.impulseResponse().samples);
        for (const Calibration& given : {calibration, withPhase}) {
            const ImpulseResponse found = deconvolve(recording, sweep, given).response;
            for (const double hz :
                 {50.0, 6000.0, 9000.0}) // Each makes whole cycles in the 20 ms before the peak.
                VERIFY_AT_MOST(std::abs(fourierAt(found, hz) - 1.0), 0.01);
        }
        const Measurement response = calibrated({"response", microphone.impulseResponse()}, calibration);
        VERIFY_NEAR(response.impulseResponse()->samples[0], 1, 0.002);
        VERIFY_AT_MOST(
            peakValue(
                std::get<Spectrum>(calibrated({"table", calibration.response}, calibration).data).levelsDb()),
            1e-9);
    }

    static void badRecordingsAreNamed()
    {
        const Signal sweep = makeSweep({.durationSeconds = 2}, 48'000);
        const Signal good = recordingOf(sweep, {1.0});
        const auto part = [&](std::ptrdiff_t first, std::ptrdiff_t end) {
            return Signal{{good.samples.begin() + first, good.samples.begin() + end}, 48'000};
        };
        VERIFY_REFUSED(deconvolve({std::vector<double>(200'000), 48'000}, sweep), "silent");
        VERIFY_REFUSED(deconvolve({whiteNoise(200'000, 1), 48'000}, sweep), "cannot be found");
        VERIFY_REFUSED(deconvolve({good.samples, 44'100}, sweep), "44100");
        VERIFY_REFUSED(deconvolve(part(0, 50'000), sweep), "less than the sweep");
        VERIFY_REFUSED(deconvolve(part(0, 97'000), sweep), "cut off");
        VERIFY_REFUSED(deconvolve(part(40'000, 160'000), sweep), "misses the first");
        const Signal clipped{mapped(good.samples, [](double x) { return std::clamp(12 * x, -1.0, 1.0); }),
                             48'000};
        VERIFY_CONTAINS(deconvolve(clipped, sweep).warnings.at(0).text().c_str(), "clips");
    }
};

POLEWRIGHT_TEST(DeconvolutionTest)

} // namespace polewright::test

#include "deconvolution_test.moc"
