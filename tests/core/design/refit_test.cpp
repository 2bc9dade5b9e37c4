#include "core/design/assessment/verification.h"
#include "core/design/refit/phase_refit.h"
#include "core/design/refit/rate_refit.h"
#include "core/design/refit/section_refit.h"
#include "core/filter/forms/cascade.h"
#include "tests/core/design/prepared_with.h"
#include "tests/core/io/export/designed_phase.h"
#include "tests/support/filters.h"

namespace polewright::test {
namespace {

ResponseMiss missInTheBass(const ParallelFilter& design, const ParallelFilter& refit)
{
    ResponseMiss miss;
    for (const double frequencyHz : logGridHz({10, 500}, 48))
        miss.add(refit.responseAt(frequencyHz) / design.responseAt(frequencyHz));
    return miss;
}

} // namespace

class RefitTest : public QObject {
    Q_OBJECT

private slots:
    static void anotherRateKeepsTheCurveAndThePeak()
    {
        std::vector<FilterChannel> designs{stereoEqualizer()[1], longFirEqualizer()};
        // Without limits, a loudspeaker's roll-off makes a steep boost up to Nyquist.
        for (const double rateHz : {44'100.0, 96'000.0}) {
            const Equalizer steep = designedWith(noisyRoom(6, rateHz), {{"method", "multiband"}});
            designs.push_back({.filter = steep.filter, .preampDb = steep.preampDb});
        }
        designs.push_back({.filter = {48'000, {0.4, 0.3, 0.2}, {}}});
        designs.push_back(
            {.filter = {48'000, cutFrames(tenthOrderSystem().impulseResponse().samples, 0, 4096), {}},
             .preampDb = -20});
        for (const FilterChannel& design : designs) {
            for (const double rateHz : {44'100.0, 48'000.0, 96'000.0, 192'000.0}) {
                const FilterChannel refit = filterAtRate({design}, rateHz).front();
                QCOMPARE(refit.filter.sampleRateHz, rateHz);
                VERIFY_AT_MOST(worstDbFrom(design,
                                           [&](double frequencyHz) { return designAt(refit, frequencyHz); },
                                           {20, 16'000}),
                               0.1);
                QVERIFY(refit.filterWithGain().peakGainDb() < 1e-4);
            }
        }
    }

    static void aLongFirKeepsItsTiming()
    {
        const FilterChannel design = longFirEqualizer();
        for (const double rateHz : {44'100.0, 96'000.0}) {
            const FilterChannel refit = filterAtRate({design}, rateHz).front();
            for (const double frequencyHz : {100.0, 1000.0, 5000.0})
                VERIFY_NEAR(std::arg(designAt(refit, frequencyHz) / designAt(design, frequencyHz)) /
                                (2 * pi * frequencyHz),
                            0, 5e-6);
        }
    }

    static void anotherRateKeepsADesignedPhase()
    {
        ResponseMiss worst;
        for (unsigned seed = 0; seed < 12; ++seed) {
            const FilterChannel design =
                withDesignedPhase(seed, {.trebleBells = seed % 3 == 0 ? 0 : 6, .hasLoneZero = seed % 2 == 0});
            for (const double rateHz : {44'100.0, 96'000.0, 192'000.0}) {
                // A device's slots may leave no room for sections that mend the treble.
                for (const ParallelFilter& refit :
                     {filterAtRate({design}, rateHz).front().filter,
                      refittedToRate(design, rateHz, design.filter.sections.size())}) {
                    const ResponseMiss miss = missInTheBass(design.filter, refit);
                    worst = {std::max(worst.db, miss.db), std::max(worst.degrees, miss.degrees)};
                }
            }
        }
        qInfo("%.4f dB, %.3f degrees", worst.db, worst.degrees);
        VERIFY_AT_MOST(worst.db, 0.05);
        VERIFY_AT_MOST(worst.degrees, 1);
    }

    static void fewerSectionsKeepTheAllPassPart()
    {
        for (const bool hasLoneZero : {false, true}) {
            FilterChannel design = withDesignedPhase(3, {.bassBells = 3, .hasLoneZero = hasLoneZero});
            design.filter.scale(hasLoneZero ? -1 : 1);
            for (const double rateHz : {48'000.0, 96'000.0}) {
                const std::vector<Biquad> allPass = allPassPartOf(design.filter, rateHz);
                QCOMPARE(allPass.size(), hasLoneZero ? 3U : 2U);
                // With a section for each bell, nothing need be lost.
                const int sections = static_cast<int>(allPass.size()) + 4;
                const ParallelFilter refit = refittedAroundAllPass(design, allPass, sections, rateHz).filter;
                QVERIFY(std::cmp_less_equal(cascadeLength(refit), sections));
                VERIFY_AT_MOST(missInTheBass(design.filter, refit).degrees, 2);

                // With one, the level is off, but the all-pass part is the same.
                const std::vector<Biquad> kept = allPassPartOf(
                    refittedAroundAllPass(design, allPass, sections - 3, rateHz).filter, rateHz);
                for (const double angleRad : toAnglesRad(logGridHz({10, 20'000}, 12), rateHz))
                    VERIFY_AT_MOST(
                        std::abs(cascadeResponse(kept, angleRad) - cascadeResponse(allPass, angleRad)), 1e-4);
            }
        }
    }

    static void aLowRateHoldsWhatItCan()
    {
        const FilterChannel design = stereoEqualizer().front();
        for (const double rateHz : {8000.0, 22'050.0}) {
            const FilterChannel refit = filterAtRate({design}, rateHz).front();
            VERIFY_AT_MOST(worstDbFrom(design,
                                       [&](double frequencyHz) { return designAt(refit, frequencyHz); },
                                       {20, 0.4 * rateHz}),
                           0.1);
        }
    }

    static void needlessSectionsAreShed()
    {
        // Twenty fixed poles that imitate three bells can be replaced by three filters.
        const FilterChannel design{
            .filter =
                designedWith(Cascade().peak(90, 6, 1).peak(900, -4, 1).peak(5000, 3, 1).impulseResponse(),
                             {{"method", "predetermined"}, {"smoothing", "off"}})
                    .filter};
        for (const RefitKind kind : {RefitKind::Biquads, RefitKind::Parametric}) {
            const FilterChannel refit = refittedToSections(design, kind, 4, 96'000);
            QCOMPARE(cascadeLength(refit.filter), 4U);
            QCOMPARE(refit.parametric.size(), kind == RefitKind::Parametric ? 4U : 0U);
            VERIFY_AT_MOST(worstDbFrom(design,
                                       [&](double frequencyHz) { return designAt(refit, frequencyHz); },
                                       {25, 16'000}),
                           0.4);
        }
    }

    static void aRefitBoostsNoRollOff()
    {
        const FilterChannel design = roomEqualizer(7, "optimized", 20);
        for (const RefitKind kind : {RefitKind::Biquads, RefitKind::Parametric}) {
            const FilterChannel refit = refittedToSections(design, kind, 3, 48'000);
            for (const double frequencyHz : {0.0, 5.0, 12.0, 23'000.0})
                QVERIFY(gainToDb(designAt(refit, frequencyHz)) <
                        std::max(gainToDb(designAt(design, frequencyHz)), design.preampDb) + 1.2);
        }
    }

    static void verifyingTellsAnEqualizerFromNone()
    {
        const Measurement before{"before", noisyRoom(1)};
        const FilterChannel design = stereoEqualizer().front();
        const Measurement after{"after",
                                Signal{design.filterWithGain().process(noisyRoom(1).samples), 48'000}};
        const Verification good = compareWithPrediction(before, design.filter, after);
        VERIFY_AT_MOST(good.fromPredictionDb, 0.01);
        QVERIFY(good.isAsPredicted());
        QVERIFY(!compareWithPrediction(before, design.filter, before).isAsPredicted());
        QVERIFY(!compareWithPrediction(before, design.filter, {"elsewhere", noisyRoom(2)}).isAsPredicted());
    }
};

POLEWRIGHT_TEST(RefitTest)

} // namespace polewright::test

#include "refit_test.moc"
