#include "core/io/project/project_file.h"
#include "core/io/project/recovery_folder.h"
#include "core/signal/curve.h"
#include "core/signal/time/arrival.h"
#include "tests/support/fixtures.h"

namespace polewright::test {
namespace {

Measurement loopedTake(const Cascade& system, std::size_t delayFrames = 0, double zeroSeconds = 0)
{
    ImpulseResponse response = system.impulseResponse();
    response.samples.insert(response.samples.begin(),
                            delayFrames + toFrames(zeroSeconds, system.sampleRateHz), 0.0);
    return {.name = "take",
            .data = response,
            .take = {.timing = TimingReference::Loopback, .timeZeroSeconds = zeroSeconds}};
}

Complex valueOf(const Measurement& measurement, double hz)
{
    const ImpulseResponse* response = measurement.impulseResponse();
    const double gain = dbToGain(measurement.take.splOffsetDb.value_or(0));
    return gain *
           (response != nullptr
                ? fourierAt(*response, hz) * std::polar(1.0, 2 * pi * hz * measurement.take.timeZeroSeconds)
                : valuesAt(std::get<Spectrum>(measurement.data), std::array{hz}).front());
}

/// The worst relative distance from a closed form.
double missOf(const Measurement& result, const std::function<Complex(double)>& wantedAt)
{
    double worst = 0;
    for (const double hz : logGridHz({40, 12'000}, 2))
        worst = std::max(worst, std::abs(valueOf(result, hz) / wantedAt(hz) - 1.0));
    return worst;
}

Measurement resultOf(const ArithmeticSettings& settings, const std::vector<Measurement>& sources)
{
    return calculated(settings, mapped(sources, [](const Measurement& own) { return &own; }));
}

Complex delayOf(double ms, double hz)
{
    return std::polar(1.0, -2 * pi * hz * ms / 1000);
}

const Cascade boomy = Cascade().peak(80, 6, 3).peak(3000, -4, 1);
const Cascade quiet = Cascade{.gain = 0.3}.peak(500, 3, 2);

} // namespace

class ArithmeticTest : public QObject {
    Q_OBJECT

private slots:
    static void eachOperationMeetsItsClosedForm()
    {
        using enum Operation;
        // Their time zeros lie at different samples.
        const std::vector pair{loopedTake(boomy, 0, 0.1), loopedTake(quiet, 96, 0.02)};
        const auto second = [](double hz) { return quiet.at(hz) * delayOf(2, hz); };
        const std::vector<std::pair<Operation, std::function<Complex(double)>>> forms{
            {Sum, [&](double hz) { return boomy.at(hz) + second(hz); }},
            {Difference, [&](double hz) { return boomy.at(hz) - second(hz); }},
            {Product, [&](double hz) { return boomy.at(hz) * second(hz); }},
            {Quotient, [&](double hz) { return boomy.at(hz) / second(hz); }},
            {ComplexAverage, [&](double hz) { return (boomy.at(hz) + second(hz)) / 2.0; }},
            {PowerAverage,
             [&](double hz) { return std::sqrt((std::norm(boomy.at(hz)) + std::norm(second(hz))) / 2); }},
            {DbAverage, [&](double hz) { return std::sqrt(std::abs(boomy.at(hz) * second(hz))); }}};
        for (const auto& [operation, form] : forms) {
            const Measurement result = resultOf({operation}, pair);
            VERIFY_AT_MOST(missOf(result, form), 1e-3);
            QCOMPARE(result.hasPhase(), operation != PowerAverage && operation != DbAverage);
        }
    }

    static void gainDelayAndPolarityChangeTheLastSource()
    {
        for (const double delayMs : {1.2345, -3.3}) {
            const Measurement result = resultOf({Operation::Adjustment, -6, delayMs, true},
                                                {loopedTake(Cascade(boomy).lowpass(15'000))});
            VERIFY_AT_MOST(missOf(result,
                                  [&](double hz) {
                                      return -dbToGain(-6) * Cascade(boomy).lowpass(15'000).at(hz) *
                                             delayOf(delayMs, hz);
                                  }),
                           1e-3);
        }
    }

    static void minimumAndExcessPhasePartAFilterFromItsDelay()
    {
        const std::vector late{loopedTake(boomy, 240)};
        VERIFY_AT_MOST(
            missOf(resultOf({Operation::MinimumPhase}, late), [](double hz) { return boomy.at(hz); }), 1e-3);
        VERIFY_AT_MOST(
            missOf(resultOf({Operation::ExcessPhase}, late), [](double hz) { return delayOf(5, hz); }), 1e-3);
    }

    static void aSpliceHasNoNotchWhereItsSidesAreOpposed()
    {
        const Measurement result = resultOf({.operation = Operation::Splice, .spliceHz = 1000},
                                            {loopedTake({}), loopedTake({.gain = -0.5})});
        VERIFY_AT_MOST(std::abs(valueOf(result, 500) - 1.0), 1e-3);
        VERIFY_AT_MOST(std::abs(valueOf(result, 2000) + 0.5), 1e-3);
        VERIFY_NEAR(gainToDb(valueOf(result, 1000)), -3.01, 0.02);
    }

    static void otherRatesAndGridsAreResampled()
    {
        const Cascade fast = Cascade{96'000}.peak(200, -5, 1);
        const Cascade slow = Cascade{44'100}.peak(900, 4, 2);
        const Measurement sum = resultOf({}, {loopedTake(slow, 0, 0.1), loopedTake(fast, 0, 0.05)});
        QCOMPARE(sum.impulseResponse()->sampleRateHz, 96'000);
        VERIFY_AT_MOST(missOf(sum, [&](double hz) { return slow.at(hz) + fast.at(hz); }), 1e-3);

        const std::vector<double> gridHz = logGridHz({20, 20'000}, 37);
        const Measurement table{
            "table",
            Spectrum{gridHz, mapped(gridHz, [](double hz) { return quiet.at(hz); }), true},
            false,
            {.timing = TimingReference::Loopback}};
        VERIFY_AT_MOST(missOf(resultOf({}, {loopedTake(boomy, 48, 0.1), table}),
                              [](double hz) { return boomy.at(hz) * delayOf(1, hz) + quiet.at(hz); }),
                       2e-3);
    }

    static void soundPressuresAddAsTheyArePlotted()
    {
        std::vector pair{loopedTake({}), loopedTake({})};
        pair[0].take.splOffsetDb = 80;
        pair[1].take.splOffsetDb = 86.0206;
        VERIFY_NEAR(gainToDb(valueOf(resultOf({}, pair), 1000)), 80 + gainToDb(3), 1e-3);
        const Measurement ratio = resultOf({Operation::Quotient}, pair);
        QVERIFY(!ratio.take.splOffsetDb);
        VERIFY_NEAR(gainToDb(valueOf(ratio, 1000)), -6.0206, 1e-3);
    }

    static void aQuotientStaysBelowWhatItsRegularizationAllows()
    {
        const Measurement inverse = resultOf({.operation = Operation::Quotient, .regularizationDb = -40},
                                             {loopedTake({}), loopedTake(Cascade().lowpass(500))});
        // x / (x^2 + e) peaks at 1 / (2 sqrt(e)).
        VERIFY_NEAR(std::ranges::max(analyse({&inverse, 1}, {}).levelsDb()), 40 - 6.02, 0.02);
    }

    static void whatLacksPhaseOrTimingIsRefusedWithWhatWouldWork()
    {
        std::vector pair{loopedTake(boomy), loopedTake(boomy, 4800)};
        pair[1].take.timing = TimingReference::None;
        VERIFY_REFUSED(resultOf({}, pair), "or take a power average");
        VERIFY_AT_MOST(missOf(resultOf({.timing = SourceTiming::Common}, {loopedTake(quiet), pair[1]}),
                              [](double hz) { return quiet.at(hz) + boomy.at(hz) * delayOf(100, hz); }),
                       1e-3);
        VERIFY_NEAR(gainToDb(valueOf(resultOf({.timing = SourceTiming::Arrivals}, pair), 1000)),
                    gainToDb(2.0 * boomy.at(1000)), 0.02);
        pair[1] = {"levels", tableOf([](double /*hz*/) { return 0.0; })};
        VERIFY_REFUSED(resultOf({.timing = SourceTiming::Common}, pair), "Take its minimum phase first");
        VERIFY_REFUSED(resultOf({Operation::ExcessPhase}, {pair[1]}), "levels has no phase");
        QVERIFY(!resultOf({Operation::Quotient}, pair).hasPhase());
        VERIFY_REFUSED(resultOf({Operation::Difference}, {pair[0], pair[0]}), "its sources cancel");
    }

    static void aSourceCountsThroughItsOwnGate()
    {
        Measurement echoing = loopedTake({}, 0, 0.05);
        std::get<Signal>(echoing.data).samples[2400 + 480] = 0.7;
        echoing.gate = Gate{5};
        const Measurement result = resultOf({Operation::Adjustment}, {echoing});
        VERIFY_AT_MOST(missOf(result, [](double /*hz*/) { return 1.0; }), 1e-6);
        QCOMPARE(result.take.gateMs, 5);
    }

    static void resultsFollowTheirSourcesThroughAChainAndAFile()
    {
        Project project{
            System::of({outputOf("Left", {loopedTake(boomy)}), outputOf("Right", {loopedTake(quiet)})})};
        System& system = project.system;
        Workbench& bench = project.workbench;
        const auto add = [&](const Recipe& recipe) {
            return bench.add(calculated(recipe, system, bench), recipe, sourcesOf(recipe, system, bench));
        };
        const MeasurementId sum =
            add({{}, {system.outputs[0].measurements[0]->id, system.outputs[1].measurements[0]->id}});
        add({{Operation::Adjustment, 20}, {sum}});
        system.add(asOutput(bench.items.back().measurement, system));
        QCOMPARE(bench.items.back().measurement->name, "Left + Right (+20 dB)");

        // The retake is saved before anything has followed it.
        system.setMeasurement(system.outputs[1].id, loopedTake({}));
        QVERIFY(isOutOfDate(bench.items.front(), system, bench));
        const Scratch scratch;
        saveProject(project, scratch.path("bench.pwproj"));
        auto [opened, losses] = openProject(scratch.path("bench.pwproj"));
        QVERIFY(losses.empty());
        VERIFY_AT_MOST(missOf(*opened.system.outputs.back().measurements.front(),
                              [](double hz) { return 10.0 * (boomy.at(hz) + 1.0); }),
                       1e-3);

        Measurement untimed = loopedTake(quiet);
        untimed.take.timing = TimingReference::None;
        opened.system.setMeasurement(opened.system.outputs[1].id, untimed);
        followRecipes(opened.system, opened.workbench);
        VERIFY_CONTAINS(QString::fromStdString(opened.workbench.items.front().failure),
                        "no timing reference");
        removeMeasurement(opened.system.outputs[0].measurements[0]->id, opened.system, opened.workbench);
        QCOMPARE(forgetWhatIsGone(opened.system, opened.workbench), std::vector<std::string>{"Left + Right"});
        VERIFY_AT_MOST(
            missOf(*opened.workbench.items.front().measurement, [](double hz) { return boomy.at(hz) + 1.0; }),
            1e-3);
    }

    static void theSampleOfVersion3OpensWhole()
    {
        const auto [project, losses] =
            openProject(sourceFile("tests/samples/project-v3.pwproj").toStdU16String());
        const Workbench& bench = project.workbench;
        QVERIFY(losses.empty() && bench.items.size() == 2);
        QVERIFY((project.system.outputs.at(0).measurements.at(0)->gate == Gate{5, 1, {}, GateShape::Hann}));
        const BenchItem& sum = bench.items.front();
        QVERIFY(sum.recipe && sum.recipe->settings.delayMs == 0.5 &&
                !isOutOfDate(sum, project.system, bench));
        QCOMPARE(sum.measurement->take.notes, "both");
        QVERIFY((bench.looks.at({TraceKey::Kind::Measured, sum.measurement->id}) ==
                 TraceLook{true, 0, 0xCC3300, -3}));
        QVERIFY(bench.items.back().measurement->isImpedance);
    }

    static void anEditRewritesNoMeasurementInTheSafetyCopy()
    {
        const Scratch scratch;
        Project project{System::of({outputOf("Left", {loopedTake(boomy)})})};
        project.workbench.add(loopedTake(quiet));
        RecoveryFolder folder(scratch.path("copy"));
        const auto markedFiles = [&](bool marks) {
            int count = 0;
            const auto mark = std::filesystem::file_time_type::clock::now() - std::chrono::hours(100);
            for (const auto& entry :
                 std::filesystem::recursive_directory_iterator(scratch.path("copy/measurements"))) {
                if (marks && entry.is_regular_file())
                    std::filesystem::last_write_time(entry, mark - std::chrono::hours(1));
                count += entry.is_regular_file() && std::filesystem::last_write_time(entry) < mark ? 1 : 0;
            }
            return count;
        };
        folder.keep(project, {});
        QCOMPARE(markedFiles(true), 2);
        for (const ListedMeasurement& listed : measurementsIn(project.system, project.workbench)) {
            editMeasurement(listed.measurement->id, project.system, project.workbench, [](Measurement& own) {
                own.name = own.take.notes = "edited";
                own.gate = Gate{7};
            });
        }
        folder.keep(project, {});
        QCOMPARE(markedFiles(false), 2);
        const SharedMeasurement back = folder.open().project.workbench.items.at(0).measurement;
        QVERIFY(back->name == "edited" && back->take.notes == "edited" && back->gate == Gate{7});
    }
};

POLEWRIGHT_TEST(ArithmeticTest)

} // namespace polewright::test

#include "arithmetic_test.moc"
