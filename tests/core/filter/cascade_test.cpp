#include "core/filter/forms/fir_form.h"
#include "core/filter/forms/joint_rounding.h"
#include "core/filter/forms/state_variable.h"
#include "core/filter/structures/least_squares_form.h"
#include "core/signal/curve.h"
#include "tests/support/filters.h"

Q_DECLARE_METATYPE(polewright::ParallelFilter)

namespace polewright::test {
namespace {

std::vector<double> throughRows(const BiquadRows& rows, std::vector<double> samples)
{
    for (const auto& [b0, b1, b2, a1, a2] : rows) {
        const std::vector<double> x = cutFrames(samples, -2, samples.size() + 2);
        std::vector<double> y(x.size());
        for (std::size_t n = 2; n < x.size(); ++n)
            y[n] = b0 * x[n] + b1 * x[n - 1] + b2 * x[n - 2] - a1 * y[n - 1] - a2 * y[n - 2];
        samples.assign(y.begin() + 2, y.end());
    }
    return samples;
}

} // namespace

class CascadeTest : public QObject {
    Q_OBJECT

private slots:
    /// Both ways work in extended precision, which each processor gets in its own way.
    static void aCombBecomesSectionsInBothWays()
    {
        std::vector<double> below(61);
        below.front() = 1;
        below.back() = -0.5;
        const RationalFilter comb = directFormFilter({1, 0.3}, below, 48'000);
        std::vector<Complex> poles;
        for (const PolePair& pair : comb.poles)
            std::ranges::copy(pair.poles(), std::back_inserter(poles));
        for (const ParallelFilter& filter : {comb.byFractions(), leastSquaresFormOf(comb, poles)}) {
            for (const double hz : logGridHz({20, 20'000}, 6)) {
                const Complex delay = std::polar(1.0, -2 * pi * hz / 48'000);
                VERIFY_AT_MOST(
                    std::abs(filter.responseAt(hz) - (1.0 + 0.3 * delay) / (1.0 - 0.5 * std::pow(delay, 60))),
                    1e-9);
            }
        }
    }

    static void itIsTheSameFilterAndNoStageIsLouder_data()
    {
        QTest::addColumn<ParallelFilter>("filter");
        const Section bass{0.002, -0.0019, PolePair::conjugates(std::polar(0.998, 0.01))};
        const Section treble{-0.3, 0.2, PolePair::conjugates(std::polar(0.7, 2.0))};
        const auto row = [](const char* name, std::vector<double> fir, std::vector<Section> sections) {
            QTest::newRow(name) << ParallelFilter{48'000, std::move(fir), std::move(sections)};
        };
        QTest::newRow("a room") << roomEqualizer(3, "optimized", 20).filter;
        QTest::newRow("121 sections") << roomEqualizer(3, "predetermined", 121).filter;
        QTest::newRow("a long FIR part") << longFirEqualizer().filter;
        row("a gain", {-0.5}, {});
        row("no tap", {}, {bass, treble});
        row("a tap of zero", {0}, {bass, treble});
        row("a tap near zero", {1e-9}, {bass, treble});
        row("a delay", {0, 0, 0, 1, 0.5}, {treble});
        row("zeros outside", {0.1, 2}, {bass, treble});
        row("one pole twice", {1}, {bass, bass, treble});
        row("an idle section", {1}, {{0, 0, bass.poles}, treble});
        row("first order", {1}, {{0.01, 0, {-0.99, 0}}, {0.2, 0, {0.5, 0}}});
        row("a double zero", {1, -1, 0.25}, {});
    }

    static void itIsTheSameFilterAndNoStageIsLouder()
    {
        QFETCH(ParallelFilter, filter);
        const BiquadRows rows = cascadeOf(filter);
        const std::vector<double> noise = whiteNoise(4000, 1);
        const std::vector<double> wanted = filter.process(noise);
        VERIFY_AT_MOST(largestGap(throughRows(rows, noise), wanted), 1e-6 * peakValue(wanted));
        const std::vector<double> gridHz = logGridHz({1, 24'000}, 200);
        std::vector<double> levelsDb(gridHz.size());
        const double peakDb = filter.peakGainDb();
        for (const BiquadRow& row : rows) {
            QVERIFY(row.isStable());
            std::ranges::transform(levelsDb, cascadeLevelsDb({&row, 1}, gridHz, 48'000), levelsDb.begin(),
                                   std::plus{});
            QVERIFY(std::ranges::max(levelsDb) < peakDb + 0.001);
        }
    }

    static void numbersRoundAsTheirFormatsDefine()
    {
        const NumberGrid adau1701(NumberFormat::Fixed5Dot23);
        QCOMPARE(adau1701.word(1), 0x00800000);
        QCOMPARE(adau1701.word(-0.25), -0x00200000);
        QCOMPARE(adau1701.word(99), 0x07FFFFFF);
        QCOMPARE(NumberGrid(NumberFormat::Fixed8Dot24).word(1), 0x01000000);
        const NumberGrid q31(NumberFormat::Q31, BiquadRows{{1, -1.9, 0.9, -1.95, 0.96}});
        QCOMPARE(q31.integerBits(), 1);
        QCOMPARE(q31.word(1), 0x40000000);
        QCOMPARE(NumberGrid(NumberFormat::Q31, BiquadRows{{2}}).integerBits(), 2);
        QVERIFY(NumberGrid(NumberFormat::Float32).nearest(0.1) == double{0.1F});
    }

    static void tunedRoundingBeatsPlainRounding()
    {
        Cascade bass{96'000};
        bass.peak(24, -10, 5).peak(33, 5, 4).peak(47, -8, 6).peak(70, 4, 3);
        BiquadRows rows;
        for (std::size_t k = 0; k < bass.poles.size(); ++k)
            rows.push_back({1, bass.zeros[k].a1, bass.zeros[k].a2, bass.poles[k].a1, bass.poles[k].a2});
        const NumberGrid grid(NumberFormat::Float32);
        const std::vector<double> gridHz = logGridHz({10, 1000}, 48);
        const auto errorDbOf = [&](const BiquadRows& rounded) {
            return largestGap(cascadeLevelsDb(rounded, gridHz, 96'000),
                              cascadeLevelsDb(rows, gridHz, 96'000));
        };
        const BiquadRows tuned = tunedRounding(rows, grid, gridHz, 96'000);
        QVERIFY(std::ranges::all_of(
            tuned, [&](const BiquadRow& row) { return row == grid.nearest(row) && row.isStable(); }));
        QVERIFY(errorDbOf(tuned) <
                errorDbOf(mapped(rows, [&](const BiquadRow& row) { return grid.nearest(row); })));
    }

    static void aCrossoverIsRoundedWithItsEqualizer()
    {
        for (const NumberFormat format :
             {NumberFormat::Float32, NumberFormat::Fixed5Dot23, NumberFormat::Fixed8Dot24}) {
            const BiquadRows crossover =
                protectionRows({{true, 22, crossoverTypeNamed("bw8")}, {false, 60, {}}}, 96'000);
            RoundingTask task{crossover, crossover.size(), logGridHz({10, 300}, 12), 96'000};
            const auto [gain, zeros, poles] = biquadOf({ParametricKind::Peak, 45, -6, 2}, 96'000);
            task.rows.push_back({gain, gain * zeros.a1, gain * zeros.a2, poles.a1, poles.a2});
            const NumberGrid grid(format);
            BiquadRows apart = storedCrossover(crossover, grid);
            apart.push_back(grid.nearest(task.rows.back()));
            QVERIFY(task.missOf(apart).shareOf(summingTolerance) > 2);
            QCOMPARE(jointlyRounded(task, grid, 0).size(), task.rows.size());

            const BiquadRows stored = jointlyRounded(task, grid, 4);
            QVERIFY(std::ranges::all_of(
                stored, [&](const BiquadRow& row) { return row == grid.nearest(row) && row.isStable(); }));
            for (const double frequencyHz : logGridHz({10, 300}, 96)) {
                const Complex ratio =
                    responseOf(stored, frequencyHz, 96'000) / responseOf(task.rows, frequencyHz, 96'000);
                VERIFY_NEAR(gainToDb(ratio), 0, 0.05);
                VERIFY_NEAR(std::arg(ratio) * 180 / pi, 0, 1);
                VERIFY_NEAR(
                    gainToDb(responseOf(std::span(stored).first(crossover.size()), frequencyHz, 96'000) /
                             responseOf(crossover, frequencyHz, 96'000)),
                    0, 0.6);
            }
            for (std::size_t k = 0; k < crossover.size(); ++k)
                QVERIFY(stored[k].b2 == stored[k].b0 &&
                        stored[k].b1 == std::copysign(2, crossover[k].b1) * stored[k].b0);
        }
    }

    static void aStateVariableSectionIsTheSection()
    {
        const ParallelFilter filter = stereoEqualizer().front().filter;
        for (const Section& section : filter.sections) {
            for (const double frequencyHz : {0.0, 25.0, 900.0, 23'000.0}) {
                const Complex wanted = designAt({.filter = {48'000, {}, {section}}}, frequencyHz);
                VERIFY_AT_MOST(
                    std::abs(StateVariableSection::of(section).responseAt(toAngleRad(frequencyHz, 48'000)) /
                                 wanted -
                             1.0),
                    1e-7);
            }
        }
    }

    static void anFirIsAsLongAsItsErrorNeeds()
    {
        const FilterChannel design{.filter = stereoEqualizer().front().filter};
        for (const double errorDb : {0.5, 0.02, 0.0005}) {
            const std::size_t taps = tapsForError(design.filter, errorDb);
            VERIFY_AT_MOST(worstDbFrom(design, {firOf(design.filter, taps), 48'000}), errorDb);
            QVERIFY(worstDbFrom(design, {firOf(design.filter, taps / 4), 48'000}) > errorDb);
        }
    }
};

POLEWRIGHT_TEST(CascadeTest)

} // namespace polewright::test

#include "cascade_test.moc"
