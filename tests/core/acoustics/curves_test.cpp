#include "core/acoustics/level_spread.h"
#include "core/acoustics/phase_curves.h"
#include "core/acoustics/time_curves.h"
#include "core/acoustics/time_frequency.h"
#include "core/signal/curve.h"
#include "tests/support/fixtures.h"

namespace polewright::test {
namespace {

Measurement lateBy(std::size_t frames, const Cascade& system)
{
    ImpulseResponse response = system.impulseResponse();
    response.samples.insert(response.samples.begin(), frames, 0.0);
    return {"late", response};
}

/// One resonance that falls by 60 dB in half a second.
Measurement ringingNote(double frequencyHz = 100)
{
    Signal response{std::vector<double>(72'000), 48'000};
    addDecayingSine(response, 4800, frequencyHz, 0.5);
    return {"note", response};
}

} // namespace

class CurvesTest : public QObject {
    Q_OBJECT

private slots:
    static void aMinimumPhaseSystemHasNoExcess()
    {
        const Cascade system = tenthOrderSystem();
        const PhaseCurves curves = phaseCurvesOf(lateBy(480, system), {});
        VERIFY_NEAR(curves.delayMs, 10, 0.001);
        for (const double frequencyHz : logGridHz({30, 15'000}, 3)) {
            const auto at = [&](const std::vector<double>& values) {
                return interpolateLog(curves.frequenciesHz, values, frequencyHz);
            };
            const double phaseDeg = std::arg(system.at(frequencyHz)) * 180 / pi;
            VERIFY_NEAR(at(curves.measuredDeg), phaseDeg, 1.5);
            VERIFY_NEAR(at(curves.minimumDeg), phaseDeg, 1.5);
            VERIFY_NEAR(at(curves.excessDeg), 0, 1.5);
        }
    }

    static void anAllPassIsAllExcessAndDelaysByItsFormula()
    {
        // A Linkwitz-Riley pair adds up to an all-pass with a Q of 0.707, whose delay at its centre is
        // 4 Q / w.
        ImpulseResponse sum = crossedOver(true, 0, 1);
        std::ranges::transform(sum.samples, crossedOver(false, 0, 1).samples, sum.samples.begin(),
                               std::plus{});
        const PhaseCurves curves = phaseCurvesOf({"sum", sum}, {.smoothing = Stepwise::constant(24)});
        const auto at = [&](const std::vector<double>& values) {
            return interpolateLog(curves.frequenciesHz, values, 80);
        };
        VERIFY_NEAR(at(curves.minimumDeg), 0, 1);
        VERIFY_NEAR(at(curves.excessDeg), -180, 2);
        VERIFY_NEAR(at(curves.groupDelayMs), 1000 * 2 * std::numbers::sqrt2 / (2 * pi * 80), 0.05);
    }

    static void aTableWithoutPhaseStillHasAMinimumPhase()
    {
        const Cascade system = Cascade().peak(1000, 9, 2);
        const PhaseCurves curves =
            phaseCurvesOf({"table", tableOf([&](double hz) { return gainToDb(system.at(hz)); })}, {});
        QVERIFY(curves.measuredDeg.empty());
        VERIFY_NEAR(interpolateLog(curves.frequenciesHz, curves.minimumDeg, 800),
                    std::arg(system.at(800)) * 180 / pi, 0.5);
    }

    static void theStepAndTheEnvelopeFollowTheirClosedForms()
    {
        // At 100 Hz the sudden start would ripple through the envelope.
        const TimeCurve energy = timeCurveOf(ringingNote(2000), TimeCurveKind::EnergyTime);
        const auto energyAt = [&](double ms) { return interpolateLinear(energy.timesMs, energy.values, ms); };
        VERIFY_NEAR(energyAt(100) - energyAt(300), 24, 0.5);

        // A Butterworth low-pass overshoots by exp(-pi).
        const TimeCurve step = timeCurveOf(lateBy(960, Cascade().lowpass(200)), TimeCurveKind::Step);
        VERIFY_NEAR(step.values.back(), 100 / (1 + std::exp(-pi)), 0.05);
    }

    static void aLateEchoSurvivesTheThinning()
    {
        Signal response{std::vector<double>(480'000), 48'000};
        response.samples[1000] = 1;
        response.samples[1000 + 333'333] = -0.25;
        const TimeCurve curve = timeCurveOf({"echo", response}, TimeCurveKind::Impulse);
        QVERIFY(curve.values.size() < 12'000);
        const auto echo = std::ranges::min_element(curve.values);
        QCOMPARE(*echo, -25.0);
        VERIFY_NEAR(curve.timesMs[echo - curve.values.begin()], 333'333 / 48.0, 1e-9);
    }

    static void aNoteFallsAtItsRateInBothMaps()
    {
        for (const TimeFrequencyMap& map :
             {waterfallOf(ringingNote(), 500, Stepwise::constant(24)), spectrogramOf(ringingNote(), 500)}) {
            const auto spectrumAt = [&](double ms) {
                return map.levelsDb[std::ranges::lower_bound(map.timesMs, ms - 1) - map.timesMs.begin()];
            };
            const std::vector<double> early = spectrumAt(150);
            const std::size_t ridge = std::ranges::max_element(early) - early.begin();
            VERIFY_NEAR(map.frequenciesHz[ridge], 100, 2);
            VERIFY_NEAR(early[ridge] - spectrumAt(400)[ridge], 30, 0.5);
        }
    }

    static void anImpulseIsLevelInTheSpectrogram()
    {
        const TimeFrequencyMap map = spectrogramOf(lateBy(4800, {.gain = 0.5}), 300);
        QVERIFY(map.frequenciesHz.size() > 240);
        for (std::size_t i = 24; i + 12 < map.frequenciesHz.size(); ++i)
            VERIFY_NEAR(std::ranges::max(mapped(map.levelsDb, [i](const auto& row) { return row[i]; })), -7.5,
                        2);
    }

    static void theSpreadIsThatOfTheShapesAndNotOfTheVolume()
    {
        const auto seat = [](double levelDb, double peakDb) {
            return Measurement{
                "seat", tableOf([=](double hz) { return levelDb + (hz > 90 && hz < 110 ? peakDb : 0); })};
        };
        const LevelSpread spread = levelSpreadOf(std::array{seat(70, 4), seat(80, -4)});
        VERIFY_NEAR(interpolateLog(spread.frequenciesHz, spread.deviationDb, 100), 4, 1e-6);
        VERIFY_NEAR(interpolateLog(spread.frequenciesHz, spread.deviationDb, 1000), 0, 1e-6);
    }
};

POLEWRIGHT_TEST(CurvesTest)

} // namespace polewright::test

#include "curves_test.moc"
