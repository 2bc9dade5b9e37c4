#include "audio/sweep_run.h"
#include "audio/take.h"
#include "core/measure/demo_room.h"
#include "tests/support/fixtures.h"

namespace polewright::test {

class MeasureTest : public QObject {
    Q_OBJECT

private slots:
    static void theChosenChannelsAreMeasured()
    {
        const auto path = [](int output, int input, double rateHz) {
            return noisyRoom(10 * output + input, rateHz);
        };
        AudioSystem audio({{.name = "rig", .outputChannels = 2, .inputChannels = 3, .path = path}});
        double progress = 0;
        const MeasureResult result =
            measure(audio, {"rig", "rig", 2, 3, 44'100}, {}, [&](double share) { progress = share; });
        VERIFY_AT_MOST(
            largestDifferenceDb(result.deconvolution.response, path(1, 2, 44'100), {30, 18'000}, 12), 0.02);
        QVERIFY(result.isSimulated && result.deconvolution.warnings.empty());
        QCOMPARE(progress, 1.0);
        VERIFY_REFUSED(measure(audio, {"rig", "rig", 3, 1}), "no output channel 3");
    }

    static void theDemoRoomMeasuresAsItIsComputed()
    {
        const Measurement measured = measureDemoRoom(2, 3);
        QVERIFY(measured.isSimulated);
        VERIFY_AT_MOST(largestDifferenceDb(*measured.impulseResponse(),
                                           demo_room::impulseResponse(1, 2, 48'000), {40, 18'000}, 6),
                       0.15);
        QVERIFY(largestDifferenceDb(*measured.impulseResponse(), demo_room::impulseResponse(1, 0, 48'000),
                                    {40, 18'000}, 6) > 2);
    }

    static void devicesAreFoundByNameOrNumber()
    {
        AudioSystem audio(
            {{.name = "USB mic", .outputChannels = 0}, {.name = "USB DAC"}, {.name = "USB DAC 2"}});
        QCOMPARE(audio.find("USB DAC", Direction::Output).index, 1);
        QCOMPARE(audio.find("3", Direction::Output).index, 2);
        QCOMPARE(audio.find("usb MIC", Direction::Input).index, 0);
        VERIFY_REFUSED(audio.find("usb d", Direction::Output), "Several devices");
        VERIFY_REFUSED(audio.find("usb MIC", Direction::Output), "no output device");
    }

    static void aTakePlaysOnOneChannelInBlocksOfAnySize()
    {
        const Signal signal{whiteNoise(100, 1), 48'000};
        Take take(signal, {{}, {}, 2, 2, 48'000});
        std::vector<float> played;
        for (const std::size_t frames : {1, 37, 0, 64, 8}) {
            std::vector<float> output(2 * frames, 9);
            take.process(std::vector<float>(2 * frames, static_cast<float>(frames)), output, false);
            played.insert(played.end(), output.begin(), output.end());
        }
        QVERIFY(take.isFinished());
        for (std::size_t frame = 0; frame < 110; ++frame) {
            QCOMPARE(played[2 * frame], 0.0F);
            QCOMPARE(played[2 * frame + 1], frame < 100 ? static_cast<float>(signal.samples[frame]) : 0.0F);
        }
        QCOMPARE(take.recording().samples[37], 37.0);
        QCOMPARE(take.recording().samples[38], 64.0);
    }

    static void stoppingFadesToSilence()
    {
        Take take({std::vector<double>(48'000, 0.5), 48'000}, {{}, {}, 1, 1, 48'000});
        std::vector<float> output(1024);
        take.stop();
        take.process({}, output, false);
        QVERIFY(take.isFinished());
        VERIFY_NEAR(output[0], 0.5, 0.002);
        VERIFY_NEAR(output[240], 0.25, 0.002);
        QCOMPARE(output[481], 0.0F);
    }

    static void nothingUnsafeIsPlayed()
    {
        for (const double sample : {1.01, std::nan("")})
            VERIFY_REFUSED(Take({{sample}, 48'000}, {{}, {}, 1, 1, 48'000}), "not played");
    }

    static void aMeasurementCanBeCancelled()
    {
        const Cancellation cancellation;
        cancellation.request();
        QVERIFY_THROWS_EXCEPTION(Cancelled, measureDemoRoom(1, 1, cancellation));
    }
};

POLEWRIGHT_TEST(MeasureTest)

} // namespace polewright::test

#include "measure_test.moc"
