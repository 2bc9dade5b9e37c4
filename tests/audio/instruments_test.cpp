#include "audio/runs/level_series_run.h"
#include "audio/runs/live_run.h"
#include "audio/runs/system_run.h"
#include "core/design/system/templates.h"
#include "core/measure/demo_room.h"
#include "core/measure/stimulus/pink_noise.h"
#include "core/signal/curve.h"
#include "core/signal/frequency/periodogram.h"
#include "core/workbench/arithmetic.h"
#include "tests/support/live.h"
#include "tests/support/rigs.h"

#include <numeric>

namespace polewright::test {
namespace {

struct LiveEnd {
    LiveView view;
    Measurement kept;
};

LiveEnd watchOn(const Simulation& rig, const MeasureSettings& settings, const LiveSettings& live,
                double seconds, const std::filesystem::path& music = {})
{
    AudioSystem audio({rig});
    LiveEnd end;
    watchTransfer(audio, settings, music, {}, [&](LiveFeed& feed, bool isNew, double elapsedSeconds) {
        feed.analyser.setSettings(live);
        if (!isNew || (feed.analyser.view().averagedSeconds < seconds && elapsedSeconds < seconds + 15))
            return true;
        end = {feed.analyser.view(), feed.kept()};
        return false;
    });
    return end;
}

/// Its second input is a cable from the output.
Simulation rigWithCable(const ImpulseResponse& response)
{
    Simulation rig = quietRig();
    rig.noiseRms = 0;
    rig.path = [response](int /*output*/, int input, double rateHz) {
        return input == 0 ? response : ImpulseResponse{{1}, rateHz};
    };
    return rig;
}

ImpulseResponse later(ImpulseResponse response, std::size_t frames)
{
    response.samples.insert(response.samples.begin(), frames, 0.0);
    return response;
}

std::vector<LevelSeriesStep> seriesOn(const Simulation& rig, const LevelSeriesSettings& series, QString& end,
                                      double highestDbfs = -2)
{
    MeasureSettings settings = settingsFor(rig);
    settings.programme = {.sweep = {.durationSeconds = 2, .levelDbfs = highestDbfs}, .wakeSeconds = 0};
    AudioSystem audio({rig});
    std::vector<LevelSeriesStep> steps;
    end = QString::fromStdString(measureLevelSeries(audio, settings, series, {}, [&](const auto& step) {
                                     steps.push_back(step);
                                 }).text());
    return steps;
}

} // namespace

class InstrumentsTest : public QObject {
    Q_OBJECT

private slots:
    static void theLiveTraceIsTheRoom()
    {
        const ImpulseResponse room = later(noisyRoom(4), 3000);
        const Simulation rig = rigWithCable(room);
        MeasureSettings settings = settingsFor(rig);
        settings.loopbackChannel = 2;
        const auto [view, kept] = watchOn(rig, settings, {}, 3);
        const LiveMiss miss = liveMissOf(view.transfer, room, peakFrame(room.samples), 24);
        qInfo("%.3f dB and %.2f degrees at %zu points", miss.db, miss.degrees, miss.points);
        QVERIFY(miss.points > 350);
        VERIFY_AT_MOST(miss.db, 0.2);
        VERIFY_AT_MOST(miss.degrees, 2);
        VERIFY_NEAR(view.delayMs * 48, static_cast<double>(peakFrame(room.samples)), 0.01);
        // What is kept can be added to a sweep that was timed by the same cable.
        const Complex ratio = fourierAt(*kept.impulseResponse(), 1000) *
                              std::polar(1.0, 2000 * pi * kept.take.timeZeroSeconds) / fourierAt(room, 1000);
        VERIFY_AT_MOST(std::abs(ratio - 1.0), 0.02);
        QVERIFY(kept.take.timing == TimingReference::Loopback && kept.take.unusableBands.empty());
    }

    static void coherenceMeetsItsClosedForm()
    {
        Simulation rig = rigWithCable(later({{0.5}, 48'000}, 100));
        rig.noiseRms = 0.02;
        const MeasureSettings settings = settingsFor(rig);
        // Pink noise has the density P / (f ln(high / low)), and white noise its power over Nyquist.
        const double power = 0.25 * meanSquare(pinkNoisePeriod({10, 22'000}, -26, 48'000).samples);
        const auto wantedAt = [&](double hz) {
            return 1 / (1 + 0.02 * 0.02 / 24'000 * hz * std::log(2200.0) / power);
        };
        for (const auto& [seconds, isByOctave] : {std::pair(3.0, true), {60, false}}) {
            const auto [view, kept] = watchOn(rig, settings, {.averageSeconds = {}, .fraction = 6}, seconds);
            const std::vector<double>& gridHz = view.transfer.response.frequenciesHz;
            std::map<long, std::vector<double>> misses;
            for (std::size_t i = 0; gridHz.at(i) < 20'000; ++i)
                misses[isByOctave ? std::lround(std::log2(gridHz[i])) : static_cast<long>(i)].push_back(
                    view.transfer.coherences[i] - wantedAt(gridHz[i]));
            const double worst = peakValue(mapped(misses, [](const auto& own) {
                return std::reduce(own.second.begin(), own.second.end()) /
                       static_cast<double>(own.second.size());
            }));
            qInfo("%.4f after %g s", worst, seconds);
            VERIFY_AT_MOST(worst, 0.03);
            VERIFY_NEAR(wantedAt(kept.take.unusableBands.at(0).band.lowHz), 0.5, 0.1);
        }
    }

    static void aMicrophoneOnItsOwnClockIsFollowed()
    {
        for (const auto& [driftPpm, outputHz] : {std::pair(80.0, 48'000.0), {-35, 44'100}}) {
            Simulation rig = quietRig();
            rig.isTwoDevices = true;
            rig.driftPpm = driftPpm;
            rig.outputRateHz = outputHz;
            rig.inputRateHz = 48'000;
            const auto [view, kept] = watchOn(rig, settingsFor(rig), {}, 10);
            VERIFY_NEAR(view.driftPpm.value_or(0), driftPpm, 0.5);
            const LiveMiss miss = liveMissOf(view.transfer, noisyRoom(1, outputHz), 0, 24, {40, 16'000});
            qInfo("%.3f dB at %zu points", miss.db, miss.points);
            QVERIFY(miss.points > 340);
            VERIFY_AT_MOST(miss.db, 0.3);
        }
    }

    static void theKautzFilterAdaptsWhileTheMusicPlays()
    {
        const Scratch scratch;
        std::vector<double> music = Cascade().lowpass(3000).peak(150, 12, 0.7).filter(whiteNoise(480'000, 5));
        for (std::size_t n = 0; n < music.size(); ++n)
            music[n] *= 0.01 * (1.2 + std::sin(static_cast<double>(n) / 4000));
        writeImpulseResponse(scratch.path("music.wav"), {music, 48'000});
        const Cascade loudspeaker = Cascade().highpass(50).peak(300, 6, 2).peak(2000, -5, 1);
        Simulation rig = rigWithCable(later(loudspeaker.impulseResponse(), 60'000));
        MeasureSettings settings = settingsFor(rig);
        settings.loopbackChannel = 2;
        const LiveView view =
            watchOn(rig, settings, {.adapts = true, .adaptsAll = true}, 6, scratch.path("music.wav")).view;
        const std::vector<double> missesDb = mapped(view.adapted, [&](const Spectrum& own) {
            std::vector<double> bassDb;
            for (std::size_t i = 0; own.frequenciesHz[i] < 500; ++i)
                bassDb.push_back(std::abs(gainToDb(own.values[i] / loudspeaker.at(own.frequenciesHz[i]))));
            return median(bassDb);
        });
        QCOMPARE(missesDb.size(), 7U);
        VERIFY_AT_MOST(std::ranges::max(std::span(missesDb).first(6)), 1);
        VERIFY_AT_MOST(3 * missesDb.front(), missesDb.back()); // So few taps cannot resolve the bass.
        VERIFY_NEAR(view.delayMs, 1250, 0.03);
        for (std::size_t i = 0; i < view.transfer.coherences.size(); ++i) {
            if (const double hz = view.transfer.response.frequenciesHz[i]; hz > 60 && hz < 8000) {
                VERIFY_AT_MOST(std::abs(view.adapted.front().values.at(i) / loudspeaker.at(hz) - 1.0), 0.1);
                VERIFY_AT_MOST(std::abs(view.transfer.response.values[i] / loudspeaker.at(hz) - 1.0), 0.05);
            }
        }
    }

    static void aTweeterGetsNoBassFromTheMusicOrTheNoise()
    {
        const Scratch scratch;
        writeImpulseResponse(scratch.path("music.wav"),
                             {mapped(Cascade().peak(80, 20, 0.5).filter(whiteNoise(200'000, 5)),
                                     [](double own) { return own / 100; }),
                              48'000});
        const System system = systemTemplateNamed("two-way").make();
        const Output& tweeter = *std::ranges::find(system.outputs, Role::Tweeter, &Output::role);
        for (const std::filesystem::path& music : {scratch.path("music.wav"), std::filesystem::path()}) {
            Simulation rig = quietRig();
            rig.outputChannels = 4;
            std::array<Signal, 4> played;
            rig.onPlay = [&](std::vector<double>& block, int channel, double /*seconds*/) {
                std::ranges::copy(block, std::back_inserter(played.at(channel).samples));
            };
            // With a loopback, the system's timing reference must stay silent too.
            MeasureSettings settings = settingsFor(rig);
            settings.loopbackChannel = music.empty() ? std::optional(2) : std::nullopt;
            static_cast<void>(
                watchOn(rig, settingsForOneOutput(system, tweeter.id, settings), {}, 1.5, music));
            Signal& own = played.at(tweeter.channel - 1);
            own.sampleRateHz = 48'000;
            QCOMPARE(
                std::ranges::count_if(played, [](const Signal& each) { return peakValue(each.samples) > 0; }),
                1);
            QCOMPARE_LE(peakValue(own.samples), dbToGain(-25.99));
            const Periodogram spectrum(own, fastFftSize(own.samples.size()));
            QCOMPARE_LT(spectrum.meanSquareIn({10, tweeter.measuringBand().lowHz / 2}),
                        1e-4 * spectrum.meanSquareIn({10, 20'000}));
        }
    }

    static void aSeriesShowsACubicLoudspeakerAndStopsAtTheLimit()
    {
        Simulation rig =
            rigWithCable(later(Cascade{.gain = 0.3}.highpass(60).lowpass(15'000).impulseResponse(), 100));
        rig.noiseRms = dbToGain(-100);
        rig.cubeGain = -0.3;
        double loudest = 0;
        rig.onPlay = [&](std::vector<double>& block, int /*channel*/, double /*seconds*/) {
            loudest = std::max(loudest, peakValue(block));
        };
        QString end;
        const std::vector<LevelSeriesStep> steps = seriesOn(rig, {.stepDb = 6, .mostThdPercent = 1}, end);
        VERIFY_CONTAINS(end, "Stopped at -8 dBFS: the THD");
        QCOMPARE(steps.size(), 3U);
        QCOMPARE_LE(loudest, dbToGain(-7.99));
        // A sine of amplitude A comes out with A (1 + 3 c A^2 / 4), and with c A^3 / 4 at three times its
        // frequency.
        const auto gainAt = [](double levelDbfs) { return 1 - 0.75 * 0.3 * dbToPower(levelDbfs); };
        const LevelSeriesStep& last = steps.back();
        VERIFY_NEAR(interpolateLog(last.compressionDb.frequenciesHz, last.compressionDb.values, 1000),
                    gainToDb(gainAt(-20) / gainAt(-8)), 0.01);
        VERIFY_NEAR(interpolateLog(last.thdPercent.frequenciesHz, last.thdPercent.values, 1000),
                    100 * 0.3 * dbToPower(-8) / 4 / gainAt(-8), 0.03);

        QCOMPARE(seriesOn(rig, {12, 6, {}, 0.1}, end).size(), 2U);
        VERIFY_CONTAINS(end, "the compression is");
        VERIFY_REFUSED(seriesOn(rig, {.mostDbSpl = 90}, end), "needs a calibrated microphone");
    }

    static void aSeriesNeverPassesASoundLevel()
    {
        const Simulation rig = rigWithCable({{0.1}, 48'000});
        MeasureSettings settings = settingsFor(rig);
        settings.programme = {.sweep = {.durationSeconds = 1, .levelDbfs = -6}, .wakeSeconds = 0};
        settings.calibrations = {{.sensitivityDbfs = -26}}; // So the loudest sweep would make 94 dB SPL.
        AudioSystem audio({rig});
        std::vector<double> levelsDbSpl;
        measureLevelSeries(audio, settings, {.rangeDb = 12, .mostDbSpl = 90}, {},
                           [&](const LevelSeriesStep& step) {
                               levelsDbSpl.push_back(std::round(step.levelDbSpl.value_or(0)));
                           });
        QCOMPARE(levelsDbSpl, std::vector<double>({82, 85, 88}));
    }

    static void theSumOfTwoTakesIsATakeOfBoth()
    {
        Simulation room = demoRoomSimulation();
        room.outputChannels = 3;
        room.squareGain = room.cubeGain = 0;
        room.path = [](int output, int seat, double rateHz) {
            ImpulseResponse response = demo_room::impulseResponse(output % 2, seat, rateHz);
            if (output == 2) // It feeds both loudspeakers.
                std::ranges::transform(response.samples,
                                       cutFrames(demo_room::impulseResponse(1, seat, rateHz).samples, 0,
                                                 response.samples.size()),
                                       response.samples.begin(), std::plus{});
            return response;
        };
        AudioSystem audio({room});
        const std::vector<SweepResult> takes =
            measure(audio, {.outputDevice = room.name,
                            .inputDevice = room.name,
                            .programme = {.channels = {1, 2, 3}, .referenceChannel = 1},
                            .inputChannels = {2}});
        const Measurement sum = calculated({}, std::array{&takes[0].measurement, &takes[1].measurement});
        double worstDb = 0;
        for (const double hz : logGridHz({35, 18'000}, 24)) {
            const Complex both = fourierAt(responseOf(takes[2]), hz);
            // A null is where the sum lies 10 dB below the louder of the two, or 20 dB below the usual level.
            if (std::abs(both) > std::max({std::abs(fourierAt(responseOf(takes[0]), hz)),
                                           std::abs(fourierAt(responseOf(takes[1]), hz)), 0.2}) *
                                     0.316)
                worstDb = std::max(worstDb, std::abs(gainToDb(fourierAt(*sum.impulseResponse(), hz) / both)));
        }
        qInfo("%.3f dB", worstDb);
        VERIFY_AT_MOST(worstDb, 0.1);
    }
};

POLEWRIGHT_TEST(InstrumentsTest)

} // namespace polewright::test

#include "instruments_test.moc"
