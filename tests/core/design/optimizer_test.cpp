#include "core/design/method_comparison.h"
#include "core/filter/forms/zeros.h"
#include "tests/core/design/prepared_with.h"

namespace polewright::test {
namespace {

/// The Cookbook's analogue prototypes on the bilinear axis, which share no code with the product's biquads.
double cookbookDb(const ParametricFilter& filter, double frequencyHz)
{
    const Complex s(0, std::tan(pi * frequencyHz / 48'000) / std::tan(pi * filter.frequencyHz / 48'000));
    const double a = std::pow(10, filter.gainDb / 40);
    if (filter.kind == ParametricKind::Peak)
        return gainToDb((s * s + s * a / filter.q + 1.0) / (s * s + s / (a * filter.q) + 1.0));
    const Complex middle = s * std::sqrt(a) / filter.q;
    const Complex ratio = (s * s + middle + a) / (a * s * s + middle + 1.0);
    return gainToDb(filter.kind == ParametricKind::LowShelf ? a * ratio : a / ratio);
}

bool isMultiple(double value, double step)
{
    return std::abs(std::remainder(value, step)) < 1e-9;
}

} // namespace

class OptimizerTest : public QObject {
    Q_OBJECT

private slots:
    static void itIsNeverWorseThanTheThesisAndMinimumPhase()
    {
        for (const auto& [seed, sections] : {std::pair(1U, "3"), std::pair(2U, "10"), std::pair(3U, "20")}) {
            const auto prepared =
                preparedWith(noisyRoom(seed), {{"band", "40:16000"}, {"sections", sections}});
            const Equalizer optimized = designEqualizer(prepared, methodNamed("optimized"));
            for (const Method& other : methods().first(6))
                QVERIFY(optimized.error.meanAbsoluteDb <
                        designEqualizer(prepared, other).error.meanAbsoluteDb);
            for (const Complex zero : zerosOf(optimized.filter))
                VERIFY_AT_MOST(std::abs(zero), 1);
        }
    }

    static void aComparisonShowsWhatADesignGives()
    {
        const auto prepared = preparedWith(noisyRoom(6), {{"sections", "6"}}, "room");
        const std::vector<MethodOutcome> outcomes = compareMethods(prepared);
        QCOMPARE(outcomes.size(), automaticMethods().size());
        for (const MethodOutcome& outcome : outcomes)
            QVERIFY(outcome.equalizer &&
                    outcome.equalizer->filter == designEqualizer(prepared, *outcome.method).filter);
    }

    static void noSectionTowersOverTheSum()
    {
        for (const char* method : {"optimized", "parametric"}) {
            const Equalizer equalizer = designedWith(noisyRoom(8), {{"method", method}}, "room");
            for (const Section& section : equalizer.filter.sections)
                QVERIFY((ParallelFilter{48'000, {0}, {section}}.peakGainDb()) < equalizer.peakGainDb + 20);
        }
    }

    static void parametricFindsTheFiltersThatMadeTheResponse()
    {
        const Cascade system = Cascade().peak(80, 7.5, 3).peak(700, -4, 1.25).peak(5000, 3, 2);
        // The target lies at the median level unless told otherwise, and these filters have no gain for that.
        const double medianDb = median(mapped(logGridHz({20, 20'000}, 100), [&](double frequencyHz) {
            return gainToDb(system.at(frequencyHz));
        }));
        const Equalizer equalizer =
            designedWith(system.impulseResponse(), {{"method", "parametric"},
                                                    {"sections", "3"},
                                                    {"smoothing", "off"},
                                                    {"target-level", std::to_string(-medianDb)},
                                                    {"frequency-step", "5"},
                                                    {"gain-step", "0.5"},
                                                    {"q-step", "0.25"}});
        const std::vector<ParametricFilter> inverse{{ParametricKind::Peak, 80, -7.5, 3},
                                                    {ParametricKind::Peak, 700, 4, 1.25},
                                                    {ParametricKind::Peak, 5000, -3, 2}};
        for (std::size_t k = 0; k < inverse.size(); ++k) {
            QCOMPARE(equalizer.parametric.at(k).frequencyHz, inverse[k].frequencyHz);
            QCOMPARE(equalizer.parametric.at(k).gainDb, inverse[k].gainDb);
            QCOMPARE(equalizer.parametric.at(k).q, inverse[k].q);
        }
    }

    static void theCoefficientsAreThoseOfTheRoundedValues_data()
    {
        QTest::addColumn<ImpulseResponse>("response");
        QTest::addColumn<std::size_t>("count");
        QTest::addColumn<int>("mostPeaks");
        QTest::newRow("a room") << noisyRoom(5) << std::size_t{20} << 20;
        // Among a room's many filters, whether one is a shelf turns on the last digits.
        QTest::newRow("a shelf") << Cascade().impulseResponse() << std::size_t{1} << 0;
    }

    static void theCoefficientsAreThoseOfTheRoundedValues()
    {
        QFETCH(const ImpulseResponse, response);
        QFETCH(const std::size_t, count);
        QFETCH(const int, mostPeaks);
        const Equalizer equalizer = designedWith(response,
                                                 {{"method", "parametric"},
                                                  {"target", "shelf:8"},
                                                  {"gain-step", "0.5"},
                                                  {"sections", std::to_string(count)}},
                                                 count > 1 ? "room" : "exact");
        QCOMPARE(equalizer.parametric.size(), count);
        QCOMPARE(equalizer.filter.sections.size(), count);
        QCOMPARE_LE(std::ranges::count(equalizer.parametric, ParametricKind::Peak, &ParametricFilter::kind),
                    mostPeaks);
        for (const double frequencyHz : logGridHz({1, 23'900}, 24)) {
            double sumDb = 0;
            for (const ParametricFilter& filter : equalizer.parametric)
                sumDb += cookbookDb(filter, frequencyHz);
            VERIFY_NEAR(levelDbAt(equalizer, frequencyHz), sumDb, 1e-4);
        }
    }

    static void aDevicesLimitsHold()
    {
        const auto prepared = preparedWith(noisyRoom(5),
                                           {{"sections", "10"},
                                            {"frequency-range", "50:8000"},
                                            {"gain-range", "-3:2"},
                                            {"q-range", "0.5:4"},
                                            {"frequency-step", "1"},
                                            {"gain-step", "0.5"},
                                            {"q-step", "0.1"},
                                            {"no-shelves", "on"},
                                            {"no-preamp", "on"}},
                                           "room");
        const Equalizer equalizer = designEqualizer(prepared, methodNamed("parametric"));
        QCOMPARE(equalizer.parametric.size(), 10U);
        for (const ParametricFilter& filter : equalizer.parametric) {
            QVERIFY(filter.kind == ParametricKind::Peak);
            QVERIFY(filter.frequencyHz >= 50 && filter.frequencyHz <= 8000 &&
                    isMultiple(filter.frequencyHz, 1));
            QVERIFY(filter.gainDb >= -3 && filter.gainDb <= 0 && isMultiple(filter.gainDb, 0.5));
            QVERIFY(filter.q >= 0.5 && filter.q <= 4 && isMultiple(filter.q, 0.1));
        }
        QCOMPARE(equalizer.preampDb, 0.0);
        VERIFY_AT_MOST(equalizer.error.meanAbsoluteDb,
                       0.7 * errorFiguresWithoutEqualizer(prepared).meanAbsoluteDb);
    }

    static void manualPolesLieWhereTheyAreGiven()
    {
        Options options{{"method", "manual"}, {"poles", "100:200:400"}};
        const auto radiusOf = [&](std::size_t k) {
            return std::sqrt(designedWith(noisyRoom(1), options).filter.sections.at(k).poles.a2);
        };
        const auto polesHz = designedWith(noisyRoom(1), options).filter.poleFrequenciesHz();
        QCOMPARE(polesHz.size(), 3U);
        VERIFY_NEAR(polesHz[1], 200, 1e-6);
        VERIFY_NEAR(radiusOf(1), std::exp(-pi * 150 / 48'000), 1e-12); // (7.2) and (7.3) of the thesis.
        options.emplace_back("pole-radii", "0.9:0.95:0.99");
        VERIFY_NEAR(radiusOf(1), 0.95, 1e-12);
        VERIFY_REFUSED(designedWith(noisyRoom(1), {{"method", "manual"}}), "needs pole frequencies");
        VERIFY_REFUSED(designedWith(noisyRoom(1), {{"method", "manual"}, {"poles", "24000"}}), "Nyquist");
    }

    static void aToleranceFindsTheFewestSections()
    {
        const ImpulseResponse five = tenthOrderSystem().impulseResponse();
        const Equalizer equalizer = designedWith(five, {{"tolerance", "0.01"}, {"smoothing", "off"}});
        QCOMPARE(equalizer.filter.sections.size(), 5U);
        VERIFY_AT_MOST(equalizer.error.meanAbsoluteDb, 0.01);
        VERIFY_REFUSED(designedWith(five, {{"tolerance", "0.01"}, {"sections", "3"}}),
                       "with 3 sections it leaves");
    }

    static void moreSectionsLeaveLessError()
    {
        const SectionSweep sweep =
            sweepSections(preparedWith(noisyRoom(2), {{"band", "40:16000"}}), {2, 6, 14});
        QCOMPARE(sweep.rows.size(), 8U);
        for (const SectionSweep::Row& row : sweep.rows)
            QVERIFY2(row.errorsDb[2] && row.errorsDb[2] < row.errorsDb[0], row.method->name);
    }
};

POLEWRIGHT_TEST(OptimizerTest)

} // namespace polewright::test

#include "optimizer_test.moc"
