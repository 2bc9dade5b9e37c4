#include "audio/devices/demo_systems.h"
#include "audio/runs/level_run.h"
#include "audio/runs/system_run.h"
#include "audio/runs/verify_run.h"
#include "core/design/system/signal_flow.h"
#include "core/design/system/templates.h"
#include "core/signal/curve.h"
#include "core/signal/numerics/fft.h"
#include "tests/support/filters.h"
#include "tests/support/rigs.h"

#include <numeric>

namespace polewright::test {
namespace {

constexpr Band wholeRange{10, 22'000};
constexpr Band bassRange{10, 500};

MeasureSettings runOn(const std::string& device, const std::map<int, OutputSweep>& outputs, int reference)
{
    MeasureSettings settings{.outputDevice = device,
                             .inputDevice = device,
                             .programme = {.sweep = {.durationSeconds = 2},
                                           .channels = {},
                                           .referenceChannel = reference,
                                           .wakeSeconds = 1,
                                           .outputs = outputs}};
    for (const auto& [channel, own] : outputs)
        settings.programme.channels.push_back(channel);
    return settings;
}

/// A take's complex response over the computed one of its loudspeaker at the first seat.
Complex overTruth(const SweepResult& result, demo_room::Layout layout, double frequencyHz)
{
    const TakeInfo& take = result.measurement.take;
    return fourierAt(responseOf(result), frequencyHz) *
           std::polar(1.0, 2 * pi * frequencyHz * take.timeZeroSeconds) /
           fourierAt(demo_room::impulseResponseIn(layout, take.outputChannel - 1, 0, 48'000), frequencyHz);
}

/// The share of a sound's energy that lies below a frequency.
double shareBelow(std::span<const double> samples, double frequencyHz)
{
    const std::size_t size = fastFftSize(samples.size());
    const auto powers = mapped(forwardFft(samples, size), [](Complex bin) { return std::norm(bin); });
    const auto edge = static_cast<std::ptrdiff_t>(frequencyHz / 48'000 * static_cast<double>(size));
    return std::reduce(powers.begin(), powers.begin() + edge) / std::reduce(powers.begin(), powers.end());
}

} // namespace

/// Runs through several outputs, each with its own band and level.
class SystemRunTest : public QObject {
    Q_OBJECT

private slots:
    static void allTakesShareOneTimeZero_data()
    {
        QTest::addColumn<int>("system");
        QTest::addColumn<int>("reference");
        QTest::addColumn<int>("other");
        QTest::addColumn<double>("crossoverHz");
        QTest::newRow("a subwoofer against a main") << 0 << 1 << 4 << 80.0;
        QTest::newRow("a subwoofer against another") << 0 << 3 << 4 << 60.0;
        QTest::newRow("a surround against a front") << 1 << 1 << 6 << 1000.0;
        QTest::newRow("a woofer against its tweeter") << 2 << 2 << 1 << 2000.0;
    }

    static void allTakesShareOneTimeZero()
    {
        QFETCH(int, system);
        QFETCH(int, reference);
        QFETCH(int, other);
        QFETCH(double, crossoverHz);
        const auto bandOf = [&](int channel) {
            if (system == 2 && channel == 2)
                return Band{1000, 22'000};
            return system == 0 && channel > 2 ? bassRange : wholeRange;
        };
        const DemoSystem& demo = demoSystems.at(system);
        Simulation rig = demo.simulation();
        rig.name = "rig";
        rig.inputChannels = 1;
        rig.isTwoDevices = true;
        rig.driftPpm = 60;
        AudioSystem audio({rig});
        MeasureSettings settings =
            runOn("rig out", {{reference, {"A", bandOf(reference), -24}}, {other, {"B", bandOf(other), -20}}},
                  reference);
        settings.inputDevice = "rig in";
        const std::vector<SweepResult> results = measure(audio, settings);
        for (const SweepResult& result : results) {
            const TakeInfo& take = result.measurement.take;
            QCOMPARE(warningsOf(result), "");
            QCOMPARE(take.timing, TimingReference::Acoustic);
            QCOMPARE(take.levelDbfs, take.outputChannel == reference ? -24.0 : -20.0);
        }
        const Complex mismatch = overTruth(results.at(0), demo.layout, crossoverHz) /
                                 overTruth(results.at(1), demo.layout, crossoverHz);
        VERIFY_NEAR(gainToDb(mismatch), 0, 0.2);
        VERIFY_NEAR(std::arg(mismatch) * 180 / pi, 0, 0.5);
    }

    static void aTweeterGetsNothingBelowItsBandNorAboveItsLevel()
    {
        std::array<std::vector<double>, 2> played;
        Simulation rig = demoSystems.back().simulation();
        rig.name = "rig";
        rig.inputChannels = 1;
        rig.outputChannels = 2;
        rig.onOutput = [&](std::span<const float> samples) {
            for (std::size_t i = 0; i < samples.size(); ++i)
                played.at(i % 2).push_back(samples[i]);
        };
        AudioSystem audio({rig});
        MeasureSettings settings =
            runOn("rig", {{1, {"Woofer", wholeRange, -20}}, {2, {"Tweeter", {3000, 22'000}, -30}}}, 2);
        settings.programme.channels = {1};
        // It is checked even while it only marks time.
        QCOMPARE(mapped(checkEveryLevel(audio, settings), std::mem_fn(&CheckedLevel::outputChannel)),
                 (std::vector{2, 1}));
        settings.programme.channels = {1, 2};
        for (const SweepResult& result : measure(audio, settings))
            QCOMPARE(warningsOf(result), "");
        VERIFY_AT_MOST(shareBelow(played[1], 2800), dbToPower(-90));
        VERIFY_NEAR(gainToDb(peakValue(played[1])), -30, 1e-4);
        VERIFY_NEAR(gainToDb(peakValue(played[0])), -20, 1e-4);
    }

    static void theReferenceIsAnOutputWithTreble()
    {
        const auto referenceOf = [](const System& system) {
            return settingsForSystem(system, {}).programme.referenceChannel.value_or(0);
        };
        QCOMPARE(referenceOf(systemTemplateNamed("headphones").make()), 0);
        QCOMPARE(referenceOf(systemTemplateNamed("subwoofers").make()), 1);
        QCOMPARE(referenceOf(systemTemplateNamed("three-way").make()), 3);
        System system = systemTemplateNamed("2.1").make();
        std::swap(system.outputs[0].channel, system.outputs[2].channel);
        QCOMPARE(settingsForSystem(system, {}).programme.channels, (std::vector{2, 1, 3}));
    }

    static void takesWithoutTheReferenceAreNotResumed()
    {
        System system = systemTemplateNamed("2.1").make();
        const auto add = [&](std::size_t place, TimingReference timing) {
            system.assign(system.outputs[place].id, {{.take = {.inputDevice = "mic", .timing = timing}}});
        };
        const auto subwoofer = [&](const char* input) {
            return stateOfTake(system, system.outputs[2], 0, {.inputDevice = input});
        };
        QCOMPARE(subwoofer("mic"), TakeState::Missing);
        add(2, TimingReference::Acoustic);
        QCOMPARE(subwoofer("mic"), TakeState::OutOfStep);
        add(0, TimingReference::Acoustic);
        QCOMPARE(subwoofer("mic"), TakeState::Good);
        QCOMPARE(subwoofer("demo"), TakeState::OutOfStep);
        add(2, TimingReference::None);
        QCOMPARE(subwoofer("mic"), TakeState::OutOfStep);
    }

    static void aVerificationGoesThroughTheCrossoverAndFindsAReversedDriver()
    {
        System system = systemTemplateNamed("two-way").make();
        system.outputs[1].sweepLevelDbfs = -26;
        std::vector<double> tweeter;
        double polarity = 1;
        Simulation rig = demoSystems.back().simulation();
        rig.name = "rig";
        rig.inputChannels = 1;
        rig.onPlay = [&](std::vector<double>& block, int channel, double /*seconds*/) {
            for (double& sample : block)
                sample *= channel == 1 ? polarity : 1;
        };
        rig.onOutput = [&](std::span<const float> samples) {
            for (std::size_t i = 1; i < samples.size(); i += 4)
                tweeter.push_back(samples[i]);
        };
        AudioSystem audio({rig});
        const MeasureSettings given = runOn("rig", {}, 2);
        SeatMeasurements before;
        measureSeat(audio, system, 0, settingsAtSeat(system, 0, std::array{1, 2}, given), {},
                    [&](OutputId id, const SweepResult& result) {
                        before[system.output(id).channel] = std::make_shared<Measurement>(result.measurement);
                    });
        SystemFilter filter = unequalizedFilter(system, 48'000);
        filter.channels[1].trimDb = -3.5;
        filter.channels[1].delayMs = 0.125; // Until the woofer's sound arrives.
        const auto verifyLeft = [&](bool checksLevel) {
            tweeter.clear();
            const MeasureSettings settings = settingsThrough(settingsForSystem(system, given), filter, 0);
            return verify(audio, settings, before, checksLevel).result;
        };
        VERIFY_AT_MOST(verifyLeft(true).fromPredictionDb, 0.03);
        // Two octaves below a fourth-order crossover, 48 dB are gone.
        VERIFY_AT_MOST(shareBelow(tweeter, 500), dbToPower(-48));
        VERIFY_NEAR(gainToDb(peakValue(tweeter)), -26, 1e-4);
        polarity = -1;
        Verification reversed = verifyLeft(false);
        reversed.fromBeforeDb = 3; // As if an equalizer had much to do.
        QVERIFY(!reversed.isAsPredicted());
        VERIFY_NEAR(reversed.worstOctave().centreHz, 2000, 500);
        polarity = 0;
        const Verification silent = verifyLeft(false);
        QVERIFY(!silent.isAsPredicted() && silent.band.highHz > 15'000);
        polarity = 1;

        filter.channels[1].protection.clear();
        verifyLeft(true);
        VERIFY_AT_MOST(shareBelow(tweeter, 900), dbToPower(-70));
        VERIFY_REFUSED(requirePredictable(filter, 1, before), "output 3, which has no measurement");
    }

    static void theLevelCheckNamesTheOutputThatIsTooLoud()
    {
        AudioSystem audio;
        MeasureSettings settings =
            runOn("demo-2.2", {{1, {"Left", wholeRange, -20}}, {3, {"Sub", bassRange, -20}}}, 1);
        QVERIFY(requireGoodLevels(audio, settings).empty());
        settings.programme.outputs.at(3).levelDbfs = 0;
        VERIFY_REFUSED(requireGoodLevels(audio, settings), "Sub: ");
    }

    static void theDemoSystemsAreFoundButNotListed()
    {
        AudioSystem audio;
        QCOMPARE(audio.find("demo-5.1", Direction::Output).outputChannels, 6);
        const Device twoWay = audio.find("demo-two-way", Direction::Input);
        QCOMPARE(audio.find(twoWay.label(), Direction::Input).index, twoWay.index);
        QCOMPARE(std::ranges::count(audio.scan(), true, &Device::isSimulated), 1);
        VERIFY_REFUSED(measure(audio, {.outputDevice = "demo-2.2", .inputDevice = "demo-5.1"}), "same demo");
    }
};

POLEWRIGHT_TEST(SystemRunTest)

} // namespace polewright::test

#include "system_run_test.moc"
