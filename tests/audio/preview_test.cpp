#include "audio/preview/abx_trials.h"
#include "audio/preview/preview_run.h"
#include "core/io/sound/apply.h"
#include "core/io/sound/sound_file.h"
#include "core/signal/curve.h"
#include "core/signal/numerics/fft.h"
#include "tests/support/filters.h"
#include "tests/support/rigs.h"

namespace polewright::test {
namespace {

Equalization optionOf(SystemFilter channels)
{
    return std::make_shared<const SystemFilter>(std::move(channels));
}

/// A simulated stereo device that keeps what it is given.
struct Listening {
    Listening()
    {
        device.onOutput = [this](std::span<const float> samples) {
            for (std::size_t i = 0; i < samples.size(); ++i)
                heard.at(i % 2).push_back(samples[i]);
        };
    }

    void setMusic(const std::vector<Signal>& channels)
    {
        settings.file = scratch.path("music.wav");
        writeWav(settings.file, channels, SampleFormat::Float32);
    }

    /// @param onStep Before each tenth of a second but the first, with its number.
    PreviewStatus play(const std::function<void(int)>& onStep = [](int /*step*/) {})
    {
        AudioSystem audio({device});
        remote.choose(choices);
        int step = 0;
        return playPreview(audio, settings, remote, {}, [&](const PreviewStatus& /*status*/) {
            onStep(++step);
            remote.choose(choices);
            return true;
        });
    }

    [[nodiscard]] std::vector<double> part(double fromSeconds, double seconds, int channel = 0) const
    {
        return cutFrames(heard.at(channel), std::lround(48'000 * fromSeconds), toFrames(seconds, 48'000));
    }

    Scratch scratch;
    Simulation device{
        .name = "rig",
        .outputChannels = 2,
        .inputChannels = 2,
        .path = [](int /*output*/, int /*input*/, double /*rateHz*/) { return ImpulseResponse(); }};
    PreviewSettings settings{.outputDevice = "rig"};
    PreviewChoices choices{.options = {nullptr, optionOf(stereoEqualizer())}, .chosen = 1};
    PreviewRemote remote;
    std::array<std::vector<double>, 2> heard;
};

/// With the coefficients that ITU-R BS.1770 prints for 48 kHz.
double loudnessDb(const Listening& listening, double fromSeconds, double seconds)
{
    const Cascade weighting{
        48'000,
        1.53512485958697,
        {{-2.69169618940638 / 1.53512485958697, 1.19839281085285 / 1.53512485958697}, {-2, 1}},
        {{-1.69065929318241, 0.73248077421585}, {-1.99004745483398, 0.99007225036621}}};
    return powerToDb(meanSquare(weighting.filter(listening.part(fromSeconds, seconds, 0))) +
                     meanSquare(weighting.filter(listening.part(fromSeconds, seconds, 1))));
}

Signal noiseOf(unsigned seed, double seconds)
{
    return {mapped(whiteNoise(toFrames(seconds, 48'000), seed), [](double sample) { return sample / 10; }),
            48'000};
}

} // namespace

class PreviewTest : public QObject {
    Q_OBJECT

private slots:
    static void aMatrixMixesItsInputsIntoItsOutputs()
    {
        Listening listening;
        const std::vector music{sineOf(300, 0.2, 1), sineOf(1100, 0.1, 1)};
        listening.setMusic(music);
        const auto pathOf = [](double gain, int input, int output) {
            return FilterChannel{.filter = {48'000, {gain}}, .routes = {{input - 1U}}, .output = output};
        };
        listening.choices.options = {optionOf(SystemFilter::routed(
            ChannelLayout(2), {pathOf(0.5, 2, 1), pathOf(0.25, 1, 2), pathOf(-0.25, 2, 2)}))};
        listening.choices.chosen = 0;
        listening.play();
        const auto toneAt = [&](int channel, double hz) {
            return fourierAt({listening.part(0.5, 0.2, channel), 48'000}, hz);
        };
        VERIFY_AT_MOST(std::abs(toneAt(0, 300) / toneAt(0, 1100)), 1e-5);
        VERIFY_AT_MOST(std::abs(toneAt(1, 1100) / toneAt(0, 1100) + 0.5), 1e-5);
        VERIFY_NEAR(std::abs(toneAt(1, 300) / toneAt(0, 1100)), 1, 1e-5);
    }

    static void itEqualsApplyEvenWhileTheSameFilterIsPostedAgain()
    {
        Listening listening;
        listening.setMusic({noiseOf(1, 2), noiseOf(2, 2)});
        const PreviewStatus end =
            listening.play([&](int /*step*/) { listening.choices.options[1] = optionOf(stereoEqualizer()); });
        QCOMPARE(end.gaps + end.limitedFrames, 0U);
        applyToFile(stereoEqualizer(), listening.settings.file, listening.scratch.path("out.wav"));
        const SoundFile applied = readSoundFile(listening.scratch.path("out.wav"), {});
        for (const int i : {0, 1}) // At this pace, the end of an old voice's ringing is faded out.
            VERIFY_AT_MOST(largestGap(listening.part(0, 2, i), applied.channels[i].samples), 1e-5);
    }

    static void switchingUnderASineMakesNoStep()
    {
        for (const double frequencyHz : {45.0, 1000.0}) {
            Listening listening;
            listening.setMusic({sineOf(frequencyHz, 0.5, 5)});
            listening.choices.options.push_back(optionOf({longFirEqualizer()}));
            listening.settings.seconds = 4;
            const auto room = std::make_shared<const Measurement>(Measurement{"room", noisyRoom(1)});
            listening.play([&](int step) {
                listening.choices.chosen = step < 10 ? 1 : step % 3;
                listening.choices.room.assign(step > 25 ? 1 : 0, room);
                listening.choices.volumeDb = step == 15 ? -6 : 0;
                if (step == 20)
                    listening.remote.seek(1.2345);
            });
            // A hard switch would leave about the sine's own height. The end fades out too.
            const std::vector<double> heard = listening.part(0.8, 4);
            QVERIFY(peakValue(heard) > 0.05);
            VERIFY_AT_MOST(largestStep(heard, frequencyHz), 0.001 * peakValue(heard));
        }
    }

    static void everyOptionIsEquallyLoud()
    {
        for (const bool isNoise : {true, false}) {
            Listening listening;
            if (!isNoise)
                listening.setMusic({{Cascade().lowpass(300).filter(noiseOf(1, 45).samples), 48'000}});
            listening.choices.options.push_back(optionOf({longFirEqualizer()}));
            listening.choices.volumeDb = -10;
            listening.settings.seconds = 40;
            const auto room = std::make_shared<const Measurement>(Measurement{"room", noisyRoom(1, 44'100)});
            listening.choices.chosen = 0;
            const PreviewStatus end = listening.play([&](int step) {
                listening.choices.chosen = std::min(step / 100, 2);
                listening.choices.room.assign(step >= 300 ? 1 : 0, room);
            });
            QVERIFY(loudnessDb(listening, 0.5, 9) > -100); // Silence would be equally loud too.
            for (const double fromSeconds : {10.5, 20.5, 30.5})
                VERIFY_NEAR(loudnessDb(listening, fromSeconds, 9), loudnessDb(listening, 0.5, 9),
                            fromSeconds > 30 ? 0.6 : 0.3);
            QCOMPARE(end.limitedFrames, 0U);
        }
    }

    static void theRoomIsItsMeasurement()
    {
        Listening listening;
        listening.setMusic({{cutFrames(std::array{0.1}, -100, 10'000), 48'000}});
        listening.choices.room = {std::make_shared<const Measurement>(Measurement{"room", noisyRoom(1)})};
        listening.play();
        Signal wanted{convolve(noisyRoom(1).samples, impulseResponseOf(stereoEqualizer()[0].filter, 48'000)),
                      48'000};
        const double gain =
            std::sqrt(meanSquare(listening.part(0, 1)) / meanSquare(cutFrames(wanted.samples, 0, 48'000)));
        std::ranges::transform(wanted.samples, wanted.samples.begin(),
                               [gain](double sample) { return gain * sample; });
        VERIFY_AT_MOST(largestDifferenceDb({listening.heard[0], 48'000}, wanted, {40, 16'000}, 12), 0.05);
    }

    static void nothingUnsafeLeaves()
    {
        Listening loud;
        loud.setMusic({sineOf(100, 1e6, 1)});
        loud.choices.volumeDb = -30;
        QVERIFY(loud.play().limitedFrames > 0);
        VERIFY_NEAR(gainToDb(peakValue(loud.heard[0])), -18, 0.05);

        Listening boosted;
        boosted.setMusic({sineOf(100, 0.01, 1)});
        boosted.choices.options[1] = optionOf({{.filter = {48'000, {100}, {}}}});
        boosted.play();
        VERIFY_NEAR(peakValue(boosted.heard[0]), 0.01, 1e-4);

        Listening unstable;
        unstable.choices.options[1] = optionOf({{"Left", {48'000, {1}, {{1, 0, {-2.5, 1}}}}}});
        VERIFY_REFUSED(unstable.play(), "\"Left\" is unstable");
        QVERIFY(unstable.heard[0].empty());
    }

    static void musicLoopsSeeksAndIsResampled()
    {
        Listening listening;
        listening.device.outputRateHz = 48'000;
        listening.setMusic({sineOf(1000, 0.5, 0.5, 44'100)});
        listening.choices = {.loops = true};
        listening.settings.seconds = 3;
        listening.play();
        VERIFY_AT_MOST(largestGap(listening.part(0.1, 2.5), sineOf(1000, 0.5, 2.5).samples), 1e-4);

        Listening late;
        late.setMusic({noiseOf(1, 3)});
        late.choices = {};
        late.remote.seek(2);
        VERIFY_NEAR(late.play().playedSeconds, 1.1, 0.15);
        VERIFY_AT_MOST(largestGap(late.part(0.1, 0.9), cutFrames(noiseOf(1, 3).samples, 100'800, 43'200)),
                       1e-7);
    }

    static void aLiveInputIsFilteredAndSurvivesNonsense()
    {
        for (const bool isTwoDevices : {false, true}) {
            Listening listening;
            listening.device.isTwoDevices = isTwoDevices;
            listening.device.onRecord = [](std::vector<double>& block, int channel, double seconds) {
                block = sineOf(1000, channel == 0 ? 0.5 : 0.25, 0.1).samples;
                block[7] = seconds < 0.25 ? NAN : block[7];
            };
            listening.settings = {.outputDevice = "demo", .inputDevice = "demo", .seconds = 2};
            QCOMPARE(listening.play().gaps, 0U);
            VERIFY_NEAR(std::sqrt(2 * meanSquare(listening.part(1.2, 0.5, 1))),
                        0.25 * std::abs(designAt(stereoEqualizer()[1], 1000)), 1e-4);
        }
    }

    static void anUnpluggedOutputIsNamed()
    {
        Listening listening;
        listening.device.unpluggedAtSeconds = 1;
        VERIFY_REFUSED(listening.play(), "\"rig\" has stopped");
    }

    static void aSweepThroughAnEqualizerIsNoLouderThanChosen()
    {
        Simulation rig = quietRig();
        double peak = 0;
        rig.onOutput = [&](std::span<const float> samples) {
            for (const double sample : samples)
                peak = std::max(peak, std::abs(sample));
        };
        MeasureSettings settings = settingsFor(rig);
        settings.through = {{stereoEqualizer()[0]}};
        settings.through->filter.channels.front().preampDb = 20;
        measureOn(rig, settings);
        VERIFY_NEAR(gainToDb(peak), settings.programme.sweep.levelDbfs, 1e-4);
    }

    static void theBlindTestIsFairAndScoredByTheBinomial()
    {
        AbxTrials sixteen(16, 1);
        for (int trial = 0; trial < 16; ++trial)
            sixteen.answer(sixteen.isXTheSameAsA() == (trial < 12));
        QCOMPARE(sixteen.chanceOfGuessing(), (1.0 + 16 + 120 + 560 + 1820) / 65'536);
        VERIFY_CONTAINS(sixteen.score().text().c_str(),
                        "12 of 16 right. Guessing does as well in 3.8% of tests, so you heard");
        AbxTrials many(10'000, 2);
        while (!many.isOver())
            many.answer(true);
        VERIFY_NEAR(many.correct(), 5000, 150);
    }
};

POLEWRIGHT_TEST(PreviewTest)

} // namespace polewright::test

#include "preview_test.moc"
