// Subwoofers and mains together, in computed rooms. The sums are worked out here from the impulse responses.
#include "core/design/bass/bass_design.h"
#include "core/design/bass/placement.h"
#include "core/design/system/predicted_sum.h"
#include "core/design/system/signal_flow.h"
#include "core/io/export/device_design.h"
#include "core/io/reports/system_summary.h"
#include "tests/core/design/prepared_with.h"
#include "tests/support/filters.h"
#include "tests/support/shoebox.h"
#include "tests/support/systems.h"

namespace polewright::test {

class BassTest : public QObject {
    Q_OBJECT

    static DesignSettings bassSettings(const char* sections = "8", const char* method = "optimized")
    {
        return settingsWith({{"method", method}, {"sections", sections}, {"target", "flat"}}, "room");
    }

    static DesignSettings subwooferSettings(const char* sections, const char* method = "optimized")
    {
        return settingsWith({{"method", method}, {"sections", sections}, {"band", "20:120"}}, "subwoofer");
    }

    static System room(System system, std::size_t seats = 3, unsigned seed = 1)
    {
        return Shoebox(seed).measured(std::move(system), Shoebox::seats(0, seats));
    }

    static std::vector<double> heardDb(const System& system, const SystemFilter& filter, std::size_t seat,
                                       Band band)
    {
        const std::vector<double> gridHz = logGridHz({band.lowHz / 1.1, 1.1 * band.highHz}, 48);
        const Spectrum heard{
            gridHz, mapped(gridHz, [&](double hz) { return heardThrough(system, filter, 0, hz, seat); })};
        return smooth(heard, Stepwise::constant(12), logGridHz(band, 24)).levelsDb();
    }

    /// Each seat about its own level, for the first input.
    static double unevennessDb(const System& system, const SystemFilter& filter, Band band = {20, 120})
    {
        double sumDb = 0;
        for (std::size_t seat = 0; seat < system.seats.size(); ++seat)
            sumDb += meanDeviation(heardDb(system, filter, seat, band));
        return sumDb / static_cast<double>(system.seats.size());
    }

    /// With the preamp, no subwoofer is driven beyond full scale.
    static double outputLostDb(const System& system, const SystemFilter& filter)
    {
        double sumDb = 0;
        for (std::size_t seat = 0; seat < system.seats.size(); ++seat) {
            const std::vector<double> afterDb = heardDb(system, filter, seat, {20, 120});
            const std::vector<double> beforeDb = heardDb(system, untouchedFilter(filter), seat, {20, 120});
            for (std::size_t i = 0; i < afterDb.size(); ++i)
                sumDb += (beforeDb[i] - afterDb[i]) / static_cast<double>(afterDb.size());
        }
        return sumDb / static_cast<double>(system.seats.size()) + filter.peakDb();
    }

    static BassFigures bassOf(const SystemDesign& design) { return design.bass.value_or(BassFigures()); }

private slots:
    static void fourSubwoofersEvenOutTheSeatsBetweenTheMeasuredOnes()
    {
        for (const unsigned seed : {1, 2, 3}) {
            const System system = room(subwoofersAlone(4), 5, seed);
            const System between = Shoebox(seed).measured(subwoofersAlone(4), Shoebox::seats(5, 4));
            const SystemDesign design = SystemDesigner().design(system, subwooferSettings("10"));
            const double beforeDb = unevennessDb(between, untouchedFilter(design.filter));
            const double afterDb = unevennessDb(between, design.filter);
            const double lostDb = outputLostDb(between, design.filter);
            qInfo("from %.2f to %.2f dB, for %.1f dB of output", beforeDb, afterDb, lostDb);
            VERIFY_AT_MOST(afterDb, beforeDb / 4);
            QCOMPARE_LE(lostDb, 7);
            VERIFY_NEAR(bassOf(design).figures.errorDb, unevennessDb(system, design.filter), 0.12);
            VERIFY_NEAR(bassOf(design).figures.lossDb, outputLostDb(system, design.filter), 0.15);
        }
    }

    static void theErrorAtASeatLeftOutIsThatOfDesignsWithoutIt()
    {
        const System system = room(subwoofersAlone(2), 4);
        double meanDb = 0;
        for (std::size_t seat = 0; seat < 4; ++seat) {
            std::vector<Shoebox::Place> others = Shoebox::seats(0, 4);
            others.erase(others.begin() + static_cast<std::ptrdiff_t>(seat));
            const SystemFilter filter =
                SystemDesigner()
                    .design(Shoebox(1).measured(subwoofersAlone(2), others), subwooferSettings("6"))
                    .filter;
            meanDb += meanDeviation(heardDb(system, filter, seat, {20, 120})) / 4;
        }
        const JointFigures figures = bassOf(SystemDesigner().design(system, subwooferSettings("6"))).figures;
        VERIFY_NEAR(figures.leftOutErrorDb.value_or(0), meanDb, 0.25 * meanDb);
        QCOMPARE_GT(meanDb, 1.3 * figures.errorDb);
    }

    static void outputIsSpentOnlyWhereItBuysEvenness()
    {
        System flat = subwoofersAlone(2);
        for (const OutputId id : {1, 2})
            flat.assign(
                id, {timedTake(Cascade().lowpass(600), 3 + id), timedTake(Cascade().lowpass(600), 4 + id)});
        QCOMPARE_LE(bassOf(SystemDesigner().design(flat, subwooferSettings("6"))).figures.lossDb, 0.1);

        System system = room(subwoofersAlone(2));
        SystemDesigner designer;
        const BassFigures automatic = bassOf(designer.design(system, subwooferSettings("8")));
        QCOMPARE_GT(automatic.tradeOff.front().errorDb, automatic.tradeOff.back().errorDb + 0.1);
        system.bass.spentDb = automatic.tradeOff.front().lossDb;
        const SystemFilter louder = designer.design(system, subwooferSettings("8")).filter;
        VERIFY_NEAR(outputLostDb(system, louder), automatic.tradeOff.front().lossDb, 0.6);
        system.bass = {.maxLossDb = 1};
        QCOMPARE_LE(outputLostDb(system, designer.design(system, subwooferSettings("8")).filter), 1.1);
    }

    static void mainsAndSubwoofersTogetherBeatEachByItselfAndKeepTheMidrange()
    {
        System system = room(withSubwoofers("2.2", 2));
        SystemDesigner designer;
        const SystemDesign design = designer.design(system, bassSettings("12"));
        system.bass.isJoint = false;
        const SystemFilter separate = designer.design(system, bassSettings("12")).filter;
        VERIFY_AT_MOST(unevennessDb(system, design.filter, {25, 200}),
                       0.8 * unevennessDb(system, separate, {25, 200}));
        for (const double hz : logGridHz({600, 3000}, 3))
            VERIFY_NEAR(gainToDb(design.filter[0].filter.responseAt(hz) / separate[0].filter.responseAt(hz)),
                        0, 0.3);
        QVERIFY(!design.filter[0].keepsPhase);
        for (const auto& [prepared, equalizer] : design.outputs)
            QVERIFY(equalizer.isPartOfSum && equalizer.filter.sections.size() == 12);
    }

    static void anAllPassUndoesWhatNoDelayCan()
    {
        // The mains turn their phase by a full circle around the crossover.
        System system = measuredPairWithSubwoofer();
        const PolePair poles = Resonance{std::tan(pi * 75 / 48'000), 2}.polePair();
        Cascade turned;
        turned.poles.push_back(poles);
        turned.zeros.push_back({poles.a1 / poles.a2, 1 / poles.a2});
        turned.gain *= poles.a2;
        system.assign(1, {timedTake(turned, 3)});
        system.assign(2, {timedTake(turned, 3)});
        system.assign(3, {timedTake(Cascade().lowpass(600), 3)});
        DesignSettings settings = bassSettings("4");
        // A dip in the mains would end the fight too.
        settings.maxCutDb = settings.maxBoostDb = 1;
        const SystemDesign design = SystemDesigner().design(system, settings);
        VERIFY_AT_MOST(bassOf(design).figures.errorDb, bassOf(design).separate.errorDb / 4);
        VERIFY_AT_MOST(bassOf(design).figures.cancellationDb, bassOf(design).separate.cancellationDb);
        QVERIFY(design.filter[2].keepsPhase);
    }

    static void peakingFiltersKeepToTheirDevice()
    {
        const System system = room(subwoofersAlone(2));
        DesignSettings settings = subwooferSettings("6", "parametric");
        settings.device = {
            .gainDb = {-12, 3}, .q = {0.5, 8}, .frequencyStepHz = 1, .gainStepDb = 0.5, .qStep = 0.1};
        const SystemDesign design = SystemDesigner().design(system, settings);
        VERIFY_AT_MOST(unevennessDb(system, design.filter), 0.8 * bassOf(design).separate.errorDb);
        for (const FilterChannel& channel : design.filter) {
            QVERIFY(channel.parametric.size() == 6 && !channel.keepsPhase);
            for (const auto& [kind, hz, gainDb, q] : channel.parametric)
                QVERIFY(kind == ParametricKind::Peak && hz == std::round(hz) &&
                        2 * gainDb == std::round(2 * gainDb) && gainDb >= -12 && gainDb <= 3 && q >= 0.5 &&
                        q <= 8);
            const std::vector<double> gridHz = logGridHz({10, 500}, 12);
            VERIFY_AT_MOST(largestGap(parametricLevelsDb(channel.parametric, gridHz, 8000),
                                      channel.filter.levelsDb(gridHz)),
                           0.01);
        }
    }

    static void aMethodWithFixedPolesKeepsThem()
    {
        System system = room(subwoofersAlone(2));
        SystemDesigner designer;
        const SystemDesign design = designer.design(system, subwooferSettings("8", "warped"));
        system.bass.isJoint = false;
        const SystemFilter separate = designer.design(system, subwooferSettings("8", "warped")).filter;
        VERIFY_AT_MOST(unevennessDb(system, design.filter), 0.8 * unevennessDb(system, separate));
        std::vector<double> polesHz = separate[1].filter.poleFrequenciesHz();
        std::ranges::sort(polesHz);
        VERIFY_AT_MOST(largestGap(design.filter[1].filter.poleFrequenciesHz(), polesHz), 1e-4);
    }

    static void aMiniDspGetsItsRateItsSlotsAndItsLongestDelay()
    {
        System system = measuredPairWithSubwoofer();
        system.assign(3, {timedTake(Cascade().highpass(15).lowpass(400), 45)});
        DesignSettings settings = bassSettings("14");
        designFor(deviceProfileNamed("shd"), system, settings);
        for (const FilterChannel& channel : SystemDesigner().design(system, settings).filter)
            QVERIFY(channel.filter.sampleRateHz == 96'000 && channel.filter.sections.size() == 10 &&
                    channel.delayMs <= 30);
    }

    static void aReceiverGetsOnlyWhatItCanSet()
    {
        System system = measuredPairWithSubwoofer();
        system.bass = {
            .isReceiver = true, .receiverCrossoversHz = {40, 70, 110, 200}, .distanceStepMetres = 0.1};
        system.crossovers.front().frequencyHz = {50, 150};
        const SystemDesign design = SystemDesigner().design(system, bassSettings());
        for (std::size_t place = 0; place < 3; ++place) {
            const Adjustment own = relativeAdjustment(system, design.filter, place);
            QCOMPARE(design.filter[place].filter, (ParallelFilter{48'000, {1}, {}}));
            VERIFY_NEAR(std::remainder(own.gainDb, 0.5), 0, 0.011);
            VERIFY_NEAR(std::remainder(own.delayMs * metresPerMs, 0.1), 0, 0.001);
        }
        const double crossoverHz = design.filter[0].protection.at(0).frequencyHz;
        QVERIFY(crossoverHz == 70 || crossoverHz == 110);
        VERIFY_AT_MOST(bassOf(design).figures.cancellationDb, 0.3);
        system.crossovers.front().frequencyHz = {80, 80};
        VERIFY_REFUSED(SystemDesigner().design(system, bassSettings()),
                       "no crossover frequency from 80 to 80 Hz");
    }

    static void whatIsLockedStaysAndTheRestMakesUpForIt()
    {
        System system = room(withSubwoofers("2.2", 2), 2);
        system.outputs[2].locks = {-3, 2.5, true};
        system.outputs[3].locks.delayMs = -4;
        for (const bool isJoint : {false, true}) {
            system.bass.isJoint = isJoint;
            const SystemDesign design = SystemDesigner().design(system, bassSettings());
            const Adjustment locked = relativeAdjustment(system, design.filter, 2);
            VERIFY_NEAR(locked.gainDb, -3, 0.011);
            VERIFY_NEAR(locked.delayMs, 2.5, 0.002);
            QVERIFY(locked.isInverted);
            VERIFY_NEAR(relativeAdjustment(system, design.filter, 3).delayMs, -4, 0.002);
            QVERIFY(!isJoint || bassOf(design).figures.errorDb < 0.8 * bassOf(design).separate.errorDb);
        }
    }

    /// In one room the gain turns on which minimum the search finds, and so on the processor's last digits.
    static void supportEvensTheBass()
    {
        double meanShare = 0;
        for (const unsigned seed : {1, 2, 3, 4}) {
            System system = room(withSubwoofers("5.1", 1), 3, seed);
            system.crossovers.front().frequencyHz = {60, 60};
            SystemDesigner designer;
            const double aloneDb = bassOf(designer.design(system, bassSettings())).figures.errorDb;
            system.bass.hasSupport = true;
            const double share = bassOf(designer.design(system, bassSettings())).figures.errorDb / aloneDb;
            qInfo("%.3f of the error is left", share);
            meanShare += share / 4;
        }
        VERIFY_AT_MOST(meanShare, 0.98);
    }

    static void supportStaysBehindEachCrossoverAndBelow150Hz()
    {
        System system = room(withSubwoofers("5.1", 1));
        system.crossovers.front().frequencyHz = {60, 60};
        SystemDesigner designer;
        system.bass.hasSupport = true;
        const SystemDesign design = designer.design(system, bassSettings());
        QCOMPARE_GT(std::ranges::count(design.filter, true, &FilterChannel::isSupport), 5);
        for (const FilterChannel& channel : std::span(design.filter).subspan(system.outputs.size())) {
            const FilterChannel& own =
                *std::ranges::find(design.filter, channel.output, &FilterChannel::output);
            QCOMPARE(channel.protection, (Protection{{true, 60}, {false, 150}}));
            QVERIFY(own.gainFrom(channel.routes.at(0).input) == 0 &&
                    system.inputs[channel.routes[0].input] != SpeakerPosition::LFE);
            QCOMPARE_LE(channel.trimDb + channel.filter.peakGainDb(), own.trimDb + 0.02);
        }
        QCOMPARE_LE(design.filter.peakDb(), 0);
    }

    static void thePredictedImpulseResponseIsTheSum()
    {
        const System system = measuredPairWithSubwoofer();
        const SystemFilter filter = unequalizedFilter(system, 48'000);
        const Measurement predicted =
            predictedBassResponse(system, filter, seatSoundsOf(system, bassSettings(), 48'000), 1, 0);
        for (const double hz : {30.0, 80.0, 250.0})
            VERIFY_NEAR(
                gainToDb(fourierAt(*predicted.impulseResponse(), hz) / heardThrough(system, filter, 1, hz)),
                0, 0.05);
    }

    static void aPlaceThatExcitesNoModeRanksFirst()
    {
        System system = room(subwoofersAlone(3));
        system.assign(3, mapped(Shoebox::seats(0, 3), [](Shoebox::Place /*seat*/) {
                          return Measurement{.data = Cascade{8000}.lowpass(300).impulseResponse(8192),
                                             .take = {.timing = TimingReference::Loopback}};
                      }));
        SystemDesigner designer;
        const auto single = rankPlacements(system, subwooferSettings("6"), 1, designer);
        QVERIFY(single.size() == 3 && single.front().places == std::vector{3});
        VERIFY_AT_MOST(single.front().figures.errorDb, 0.1);
        const auto pairs = rankPlacements(system, subwooferSettings("6"), 2, designer);
        QVERIFY(pairs.size() == 3 && pairs.back().places == (std::vector{1, 2}));
        VERIFY_REFUSED(rankPlacements(system, subwooferSettings("6"), 3, designer), "nothing to choose");
    }

    static void aShortMeasurementIsNamedAndCorrectedNoFiner()
    {
        const System system = Shoebox(1, 8000, 8192).measured(withSubwoofers("2.2", 2), Shoebox::seats(0, 2));
        System cut = system;
        for (const Output& output : system.outputs) {
            std::vector<Measurement> takes = output.copyMeasurements();
            for (Measurement& take : takes)
                std::get<ImpulseResponse>(take.data).samples.resize(640);
            cut.assign(output.id, takes);
        }
        const auto narrowestHz = [](const SystemDesign& design) {
            double leastHz = 1e9;
            for (const FilterChannel& channel : design.filter) {
                for (const Section& section : channel.filter.sections) {
                    const PolePlace place = PolePlace::of(section.poles, 8000);
                    leastHz = std::min(leastHz, place.frequencyHz / place.q);
                }
            }
            return leastHz;
        };
        const SystemDesign design = SystemDesigner().design(cut, bassSettings());
        VERIFY_CONTAINS(joined(remarksOn(design)), "resolve 12.5 Hz, as a response of 80 ms does");
        QCOMPARE_GE(narrowestHz(design), 12.49);
        QCOMPARE_LT(narrowestHz(SystemDesigner().design(system, bassSettings())), 9);
    }

    static void aSilentOrDoubledSubwooferIsNamed()
    {
        System system = room(withSubwoofers("2.2", 3), 2);
        QCOMPARE(joined(SystemDesigner().design(system, bassSettings("4")).warnings), "");
        system.outputs[3].measurements[1] = system.outputs[2].measurements[1];
        std::vector<Measurement> takes = system.outputs[4].copyMeasurements();
        for (Measurement& take : takes) {
            for (double& sample : std::get<ImpulseResponse>(take.data).samples)
                sample *= dbToGain(-50);
        }
        system.assign(system.outputs[4].id, takes);
        const SystemDesign design = SystemDesigner().design(system, bassSettings("4"));
        VERIFY_CONTAINS(joined(design.warnings), "Subwoofer 2 measures like Subwoofer 1 at the seat Seat 2");
        VERIFY_CONTAINS(joined(design.warnings), "Sub 5 is nearly silent");
        // Once it is switched on, it must not be the loudest by far.
        QCOMPARE_LE(design.filter.peakDb(5), std::max(design.filter.peakDb(3), design.filter.peakDb(4)) + 3);
        QCOMPARE_GT(design.filter[0].trimDb, -15);
    }

    static void itTellsItsProgressAndCanBeCancelled()
    {
        const System system = room(subwoofersAlone(2));
        std::vector<double> shares;
        SystemDesigner().design(system, subwooferSettings("4"), SystemDesigner::Seats::AsKnown,
                                {{}, [&](double share) { shares.push_back(share); }});
        QVERIFY(shares.size() > 10 && std::ranges::is_sorted(shares) && shares.back() == 1);
        const Cancellation cancellation;
        const JobControl control{cancellation, [&](double share) {
                                     if (share > 0.5)
                                         cancellation.request();
                                 }};
        QVERIFY_THROWS_EXCEPTION(Cancelled, SystemDesigner().design(system, subwooferSettings("4"),
                                                                    SystemDesigner::Seats::AsKnown, control));
    }
};

POLEWRIGHT_TEST(BassTest)

} // namespace polewright::test

#include "bass_test.moc"
