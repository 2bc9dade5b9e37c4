#include "audio/preview/preview_callback.h"
#include "audio/take/take.h"
#include "core/base/message.h"
#include "core/base/option_text.h"
#include "tests/audio/callback/allocation_count.h"
#include "tests/support/test_main.h"

namespace polewright::test {
namespace {

Tracks rampOn(int channel, std::size_t frames)
{
    Signal ramp{std::vector<double>(frames), 48'000};
    for (std::size_t i = 0; i < frames; ++i)
        ramp.samples[i] = static_cast<double>(i + 1) / 1024;
    return {{channel, ramp}};
}

} // namespace

class CallbackTest : public QObject {
    Q_OBJECT

private slots:
    static void itPlaysOneChannelInBlocksOfAnySizeAndLoops()
    {
        Player player(rampOn(2, 100), 3, 40);
        std::vector<float> played;
        for (const std::size_t frames : {1, 37, 0, 64, 99}) {
            std::vector<float> output(3 * frames, 9);
            player.render(output);
            played.insert(played.end(), output.begin(), output.end());
        }
        for (std::size_t frame = 0; frame < 201; ++frame) {
            QCOMPARE(std::abs(played[3 * frame]) + std::abs(played[3 * frame + 2]), 0.0F);
            QCOMPARE(1024 * played[3 * frame + 1],
                     static_cast<float>(frame < 100 ? frame + 1 : 61 + (frame - 100) % 40));
        }
    }

    static void nothingUnsafeIsPlayed()
    {
        for (const double sample : {1.01, std::nan("")})
            QVERIFY_THROWS_EXCEPTION(Error, Player({{1, {{sample}, 48'000}}}, 1, 0));
    }

    static void aFullQueueReportsItsLoss()
    {
        CaptureQueue queue({2}, 2, 3);
        queue.push(std::array{1.0F, 2.0F, 3.0F, 4.0F});
        QVERIFY(!queue.hasOverflowed());
        queue.push(std::array{5.0F, 6.0F, 7.0F, 8.0F});
        QVERIFY(queue.hasOverflowed());
        QCOMPARE(queue.pop().front(), (std::vector{2.0, 4.0}));
    }

    static void itDoesNotAllocate()
    {
        const Port port{{}, 2, 8000};
        const std::size_t atStart = allocationsOnThisThread();
        Take take(rampOn(1, 1000), 500, port, port, {2, 1});
        const std::vector<float> input(2 * 333UL, 0.5F);
        std::vector<float> output(input.size());
        const std::size_t before = allocationsOnThisThread();
        QVERIFY(before > atStart); // The count works.
        for (int block = 0; block < 400; ++block) {
            take.process(input, output, block % 7 == 0);
            if (block == 300)
                take.player.stop();
        }
        QCOMPARE(allocationsOnThisThread(), before);
        QVERIFY(take.queue.hasOverflowed() && take.player.hasStopped()); // Those ways were taken too.
    }

    static void anInputOnAnotherClockIsFollowed_data()
    {
        QTest::addColumn<double>("driftPpm");
        QTest::newRow("fast") << 200.0;
        QTest::newRow("slow") << -200.0;
    }

    /// Left alone, so much drift would use up the reserve in a little over four minutes.
    static void anInputOnAnotherClockIsFollowed()
    {
        QFETCH(const double, driftPpm);
        constexpr double rateHz = 8000;
        constexpr double toneRad = 2 * pi * 3000 / rateHz; // As 18 kHz at a rate of 48 kHz.
        constexpr std::size_t reserveFrames = 400;
        PreviewCallback callback(
            {1, 1, {{}, 1, rateHz}, 1, {1}, reserveFrames},
            std::make_unique<Voice>(SystemFilter{FilterChannel{.filter = {rateHz, {1}, {}}}}, 0), 0, true);
        std::vector<float> input(160);
        std::vector<float> output(171);
        double captured = 0;
        NumberRange pitchPpm{1e6, -1e6};
        double largestResidue = 0;
        std::vector<double> heard;
        for (std::size_t frame = 0; frame < toFrames(300, rateHz); frame += output.size()) {
            const auto played = static_cast<double>(frame);
            while (captured < played * (1 + driftPpm / 1e6)) {
                for (float& sample : input)
                    sample = static_cast<float>(0.5 * std::sin(toneRad * captured++));
                callback.process(input, {}, false);
            }
            callback.process({}, output, false);
            heard.erase(heard.begin(), heard.end() - (heard.empty() ? 0 : 2));
            heard.insert(heard.end(), output.begin(), output.end());
            if (played < rateHz)
                continue;
            // In a pure tone, the sum of each sample's neighbours is 2 cos(w) times the sample.
            double product = 0;
            double power = 0;
            for (std::size_t n = 1; n + 1 < heard.size(); ++n) {
                product += (heard[n - 1] + heard[n + 1]) * heard[n];
                power += heard[n] * heard[n];
            }
            for (std::size_t n = 1; n + 1 < heard.size(); ++n)
                largestResidue = std::max(largestResidue,
                                          std::abs(heard[n - 1] + heard[n + 1] - product / power * heard[n]));
            VERIFY_NEAR(power / static_cast<double>(output.size()), 0.125, 0.002);
            const double ppm = 1e6 * (std::acos(product / power / 2) / toneRad - 1);
            pitchPpm = {std::min(pitchPpm.lowest, ppm), std::max(pitchPpm.highest, ppm)};
        }
        QCOMPARE(callback.gaps.load(), 0U);
        VERIFY_AT_MOST(largestResidue, 0.5 * dbToGain(-100));
        VERIFY_AT_MOST(pitchPpm.highest - pitchPpm.lowest, 578); // A cent.
        VERIFY_NEAR(static_cast<double>(callback.programme.size()), reserveFrames, 200);
    }

    static void thePreviewDoesNotAllocate_data()
    {
        QTest::addColumn<std::size_t>("reserveFrames");
        QTest::newRow("one clock") << std::size_t{0};
        QTest::newRow("two clocks") << std::size_t{800};
    }

    static void thePreviewDoesNotAllocate()
    {
        QFETCH(const std::size_t, reserveFrames);
        const auto roomVoice = [] {
            const ParallelFilter path{8000, std::vector(300, 0.01), {{1, 0, {-1, 0.5}}}};
            auto voice = std::make_unique<Voice>(
                SystemFilter::routed(
                    ChannelLayout(2),
                    {{.filter = path, .routes = {{0}}, .output = 1},
                     {.filter = path, .routes = {{1}}, .output = 1},
                     {.filter = path, .routes = {{0}, {1}}, .output = 2, .protection = {{true, 80}}}}),
                20'000);
            voice->room[0].emplace(ParallelFilter{8000, std::vector(20'000, 0.01), {{1, 0, {-1, 0.5}}}}, 7);
            return voice;
        };
        PreviewCallback callback({2, 2, {{}, 3, 8000}, 1, {1, 1}, reserveFrames}, roomVoice(), 0, true);
        const std::vector<float> input(333, 0.5F);
        std::vector<float> output(3 * input.size());
        for (int block = 0; block < 200; ++block) {
            if (block % 3 == 0)
                callback.voices.post(roomVoice());
            callback.voices.collect();
            callback.stage.setMuted(1, block % 10 < 5);
            if (block == 190)
                callback.stage.stop();
            const std::size_t before = allocationsOnThisThread();
            callback.process(input, output, false);
            QCOMPARE(allocationsOnThisThread(), before);
        }
        QVERIFY(callback.stage.limitedFrames() > 0 && callback.stage.hasStopped());
    }
};

POLEWRIGHT_TEST(CallbackTest)

} // namespace polewright::test

#include "callback_test.moc"
