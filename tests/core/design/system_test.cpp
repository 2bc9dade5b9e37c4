#include "core/design/system/output_settings.h"
#include "core/design/system/predicted_sum.h"
#include "core/design/system/signal_flow.h"
#include "core/design/system/system_designer.h"
#include "core/design/system/templates.h"
#include "core/design/system/validation.h"
#include "tests/core/design/prepared_with.h"
#include "tests/support/systems.h"

#include <future>

namespace polewright::test {

class SystemTest : public QObject {
    Q_OBJECT

    static DesignSettings quickSettings()
    {
        return settingsWith({{"method", "warped"}, {"sections", "8"}, {"target", "flat"}}, "room");
    }

    static SystemDesign designed(const System& system)
    {
        return SystemDesigner().design(system, quickSettings());
    }

    /// The furthest that the sum strays from its level at 1 kHz.
    static double rippleDb(const System& system, const SystemFilter& filter, std::size_t input, Band band)
    {
        const double levelDb = gainToDb(heardThrough(system, filter, input, 1000));
        return std::ranges::max(mapped(logGridHz(band, 6), [&](double hz) {
            return std::abs(gainToDb(heardThrough(system, filter, input, hz)) - levelDb);
        }));
    }

    /// One loudspeaker. Its tweeter is 0.25 ms early, 5 dB loud and reversed.
    static System twoWay()
    {
        System system = systemTemplateNamed("two-way").make();
        system.remove(4);
        system.remove(3);
        system.inputs.pop_back();
        system.assign(1, {timedTake(Cascade().highpass(45).lowpass(9000), 3)});
        system.assign(2, {timedTake(Cascade().highpass(500), 2.75, -dbToGain(5))});
        return system;
    }

private slots:
    static void aSubwooferGetsTheLevelDelayAndPolarityThatSumFlat()
    {
        const System system = measuredPairWithSubwoofer();
        const SystemFilter filter = designed(system).filter;
        QVERIFY(filter[2].isInverted && !filter[0].isInverted && !filter[1].isInverted);
        VERIFY_NEAR(filter[0].delayMs - filter[1].delayMs, 1, 0.03);
        VERIFY_NEAR(filter[0].trimDb - filter[1].trimDb, -2, 0.1);
        for (const std::size_t input : {0, 1}) {
            VERIFY_AT_MOST(rippleDb(system, filter, input, {30, 2000}), 1);
            QCOMPARE_GT(rippleDb(system, unequalizedFilter(system, 48'000), input, {30, 2000}), 6);
        }
        QVERIFY(filter.peakDb() <= 0 && filter.peakDb() > -0.02);
    }

    static void thePredictionIsTheSumOfTheParts()
    {
        const System system = measuredPairWithSubwoofer();
        const SystemFilter filter = designed(system).filter;
        const PredictedSum sum =
            predictSum(system, filter, seatSoundsOf(system, quickSettings(), 48'000), 1, 0);
        QCOMPARE(mapped(sum.parts, std::mem_fn(&PredictedSum::Part::output)),
                 (std::vector<std::size_t>{1, 2}));
        for (const double hz : {40.0, 80.0, 160.0, 5000.0})
            VERIFY_NEAR(interpolateLog(sum.frequenciesHz, sum.sumDb, hz) + filter.front().preampDb,
                        gainToDb(heardThrough(system, filter, 1, hz)), 0.1);
    }

    static void aLouderSubwooferGivesBackTheHeadroomThatWasNamed()
    {
        System system = measuredPairWithSubwoofer();
        const Cascade subwoofer = Cascade().highpass(15).lowpass(400);
        system.assign(3, {timedTake(subwoofer, 9, 0.5)});
        const SystemFilter before = designed(system).filter;
        const double beforeDb = gainToDb(heardThrough(system, before, 0, 1000));
        const double namedDb = headroomSpentOnSubwoofersDb(before);
        QCOMPARE_GT(namedDb, 6);
        system.assign(3, {timedTake(subwoofer, 9, 0.5 * dbToGain(namedDb))});
        VERIFY_NEAR(gainToDb(heardThrough(system, designed(system).filter, 0, 1000)) - beforeDb, namedDb,
                    0.2);
    }

    static void aMainIsNotBoostedBeyondItsLimitAgainstItsMidrange()
    {
        System system = measuredPairWithSubwoofer();
        for (const OutputId id : {1, 2})
            system.assign(id, {timedTake(Cascade().highpass(35).peak(800, 4, 0.4).peak(9000, -8, 0.4), 5)});
        const ParallelFilter main = designed(system).filter.front().filter;
        const double boostDb = main.peakGainDb() - median(main.levelsDb(logGridHz(midrange, 24)));
        QVERIFY2(boostDb > 5 && boostDb < 6.3, qPrintable(QString::number(boostDb)));
    }

    static void aRangeAvoidsWhereAnOutputCannotPlay()
    {
        System system = measuredPairWithSubwoofer();
        for (const OutputId id : {1, 2})
            system.assign(id, {timedTake(Cascade().highpass(90).highpass(90), 5)});
        system.crossovers.front().frequencyHz = {50, 160};
        const SystemFilter filter = designed(system).filter;
        const double chosenHz = filter[0].protection.at(0).frequencyHz;
        QVERIFY2(chosenHz > 100 && chosenHz <= 160, qPrintable(QString::number(chosenHz)));
        QCOMPARE(filter[2].protection, (Protection{{false, chosenHz}}));
    }

    static void driversAreAlignedByTheirTimingOrByAMeasurementTogether()
    {
        const System timed = twoWay();
        VERIFY_AT_MOST(rippleDb(timed, designed(timed).filter, 0, {300, 12'000}), 1);

        System untimed = timed;
        untimed.timing = SystemTiming::None;
        untimed.assign(2, {timedTake(Cascade().highpass(500), 7, -dbToGain(5))});
        VERIFY_REFUSED(designed(untimed), "have no common timing");
        Measurement both = *timed.outputs[0].measurements[0];
        std::vector<double>& samples = std::get<ImpulseResponse>(both.data).samples;
        const std::vector<double>& tweeter = timed.outputs[1].measurements[0]->impulseResponse()->samples;
        std::ranges::transform(tweeter, samples, samples.begin(), std::plus{});
        untimed.together = {{{1, 2}, std::make_shared<const Measurement>(both)}};
        VERIFY_AT_MOST(rippleDb(timed, designed(untimed).filter, 0, {300, 12'000}), 1);
    }

    static void aReversedLoudspeakerOfAPairIsPutRight()
    {
        System system = measuredPairWithSubwoofer();
        system.assign(2, {timedTake(Cascade().highpass(35).peak(300, 5, 2), 6, -1)});
        const SystemDesign design = designed(system);
        QVERIFY(design.filter[1].isInverted && !design.filter[0].isInverted);
        VERIFY_CONTAINS(joined(design.warnings), "opposite polarities");
        VERIFY_AT_MOST(rippleDb(system, design.filter, 1, {30, 2000}), 1);
    }

    static void eachInputIsHandedOverAtItsOwnCrossoverAndLfeIsRaised()
    {
        System system = systemTemplateNamed("5.1").make();
        system.crossovers = {{{4}, {1, 2, 3}, {60, 60}}, {{4}, {5, 6}, {120, 120}}};
        const SystemFilter filter = unequalizedFilter(system, 48'000);
        const auto gainAt = [&](std::size_t input, int output, double hz) {
            return filter.responseAt(input, output, std::array{hz}).front();
        };
        for (const double hz : {30.0, 60.0, 120.0, 500.0}) {
            for (const std::size_t input : {0, 1, 2, 4, 5})
                VERIFY_NEAR(gainToDb(gainAt(input, static_cast<int>(input) + 1, hz) + gainAt(input, 4, hz)),
                            0, 1e-6);
            VERIFY_NEAR(gainToDb(gainAt(3, 4, hz) / gainAt(4, 4, hz)), 10, 1e-6);
        }
    }

    static void aSafeBandIsKeptWhereNoCrossoverKeepsIt()
    {
        System system = twoWay();
        QCOMPARE(unequalizedFilter(system, 48'000)[1].protection.size(), 1U);
        system.crossovers.front().frequencyHz = {500, 500};
        VERIFY_REFUSED(designed(system), "is safe from 1000 Hz up");
        QCOMPARE(unequalizedFilter(system, 48'000)[1].protection, (Protection{{true, 500}, {true, 1000}}));
        VERIFY_CONTAINS(joined(doubtsAbout(system)), "below its safe band");
        system.outputs[1].safeFromHz.reset();
        system.crossovers.front().frequencyHz = {80, 2000};
        VERIFY_REFUSED(requireValid(system), "tweeter with no high-pass");
    }

    static void whatCannotBeRightIsRefusedWithTheOutputAndTheCause()
    {
        const auto changed = [](System system, const std::function<void(System&)>& change) {
            change(system);
            return designed(system);
        };
        const System good = measuredPairWithSubwoofer();
        VERIFY_REFUSED(changed(good, [](System& s) { s.outputs[2].channel = 2; }),
                       "Right and Subwoofer are both on channel 2");
        VERIFY_REFUSED(changed(good, [](System& s) { s.inputs.push_back(SpeakerPosition::FC); }),
                       "No output plays the input FC");
        VERIFY_REFUSED(changed(twoWay(), [](System& s) { s.crossovers.clear(); }),
                       "Tweeter, left is a tweeter with no high-pass");
        VERIFY_REFUSED(changed(good, [](System& s) { s.assign(1, {timedTake({}, 1), timedTake({}, 2)}); }),
                       "Right has no measurement at the seat Seat 2");
        VERIFY_REFUSED(changed(good, [](System& s) { s.assign(3, {{"", Cascade().impulseResponse()}}); }),
                       "Subwoofer adds up with other outputs, but its measurement Seat 1 has no timing");
        VERIFY_REFUSED(
            changed(good, [](System& s) { s.assign(3, {{"", tableOf([](double) { return 0; })}}); }),
            "has no phase");
        VERIFY_REFUSED(changed(good, [](System& s) { s.outputs[2].safeFromHz = 100; }), "nothing would pass");
        VERIFY_REFUSED(changed(good, [](System& s) { s.outputs[2].settings.options["band"] = "500:900"; }),
                       "Subwoofer: The crossover leaves");
        for (const SystemTemplate& row : systemTemplates())
            QCOMPARE(errorOf([&] { requireValid(row.make()); }), "");
    }

    static void settingsAreLayeredAndLinked()
    {
        System system = measuredPairWithSubwoofer();
        DesignSettings project = settingsWith({{"sections", "9"}, {"highpass", "40"}}, "room");
        const auto of = [&](OutputId id) { return settingsOf(system, project, system.output(id)); };
        QCOMPARE(of(1), project);
        QCOMPARE(of(3), settingsWith({{"sections", "9"}}, "subwoofer"));

        const DesignSettings wanted =
            settingsWith({{"method", "warped"}, {"target", "house"}, {"rate", "96000"}}, "speaker");
        setSettingsOf(system, project, 2, wanted);
        QVERIFY(of(1) == wanted && of(2) == wanted);
        QCOMPARE(of(3), settingsWith({{"sections", "9"}, {"rate", "96000"}}, "subwoofer"));

        // The room's own cut limit, which differs from a subwoofer's.
        overrideSettings(system, project, {{{"max-cut", "15"}, {"sections", "5"}}});
        QVERIFY(of(3).maxCutDb == 15 && of(3).sections == 5 && of(2).sections == 5 &&
                of(2).method == "warped");
    }

    static void anOutputsOwnTargetLevelIsNotAveragedWithItsPartners()
    {
        System system = System::of({outputOf("Left", {timedTake(tenthOrderSystem(), 1)}),
                                    outputOf("Right", {timedTake(tenthOrderSystem(), 1)})});
        system.outputs[0].settings.options["target-level"] = "-5";
        system.outputs[1].settings.options["target-level"] = "-1";
        VERIFY_NEAR(SystemDesigner().prepared(system, quickSettings(), 1)->target.aim.targetLevelDb, -5,
                    1e-9);
    }

    static void aHighPassForAllSparesASubwooferBesideMains()
    {
        const DesignSettings project = settingsWith({{"highpass", "80"}}, "room");
        System system =
            System::of({outputOf("Left", {timedTake({}, 1)}), outputOf("Sub", {timedTake({}, 1)})});
        QVERIFY(settingsOf(system, project, system.outputs[0]).target.highpassHz);
        QVERIFY(!settingsOf(system, project, system.outputs[1]).target.highpassHz);
        system.remove(1);
        QVERIFY(settingsOf(system, project, system.outputs[0]).target.highpassHz);
    }

    static void nothingIsDesignedTwice()
    {
        System system = measuredPairWithSubwoofer();
        SystemDesigner designer;
        const auto design = [&] { return designer.design(system, quickSettings()).filter; };
        auto other = std::async(std::launch::async, design);
        const SystemFilter first = design();
        QVERIFY(other.get() == first);
        QCOMPARE(designer.designCount(), 3U);

        system.outputs[0].name = "Port";
        std::ranges::reverse(system.outputs);
        const SystemFilter turned = design();
        QVERIFY(turned[2].name == "Port" && turned[2].filter == first[0].filter && turned[2].output == 1);
        QCOMPARE(designer.designCount(), 3U);

        system.output(3).settings.options["sections"] = "4";
        QCOMPARE(design()[0].filter.sections.size(), 4U);
        QCOMPARE(designer.designCount(), 4U);

        system.bass.isJoint = false;
        SystemDesigner later;
        later.adopt(system, quickSettings(), design());
        QVERIFY(later.design(system, quickSettings()).filter == design() && later.designCount() == 0);
    }

    static void takesTellWhereIndependentOutputsPlay()
    {
        using enum SpeakerPosition;
        const auto recordedOn = [](const char* device,
                                   const std::vector<std::pair<const char*, int>>& outputs) {
            return System::of(mapped(outputs, [&](const auto& own) {
                return outputOf(own.first, {{.take = {.outputDevice = device, .outputChannel = own.second}}});
            }));
        };
        const std::vector<std::pair<const char*, int>> six{{"a", 1}, {"b", 2}, {"c", 3},
                                                           {"d", 4}, {"e", 5}, {"f", 6}};
        QCOMPARE(positionsOf(recordedOn("ALSA: hdmi", six)), (ChannelLayout{FL, FR, BL, BR, FC, LFE}));
        QCOMPARE(positionsOf(recordedOn("ASIO: card", six)), ChannelLayout(6));
        QCOMPARE(positionsOf(recordedOn("ALSA: card", {{"Centre", 3}, {"Rear right", 6}})),
                 (ChannelLayout{FC, BR}));

        QCOMPARE(joined(doubtsAbout(recordedOn("", {{"Right", 2}, {"Left", 1}}))), "");
        QCOMPARE(joined(doubtsAbout(recordedOn("", {{"Left", 0}, {"Right", 0}, {"Sub", 0}}))), "");
        VERIFY_CONTAINS(joined(doubtsAbout(recordedOn("", {{"FR", 0}, {"Left", 0}}))),
                        "FR becomes channel 1, which is usually FL");
    }

    static void aTemplateKeepsEveryMeasurement()
    {
        const System old = System::of({outputOf("Sub", {timedTake({}, 1), timedTake({}, 2)}),
                                       outputOf("Right", {timedTake({}, 3), timedTake({}, 4)}),
                                       outputOf("Left", {timedTake({}, 5), timedTake({}, 6)})});
        const System system = withMeasurementsOf(systemTemplateNamed("2.1").make(), old);
        QCOMPARE(mapped(system.outputs, std::mem_fn(&Output::name)),
                 (std::vector<std::string>{"Left", "Right", "Sub"}));
        QCOMPARE(errorOf([&] { requireMeasured(system); }), "");
        QCOMPARE(withMeasurementsOf(systemTemplateNamed("stereo").make(), system).measurementCount(), 6U);
    }
};

POLEWRIGHT_TEST(SystemTest)

} // namespace polewright::test

#include "system_test.moc"
