// The preview of systems: where each output plays, and what protects it.
#include "audio/preview/preview_run.h"
#include "audio/preview/system_variants.h"
#include "core/io/sound/sound_file.h"
#include "core/signal/curve.h"
#include "tests/support/filters.h"

namespace polewright::test {
namespace {

constexpr double systemRateHz = 48'000;

Equalization asOption(SystemFilter filter)
{
    return std::make_shared<const SystemFilter>(std::move(filter));
}

FilterChannel gainOf(double gain, const char* name = "", int measuredOn = 0)
{
    return {.name = name, .filter = {systemRateHz, {gain}, {}}, .outputChannel = measuredOn};
}

/// A pair on channels 3 and 4, and an inverted, delayed subwoofer on 1.
SystemFilter pairWithSubwoofer(double crossoverHz = 80)
{
    using enum SpeakerPosition;
    const auto outputOf = [&](const char* name, int output, SpeakerPosition position,
                              std::vector<InputRoute> routes) {
        return FilterChannel{.name = name,
                             .filter = roomEqualizer(output, "warped", 4).filter,
                             .trimDb = position == LFE ? -3.0 : 0.0,
                             .delayMs = position == LFE ? 2.0 : 0.0,
                             .routes = std::move(routes),
                             .output = output,
                             .position = position,
                             .protection = {{position != LFE, crossoverHz}},
                             .isInverted = position == LFE};
    };
    static const SystemFilter designed =
        SystemFilter::routed({FL, FR}, {outputOf("Left", 3, FL, {{0}}), outputOf("Right", 4, FR, {{1}}),
                                        outputOf("Sub", 1, LFE, {{0}, {1}})});
    SystemFilter system = designed;
    for (FilterChannel& channel : system)
        channel.protection.front().frequencyHz = crossoverHz;
    return system;
}

SystemFilter oneTwoWay(double crossoverHz)
{
    const auto driverOn = [&](int output) {
        return FilterChannel{.filter = {systemRateHz, {1}, {}},
                             .routes = {{0}},
                             .output = output,
                             .protection = {{output == 2, crossoverHz}}};
    };
    return SystemFilter::routed({SpeakerPosition::FC}, {driverOn(1), driverOn(2)});
}

/// The analogue fourth-order Linkwitz-Riley filter.
Complex linkwitzRiley(bool isHighPass, double cornerHz, double frequencyHz)
{
    const Complex s(0, frequencyHz / cornerHz);
    return std::pow((isHighPass ? s * s : 1.0) / (1.0 + std::numbers::sqrt2 * s + s * s), 2);
}

/// A simulated device with six outputs. The music has a tone of its own in each channel.
struct SixOutputs {
    explicit SixOutputs(std::vector<Equalization> options, const std::vector<double>& tonesHz = {50, 200},
                        double amplitude = 0.1)
        : choices{.options = std::move(options)}
    {
        device.onOutput = [this](std::span<const float> samples) {
            const std::size_t channels = samples.size() / toFrames(0.1, systemRateHz);
            for (std::size_t i = 0; i < samples.size(); ++i)
                heard.at(i % channels).push_back(samples[i]);
        };
        writeWav(settings.file, mapped(tonesHz, [&](double toneHz) { return sineOf(toneHz, amplitude, 2); }),
                 SampleFormat::Float32);
    }

    PreviewStatus play(std::size_t chosen, const std::function<void(int)>& onStep = [](int /*step*/) {})
    {
        AudioSystem audio({device});
        heard = {};
        choices.chosen = chosen;
        remote.choose(choices);
        int step = 0;
        return playPreview(audio, settings, remote, {}, [&](const PreviewStatus& /*status*/) {
            onStep(++step);
            remote.choose(choices);
            return true;
        });
    }

    [[nodiscard]] Complex toneOn(int output, double frequencyHz) const
    {
        return fourierAt({cutFrames(heard.at(output - 1), 57'600, 9600), systemRateHz}, frequencyHz);
    }

    /// For each output, which of the tones it plays, from 1; or 0.
    [[nodiscard]] std::vector<int> tonesHeard(const std::vector<double>& tonesHz) const
    {
        std::vector<int> numbers(heard.size());
        for (int output = 1; output <= std::ssize(heard); ++output) {
            for (int tone = 0; tone < std::ssize(tonesHz); ++tone) {
                if (std::abs(toneOn(output, tonesHz[tone])) > 0.01)
                    numbers[output - 1] = 10 * numbers[output - 1] + tone + 1;
            }
        }
        return numbers;
    }

    Scratch scratch;
    Simulation device{.name = "rig", .outputChannels = 6};
    PreviewSettings settings{.outputDevice = "rig", .file = scratch.path("music.wav"), .seconds = 1.5};
    PreviewChoices choices;
    PreviewRemote remote;
    std::array<std::vector<double>, 6> heard;
};

} // namespace

class SystemPreviewTest : public QObject {
    Q_OBJECT

private slots:
    static void independentChannelsPlayWhereTheyWereMeasured()
    {
        const std::vector<double> tonesHz{100, 200, 300, 400, 500, 600};
        const SystemFilter pair{gainOf(0.5, "Right", 4), gainOf(1, "Left", 3)};
        SixOutputs stereo({nullptr, asOption({gainOf(1)}), asOption({gainOf(1), gainOf(1)}), asOption(pair)},
                          {100, 200});
        for (const std::size_t option : {0, 1, 2, 3}) {
            stereo.play(option);
            QCOMPARE(stereo.tonesHeard(tonesHz), (std::vector{0, 0, 1, 2, 0, 0}));
            VERIFY_NEAR(std::abs(stereo.toneOn(4, 200) / stereo.toneOn(3, 100)), option == 3 ? 0.5 : 1, 1e-5);
        }

        SystemFilter throughAlsa({gainOf(1, "", 1), gainOf(1, "", 2), gainOf(1, "", 3), gainOf(1, "", 4),
                                  gainOf(1, "", 5), gainOf(1, "", 6)});
        throughAlsa.inputs = usualLayout(6, ChannelOrder::Alsa);
        for (std::size_t i = 0; i < 6; ++i)
            throughAlsa[i].position = throughAlsa.inputs[i];
        const auto heardThrough = [&](const SystemFilter& filter, std::ptrdiff_t channels) {
            SixOutputs rig({nullptr, asOption(filter)}, {tonesHz.begin(), tonesHz.begin() + channels});
            rig.play(1);
            const std::vector<int> equalized = rig.tonesHeard(tonesHz);
            rig.play(0);
            return equalized == rig.tonesHeard(tonesHz) ? equalized : std::vector<int>();
        };
        QCOMPARE(heardThrough(throughAlsa, 6), (std::vector{1, 2, 5, 6, 3, 4}));
        QCOMPARE(heardThrough(throughAlsa, 2), (std::vector{1, 2, 0, 0, 0, 0}));
        QCOMPARE(heardThrough(pair, 1), (std::vector{0, 0, 1, 1, 0, 0}));
        QCOMPARE(heardThrough({gainOf(1, "Sub", 3)}, 2), (std::vector{0, 0, 12, 0, 0, 0}));
        QCOMPARE(heardThrough({gainOf(1, "Left", 1)}, 2), (std::vector{1, 2, 0, 0, 0, 0}));
    }

    static void theBypassKeepsAllButTheEqualizers()
    {
        SixOutputs rig({nullptr, asOption(pairWithSubwoofer())});
        rig.play(0);
        QCOMPARE(rig.tonesHeard({50, 200}), (std::vector{12, 0, 1, 2, 0, 0}));
        for (const auto& [output, toneHz] : {std::pair(3, 50.0), std::pair(4, 200.0)}) {
            const Complex wanted = -dbToGain(-3) * std::polar(1.0, -2 * pi * toneHz * 0.002) *
                                   linkwitzRiley(false, 80, toneHz) / linkwitzRiley(true, 80, toneHz);
            VERIFY_AT_MOST(std::abs(rig.toneOn(1, toneHz) / rig.toneOn(output, toneHz) / wanted - 1.0), 1e-3);
        }
    }

    static void theBypassDropsSupportAndKeepsACutSubwooferDown()
    {
        SystemFilter filter = pairWithSubwoofer();
        FilterChannel& subwoofer = *std::ranges::find(filter, SpeakerPosition::LFE, &FilterChannel::position);
        subwoofer.filter = {48'000, {dbToGain(-9)}, {}};
        const double trimDb = subwoofer.trimDb;
        FilterChannel support = *std::ranges::find(filter, SpeakerPosition::FL, &FilterChannel::position);
        support.routes = {{1}};
        support.isSupport = true;
        filter.channels.push_back(support);
        const SystemFilter bypass = withoutEqualizers(filter);
        QCOMPARE(bypass.size(), 3U);
        VERIFY_NEAR(std::ranges::find(bypass, SpeakerPosition::LFE, &FilterChannel::position)->trimDb,
                    trimDb - 9, 1e-9);
    }

    static void theBypassOfAMatrixDoesNotMix()
    {
        std::vector<FilterChannel> paths;
        for (const int path : {0, 1, 2, 3})
            paths.push_back(
                {.filter = {systemRateHz, {0.5}, {}}, .routes = {{path % 2U}}, .output = 1 + path / 2});
        SixOutputs rig({nullptr, asOption(SystemFilter::routed(ChannelLayout(2), paths))});
        rig.play(0);
        QCOMPARE(rig.tonesHeard({50, 200}), (std::vector{1, 2, 0, 0, 0, 0}));
    }

    static void aPlainEqualizerTakesThePlaceOfTheMains()
    {
        const SystemFilter plain{longFirEqualizer(), roomEqualizer(7, "warped", 4)};
        SixOutputs rig({asOption(plain), asOption(pairWithSubwoofer())}, {20, 200});
        rig.play(1);
        const Complex ownSub = rig.toneOn(1, 20) / rig.toneOn(1, 200);
        QVERIFY(rig.play(0).options[0].canPlay());
        VERIFY_NEAR(std::abs(rig.toneOn(1, 20) / rig.toneOn(1, 200) / ownSub), 1, 1e-3);
        QCOMPARE(peakValue(rig.heard[1]), 0);

        SixOutputs left({asOption(plain), asOption(pairWithSubwoofer())}, {20, 200});
        std::vector<double> both = sineOf(20, 0.1, 2).samples;
        std::ranges::transform(both, sineOf(1000, 0.1, 2).samples, both.begin(), std::plus{});
        writeWav(left.settings.file, std::vector<Signal>(2, {both, systemRateHz}), SampleFormat::Float32);
        left.play(0);
        const auto wantedAt = [&](double hz) {
            return plain[0].filter.responseAt(hz) * linkwitzRiley(true, 80, hz);
        };
        VERIFY_NEAR(gainToDb(left.toneOn(3, 20) / left.toneOn(3, 1000)),
                    gainToDb(wantedAt(20) / wantedAt(1000)), 0.05);
    }

    static void whatCannotBePlayedIsNamedAndTheRestPlays()
    {
        SystemFilter unstable = oneTwoWay(2000);
        unstable[1].filter.sections = {{1, 0, {-2.5, 1}}};
        SystemFilter tooWide = oneTwoWay(2000);
        tooWide[0].output = 7;
        const SystemFilter bare = SystemFilter::routed(
            ChannelLayout(1), {{.filter = {systemRateHz, {1}, {}}, .routes = {{0}}, .output = 2}});
        SixOutputs rig({nullptr, asOption(unstable), asOption(stereoEqualizer()), asOption(bare),
                        asOption(oneTwoWay(300)), asOption(tooWide), asOption(oneTwoWay(1500))});
        const std::vector<OptionStatus> options = rig.play(2).options;
        QVERIFY(options[0].canPlay() && options[6].canPlay());
        VERIFY_CONTAINS(options[1].failure.c_str(), "unstable");
        VERIFY_CONTAINS(options[2].failure.c_str(), "no crossovers");
        VERIFY_CONTAINS(options[3].failure.c_str(), "around the high-pass at 2000 Hz");
        VERIFY_CONTAINS(options[4].failure.c_str(), "around the high-pass at 2000 Hz");
        VERIFY_CONTAINS(options[5].failure.c_str(), "channel 7, but \"rig\" offers only 6");
        VERIFY_NEAR(gainToDb(rig.toneOn(2, 200) / rig.toneOn(1, 200)), -80, 0.5);

        SixOutputs three({nullptr, asOption({gainOf(1), gainOf(1), gainOf(1)}), asOption(stereoEqualizer())});
        VERIFY_CONTAINS(three.play(2).options[1].failure.c_str(), "has 3 channels");
        QCOMPARE(three.tonesHeard({50, 200}), (std::vector{1, 2, 0, 0, 0, 0}));
    }

    static void aDesignForOtherCablingIsNotPlayed()
    {
        SystemFilter swapped = pairWithSubwoofer();
        std::swap(swapped[0].output, swapped[1].output);
        SixOutputs rig({nullptr, asOption(swapped)});
        rig.choices.system = asOption(pairWithSubwoofer());
        VERIFY_CONTAINS(rig.play(1).options[1].failure.c_str(), "something else on channel 4");
        QCOMPARE(rig.tonesHeard({50, 200}), (std::vector{12, 0, 1, 2, 0, 0}));
    }

    static void aSmallDeviceAndTheRoomAreRefused()
    {
        const auto room = std::make_shared<const Measurement>(Measurement{"room", noisyRoom(1)});
        SixOutputs rig({nullptr, asOption(pairWithSubwoofer())});
        rig.choices.room = {room};
        VERIFY_REFUSED(rig.play(0), "The room is for headphones");
        rig.choices.room.clear();
        rig.device.outputChannels = 2;
        VERIFY_REFUSED(rig.play(0), "\"Right\" plays on channel 4, but \"rig\" offers only 2");
        QVERIFY(rig.heard[0].empty());

        rig.choices = {.options = {asOption({gainOf(1, "", 3), gainOf(1, "", 4)})}, .room = {room}};
        rig.play(0);
        QCOMPARE(rig.tonesHeard({50, 200}), (std::vector{1, 2, 0, 0, 0, 0}));
    }

    static void soloMuteAndSwitchingMakeNoStep()
    {
        SystemFilter other = pairWithSubwoofer(120);
        other[2].isInverted = false;
        SixOutputs rig({nullptr, asOption(pairWithSubwoofer()), asOption(other)}, {100, 100});
        rig.choices.muted = {4};
        rig.play(1, [&](int step) {
            rig.choices.chosen = step < 5 ? 1 : step % 3;
            rig.choices.soloed = step == 6 || step == 7 ? std::set{1} : std::set<int>();
        });
        QCOMPARE(peakValue(rig.heard[3]), 0);
        QCOMPARE(peakValue(cutFrames(rig.heard[2], 30'000, 8000)), 0);
        for (const int output : {1, 3}) {
            const std::vector<double> heard = cutFrames(rig.heard.at(output - 1), 19'200, 48'000);
            QVERIFY(peakValue(cutFrames(heard, 24'000, 9600)) > 0.001);
            VERIFY_AT_MOST(largestStep(heard, 100), 0.001 * peakValue(heard));
        }
    }

    static void loudnessAndHeadroomCountRoutesAndProtection()
    {
        // One subwoofer's treble is boosted behind its low-pass, and another is turned up.
        SystemFilter flat = pairWithSubwoofer();
        for (FilterChannel& channel : flat)
            channel.filter = {systemRateHz, {1}, {}};
        SystemFilter boosted = flat;
        boosted[2].filter.fir = {101, -200, 100};
        SystemFilter raised = flat;
        raised[2].trimDb += 12;
        SixOutputs treble({asOption(flat), asOption(boosted)}, {1000, 2000});
        const std::vector<OptionStatus> options = treble.play(0).options;
        VERIFY_NEAR(options[0].matchDb, options[1].matchDb, 0.01);

        SixOutputs bass({asOption(raised)}, {30, 30}, 0.8);
        QCOMPARE(bass.play(0).limitedFrames, 0U);
        VERIFY_NEAR(peakValue(cutFrames(bass.heard[0], 48'000, 9600)),
                    0.8 * std::abs(linkwitzRiley(false, 80, 30)), 0.002);
    }
};

POLEWRIGHT_TEST(SystemPreviewTest)

} // namespace polewright::test

#include "system_preview_test.moc"
