#include "core/signal/time/resampler.h"
#include "tests/support/lab.h"

namespace polewright::test {
namespace {

Cascade smallLoudspeaker()
{
    return Cascade().highpass(70).peak(400, 5, 2).peak(2200, -6, 1.5);
}

Signal quietNoise()
{
    return {mapped(whiteNoise(144'000, 7), [](double sample) { return 0.05 * sample; }), 48'000};
}

/// A tenth of a second late, with hiss 50 dB under the white noise.
Signal recordingOf(const Signal& played)
{
    Signal heard{cutFrames(smallLoudspeaker().filter(played.samples), -4800, played.samples.size() + 9600),
                 48'000};
    std::ranges::transform(heard.samples, whiteNoise(heard.samples.size(), 8), heard.samples.begin(),
                           [](double sample, double hiss) { return sample + 1.5e-4 * hiss; });
    return heard;
}

LabResult identified(const Signal& played, const Signal& recorded)
{
    return runLab("identify", {"music", {labPath(played), labPath(recorded)}}, {{"sections", "20"}});
}

double errorOfModel(const LabResult& result, Band band)
{
    return meanDbBetween(
        result.channels.front().filter, [](double hz) { return smallLoudspeaker().at(hz); }, band);
}

} // namespace

class IdentifyTest : public QObject {
    Q_OBJECT

private slots:
    static void itFindsTheLatencyAndFollowsDrift()
    {
        const LabResult result =
            identified(quietNoise(), resampled(recordingOf(quietNoise()), 48'000, 60e-6));
        VERIFY_NEAR(std::get<IdentificationFigures>(result.figures).latencyMs, 100, 0.3);
        // Taking out a clock error that was not there leaves the opposite one.
        VERIFY_NEAR(std::get<IdentificationFigures>(result.figures).driftPpm, -60, 1);
        VERIFY_AT_MOST(errorOfModel(result, {100, 16'000}), 0.2);
        QVERIFY(result.unexcited.empty() && result.comparison.size() == 7 &&
                result.plots.at(1).curves.size() == 7);
        const Measurement whole = result.measurement.value_or(Measurement());
        VERIFY_NEAR(gainToDb(std::abs(fourierAt(*whole.impulseResponse(), 400) / smallLoudspeaker().at(400))),
                    0, 0.2);
    }

    static void whatTheMusicLacksIsMarkedAndSpoilsNothingElse()
    {
        Cascade codec;
        for (int k = 0; k < 8; ++k)
            codec.lowpass(5000);
        const Signal played{codec.filter(quietNoise().samples), 48'000};
        const LabResult result = identified(played, recordingOf(played));
        VERIFY_NEAR(std::get<IdentificationFigures>(result.figures).latencyMs, 100, 0.6);
        VERIFY_AT_MOST(errorOfModel(result, {100, 4000}), 0.4);
        QVERIFY(result.unexcited.size() == 1 && result.unexcited[0].contains(10'000) &&
                !result.unexcited[0].contains(4000));
    }

    static void anotherSoundsRecordingIsRefused()
    {
        VERIFY_CONTAINS(errorOf([] { identified(quietNoise(), {whiteNoise(144'000, 9), 48'000}); }),
                        "cannot be found");
    }
};

POLEWRIGHT_TEST(IdentifyTest)

} // namespace polewright::test

#include "identify_test.moc"
