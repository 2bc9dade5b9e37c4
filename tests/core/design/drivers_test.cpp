#include "core/design/drivers/angles.h"
#include "core/design/drivers/crossover_curves.h"
#include "core/design/system/system_designer.h"
#include "core/design/system/tuning.h"
#include "core/signal/curve.h"
#include "tests/support/drivers.h"

#include <random>

namespace polewright::test {
namespace {

/// The mean distance from flat, or from another curve.
double sumErrorDb(
    const GeneratedLoudspeaker& loudspeaker, const SystemFilter& filter, Band band = {100, 16'000},
    const std::function<double(double)>& wantedDb = [](double /*hz*/) { return 0; })
{
    return meanDeviation(mapped(logGridHz(band, 24), [&](double hz) {
        return gainToDb(loudspeaker.heardSum(filter, hz)) - wantedDb(hz);
    }));
}

/// With each driver of that crossover reversed in turn, the shallower one.
double reverseNullDb(const GeneratedLoudspeaker& loudspeaker, const SystemFilter& filter,
                     std::size_t crossover)
{
    const double crossoverHz = loudspeaker.crossoversHz[crossover];
    return std::ranges::min(mapped(std::array{crossover, crossover + 1}, [&](std::size_t driver) {
        return std::ranges::max(mapped(logGridHz({crossoverHz / 1.1, 1.1 * crossoverHz}, 96), [&](double hz) {
            const Complex sum = loudspeaker.heardSum(filter, hz);
            return gainToDb(sum / (sum - 2.0 * loudspeaker.heard(filter, driver, hz)));
        }));
    }));
}

/// As a USB microphone leaves them: each file starts at its own peak.
System withoutTiming(const GeneratedLoudspeaker& loudspeaker,
                     const std::vector<std::vector<OutputId>>& groups)
{
    GeneratedLoudspeaker untimed = loudspeaker;
    for (GeneratedDriver& driver : untimed.drivers)
        driver.lateUs = 0;
    System system = untimed.measured();
    system.timing = SystemTiming::None;
    for (const std::vector<OutputId>& group : groups) {
        system.together.push_back({group, std::make_shared<const Measurement>(tableTake([&](double hz) {
                                       Complex sum;
                                       for (const OutputId id : group)
                                           sum += loudspeaker.drivers.at(id - 1).at(hz);
                                       return 0.7 * std::abs(sum);
                                   }))});
    }
    return system;
}

GeneratedLoudspeaker randomLoudspeaker(unsigned seed)
{
    std::mt19937 random(seed);
    const auto factor = [&](double most) {
        return std::pow(most, static_cast<double>(random() % 2001) / 1000 - 1);
    };
    GeneratedLoudspeaker loudspeaker =
        seed % 2 == 0 ? GeneratedLoudspeaker::twoWay() : GeneratedLoudspeaker::threeWay();
    for (GeneratedDriver& driver : loudspeaker.drivers) {
        for (double* hz : {&driver.band.lowHz, &driver.band.highHz, &driver.resonancesHz.front(),
                           &driver.resonancesHz.back()})
            *hz *= factor(1.35);
        driver.lateUs *= factor(1.6);
        driver.gain *= factor(2);
        driver.gain *= random() % 2 == 0 ? 1 : -1;
    }
    for (double& hz : loudspeaker.crossoversHz)
        hz = std::round(hz * factor(1.25));
    return loudspeaker;
}

} // namespace

class DriversTest : public QObject {
    Q_OBJECT

private slots:
    static void eachDriverGivesItsCrossoversType_data()
    {
        QTest::addColumn<QString>("type");
        for (const char* type : {"lr2", "lr4", "lr8", "bw3", "bw4", "bw5", "bessel4"})
            QTest::newRow(type) << type;
    }

    static void eachDriverGivesItsCrossoversType()
    {
        QFETCH(QString, type);
        const GeneratedLoudspeaker loudspeaker = GeneratedLoudspeaker::twoWay();
        System system = loudspeaker.measured();
        const CrossoverType wanted = system.crossovers.front().type = crossoverTypeNamed(type.toStdString());
        const SystemDesign design = designedSystem(system);
        QVERIFY(design.filter[0].protection == Protection({{false, 2200, wanted}}));
        QVERIFY(design.filter[1].protection == Protection({{true, 2200, wanted}}));
        const auto side = [&](bool isHigh, double hz) {
            return responseOf(protectionRows({{isHigh, 2200, wanted}}, 48'000), hz, 48'000);
        };
        const double sign = (side(true, 2200) / side(false, 2200)).real() < -0.01 ? -1 : 1;
        const double levelDb = gainToDb(loudspeaker.heardSum(design.filter, 300));
        double worstDb = 0;
        double worstDeg = 0;
        for (const double hz : logGridHz({1000, 5000}, 24)) {
            if (std::min(gainToDb(side(false, hz)), gainToDb(side(true, hz))) < -10)
                continue;
            const Complex low = loudspeaker.heard(design.filter, 0, hz) / side(false, hz);
            const Complex high = loudspeaker.heard(design.filter, 1, hz) / (sign * side(true, hz));
            worstDb =
                std::max({worstDb, std::abs(gainToDb(low) - levelDb), std::abs(gainToDb(high) - levelDb)});
            worstDeg = std::max(worstDeg, 180 / pi * std::abs(std::arg(low / high)));
        }
        const double errorDb = sumErrorDb(loudspeaker, design.filter, {100, 16'000}, [&](double hz) {
            return gainToDb(side(false, hz) + sign * side(true, hz));
        });
        qInfo("%.2f dB and %.1f degrees from the type, and a sum within %.3f dB", worstDb, worstDeg, errorDb);
        VERIFY_AT_MOST(worstDb, type.startsWith("bw") || type == "lr4" || type == "lr8" ? 0.5 : 1);
        VERIFY_AT_MOST(worstDeg, 6);
        VERIFY_AT_MOST(errorDb, 0.03);
        QCOMPARE(warningsOf(design).contains("adds up to"), type == "bw4" || type == "bessel4");
    }

    static void aDelayIsNoWholeNumberOfSamples()
    {
        GeneratedLoudspeaker loudspeaker = GeneratedLoudspeaker::twoWay();
        const auto delayUs = [&] {
            const SystemFilter filter = designedSystem(loudspeaker.measured()).filter;
            return 1000 * (filter[1].delayMs - filter[0].delayMs);
        };
        const double beforeUs = delayUs();
        loudspeaker.drivers.front().lateUs += 8;
        VERIFY_NEAR(delayUs() - beforeUs, 8, 2);
    }

    static void randomLoudspeakersAddUpWithinTheirLimits()
    {
        double worstDb = 0;
        double leastNullDb = 100;
        for (unsigned seed = 0; seed < 40; ++seed) {
            const GeneratedLoudspeaker loudspeaker = randomLoudspeaker(seed);
            const SystemDesign design = designedSystem(loudspeaker.measured());
            worstDb = std::max(worstDb, sumErrorDb(loudspeaker, design.filter));
            for (std::size_t k = 0; k < loudspeaker.crossoversHz.size(); ++k)
                leastNullDb = std::min(leastNullDb, reverseNullDb(loudspeaker, design.filter, k));
            for (const auto& [prepared, equalizer] : design.outputs) {
                QCOMPARE(equalizer.filter.sections.size(), 8U);
                VERIFY_AT_MOST(peakValue(prepared.limits.breachesDb(
                                   equalizer.filter.levelsDb(prepared.grid.frequenciesHz))),
                               0.06);
            }
            QVERIFY(design.filter.peakDb() < 0.01);
            QVERIFY(seed > 1 || design.filter == designedSystem(loudspeaker.measured()).filter);
        }
        qInfo("at most %.3f dB, and nulls of at least %.1f dB", worstDb, leastNullDb);
        VERIFY_AT_MOST(worstDb, 0.1);
        QCOMPARE_GE(leastNullDb, 25);
    }

    static void sectionsToSpareLeaveNoRipple_data()
    {
        QTest::addColumn<QString>("method");
        QTest::addColumn<QString>("sections");
        for (const char* method : {"optimized", "warped", "system"}) {
            for (const char* sections : {"20", "40"})
                QTest::addRow("%s, %s", method, sections) << method << sections;
        }
    }

    static void sectionsToSpareLeaveNoRipple()
    {
        QFETCH(QString, method);
        QFETCH(QString, sections);
        const GeneratedLoudspeaker loudspeaker = GeneratedLoudspeaker::twoWay();
        System system = loudspeaker.measured();
        for (Output& output : system.outputs)
            output.settings.options = {{"method", method.toStdString()},
                                       {"sections", sections.toStdString()}};
        const SystemFilter filter = designedSystem(system).filter;
        const std::vector<double> levelsDb = mapped(logGridHz({150, 16'000}, 384), [&](double hz) {
            return gainToDb(loudspeaker.heardSum(filter, hz));
        });
        VERIFY_AT_MOST(std::ranges::max(levelsDb) - std::ranges::min(levelsDb), 0.4);
    }

    static void aSecondWooferMayEndEarly()
    {
        GeneratedLoudspeaker loudspeaker = GeneratedLoudspeaker::threeWay();
        loudspeaker.drivers = {GeneratedLoudspeaker::twoWay().drivers[0],
                               GeneratedLoudspeaker::twoWay().drivers[0],
                               GeneratedLoudspeaker::twoWay().drivers[1]};
        loudspeaker.drivers[0].gain = -0.9;
        loudspeaker.drivers[1].role = Role::Midrange;
        System system = loudspeaker.measured();
        system.outputs[1].role = Role::Woofer;
        const CrossoverType firstOrder = crossoverTypeNamed("bw1");
        system.crossovers = {{{1, 2}, {3}, {2200, 2200}}, {{1}, {}, {400, 400}, firstOrder}};
        const SystemDesign design = designedSystem(system);
        QCOMPARE(design.filter[0].protection, (Protection{{false, 2200}, {false, 400, firstOrder}}));
        const auto againstUpper = [&](double hz) {
            return loudspeaker.heard(design.filter, 0, hz) / loudspeaker.heard(design.filter, 1, hz);
        };
        VERIFY_AT_MOST(std::abs(againstUpper(100) - 1.0), 0.35);
        QCOMPARE_LE(gainToDb(againstUpper(2200)), -10);
        VERIFY_AT_MOST(sumErrorDb(loudspeaker, design.filter), 0.1);
        QCOMPARE(warningsOf(design), "");

        system.crossovers = {{{2}, {3}, {2200, 2200}}};
        VERIFY_CONTAINS(warningsOf(designedSystem(system)), "Woofer is in no crossover");
    }

    static void aCoarseTableMayHoldTheTimeOfFlight()
    {
        GeneratedLoudspeaker loudspeaker = GeneratedLoudspeaker::twoWay();
        System system = loudspeaker.measured();
        for (const Output& output : std::vector(system.outputs)) {
            GeneratedDriver& driver = loudspeaker.drivers[output.id - 1];
            driver.lateUs += 6000;
            Measurement coarse = *output.measurements.front();
            const std::vector<double> gridHz = logGridHz({10, 24'000}, 6);
            coarse.data = Spectrum{gridHz, mapped(gridHz, [&](double hz) { return driver.at(hz); }), true};
            system.setMeasurement(output.id, coarse);
        }
        const SystemFilter filter = designedSystem(system).filter;
        VERIFY_AT_MOST(sumErrorDb(loudspeaker, filter), 0.1);
        QCOMPARE_GE(reverseNullDb(loudspeaker, filter, 0), 25);
    }

    static void whatKeepsDriversOutOfStepIsNamed()
    {
        System system = GeneratedLoudspeaker::twoWay().measured();
        system.outputs[1].locks = {.delayMs = 0.6, .isInverted = false};
        VERIFY_CONTAINS(warningsOf(designedSystem(system)),
                        "out of step. The delay or the polarity of Tweeter is locked.");
    }

    static void filesThatAreMixedUpAreWarnedOf()
    {
        System system = GeneratedLoudspeaker::twoWay().measured();
        std::swap(system.outputs[0].measurements, system.outputs[1].measurements);
        VERIFY_CONTAINS(warningsOf(designedSystem(system)), "Woofer plays no lower than Tweeter");
    }

    static void everyMethodAndLockIsKept()
    {
        const GeneratedLoudspeaker loudspeaker = GeneratedLoudspeaker::threeWay();
        System system = loudspeaker.measured();
        system.outputs[0].settings.options["method"] = "parametric";
        system.outputs[1].settings.options["method"] = "predetermined";
        system.outputs[2].locks = {.gainDb = -3.25, .delayMs = 0.061, .isInverted = false};
        SystemDesigner designer;
        const SystemDesign design = designer.design(system, presetSettings("room"));
        QVERIFY(!design.filter[0].parametric.empty());
        const auto polesOf = [](const ParallelFilter& filter) {
            std::vector<double> polesHz =
                mapped(filter.poleFrequenciesHz(), [](double hz) { return std::round(hz); });
            std::ranges::sort(polesHz);
            return polesHz;
        };
        QCOMPARE(polesOf(design.filter[1].filter),
                 polesOf(designer
                             .equalizer(system, presetSettings("room"), 2, methodNamed("predetermined"),
                                        SystemDesigner::Seats::AsKnown)
                             .filter));
        const Adjustment tweeter = relativeAdjustment(system, design.filter, 2);
        VERIFY_NEAR(tweeter.gainDb, -3.25, 0.011);
        VERIFY_NEAR(tweeter.delayMs, 0.061, 0.0011);
        QVERIFY(!tweeter.isInverted);
        VERIFY_AT_MOST(sumErrorDb(loudspeaker, design.filter), 0.15);
    }

    static void aRangeStaysWhereTheDriversWork()
    {
        const GeneratedLoudspeaker loudspeaker = GeneratedLoudspeaker::twoWay();
        System system = loudspeaker.measured();
        system.crossovers.front().frequencyHz = {300, 3000};
        system.outputs[1].safeFromHz = 1900;
        const SystemDesign design = designedSystem(system);
        QCOMPARE(design.filter[1].protection.size(), 1U);
        QVERIFY(Band(1900, 3000).contains(design.filter[1].protection.front().frequencyHz));
        VERIFY_AT_MOST(sumErrorDb(loudspeaker, design.filter), 0.05);

        system.crossovers.front().frequencyHz = {1500, 1500};
        VERIFY_REFUSED(designedSystem(system), "Tweeter is safe from 1900 Hz up. Choose one from 1900 to ");
        system.crossovers.front().frequencyHz = {16'000, 16'000};
        const QString refusal = errorOf([&] { designedSystem(system); });
        VERIFY_CONTAINS(refusal, "Woofer plays up to");
        // Second order from 6 kHz is 12 dB down an octave higher.
        const double highestHz = refusal.section(' ', -2, -2).toDouble();
        VERIFY_NEAR(highestHz, 12'000, 1500);
        system.crossovers.front().frequencyHz = {highestHz, highestHz};
        QCOMPARE(errorOf([&] { designedSystem(system); }), "");
    }

    static void driversThatDoNotOverlapAreRefused()
    {
        GeneratedLoudspeaker loudspeaker = GeneratedLoudspeaker::twoWay();
        loudspeaker.drivers[0] = {Role::Woofer, {30, 300}, {100, 150}};
        loudspeaker.drivers[1].band.lowHz = 5000;
        VERIFY_REFUSED(designedSystem(loudspeaker.measured()), "do not overlap");
        VERIFY_REFUSED(designedSystem(loudspeaker.measured()), "It takes a driver for the range from ");
    }

    static void aMissNamesItsLimit()
    {
        GeneratedLoudspeaker loudspeaker = GeneratedLoudspeaker::twoWay();
        QVERIFY(designedSystem(loudspeaker.measured())
                    .drivers.value_or(DriverFigures{.misses = {Message("")}})
                    .misses.empty());
        loudspeaker.drivers[1].band.lowHz = 3000;
        const std::vector<Message> misses =
            designedSystem(loudspeaker.measured()).drivers.value_or(DriverFigures()).misses;
        QVERIFY(!misses.empty());
        VERIFY_CONTAINS(QString::fromStdString(misses.back().text()), "below the target. The ");
    }

    static void risingDistortionIsWarnedOf()
    {
        System system = GeneratedLoudspeaker::twoWay().measured();
        Measurement tweeter = *system.outputs[1].measurements.front();
        for (const double hz : logGridHz({500, 10'000}, 6))
            tweeter.take.quality.distortion.push_back({hz, {}, 0.002 + 0.03 * std::pow(1200 / hz, 6), 1e-4});
        system.setMeasurement(2, tweeter);
        QCOMPARE(warningsOf(designedSystem(system)), "");
        system.crossovers.front().frequencyHz = {1600, 1600};
        VERIFY_CONTAINS(warningsOf(designedSystem(system)), "The distortion of Tweeter rises");
    }

    static void offsetsAreFoundFromPairsPlayingTogether()
    {
        const GeneratedLoudspeaker loudspeaker = GeneratedLoudspeaker::threeWay();
        VERIFY_REFUSED(designedSystem(withoutTiming(loudspeaker, {{1, 2}})), "Woofer and Tweeter add up");
        for (const auto& groups :
             std::vector<std::vector<std::vector<OutputId>>>{{{3, 2}, {1, 2}}, {{1, 2, 3}}}) {
            const SystemDesign design = designedSystem(withoutTiming(loudspeaker, groups));
            QCOMPARE(design.offsets.size(), 2U);
            const auto lateUs = [&](const std::string& name) {
                return std::ranges::find(loudspeaker.drivers, name,
                                         [](const GeneratedDriver& own) { return traitsOf(own.role).title; })
                    ->lateUs;
            };
            for (const FoundOffset& found : design.offsets) {
                VERIFY_NEAR(1000 * found.offsetMs, lateUs(found.output) - lateUs(found.against), 3);
                QVERIFY(found.errorDb < 0.15 && found.unshiftedErrorDb > 0.5);
            }
            VERIFY_AT_MOST(sumErrorDb(loudspeaker, design.filter), 0.05);
            QCOMPARE(warningsOf(design), "");
        }
    }

    static void aSumThatNoOffsetExplainsIsWarnedOf()
    {
        System system = withoutTiming(GeneratedLoudspeaker::twoWay(), {{1, 2}});
        system.together.front().measurement = std::make_shared<const Measurement>(
            tableTake([](double hz) { return dbToGain(6 * std::sin(9 * std::log2(hz))); }));
        VERIFY_CONTAINS(warningsOf(designedSystem(system)), "No offset makes Woofer + Tweeter add up");
    }

    static void tablesWithoutPhaseGetTheMinimumPhase()
    {
        GeneratedLoudspeaker loudspeaker = GeneratedLoudspeaker::twoWay();
        loudspeaker.drivers[1].gain = 1.8; // Levels cannot tell a polarity.
        System system = withoutTiming(loudspeaker, {{1, 2}});
        for (const Output& output : std::vector(system.outputs))
            system.assign(output.id, {{.data = tableOf([&](double hz) {
                                           return gainToDb(loudspeaker.drivers[output.id - 1].at(hz));
                                       })}});
        const SystemDesign design = designedSystem(system);
        VERIFY_CONTAINS(warningsOf(design), "Tweeter has no phase, so it is given the minimum phase");
        VERIFY_AT_MOST(sumErrorDb(loudspeaker, design.filter), 0.05);
        QCOMPARE_GE(reverseNullDb(loudspeaker, design.filter, 0), 25);
    }

    static void theWeightedCurveComesOutFlat()
    {
        const GeneratedLoudspeaker loudspeaker = GeneratedLoudspeaker::twoWay();
        System system = loudspeaker.measured(seatsAtAngles(parseAngles("0:90:10"), parseAngles("-90:90:10")));
        const auto windowErrorDb = [&](const SystemFilter& filter) {
            return meanDeviation(mapped(logGridHz({100, 16'000}, 12), [&](double hz) {
                double power = 0;
                for (const Seat& angle : seatsAtAngles(parseAngles("-30:30:10"), parseAngles("-10 10")))
                    power += std::norm(loudspeaker.heardSum(filter, hz, angle));
                return powerToDb(power);
            }));
        };
        // The mean bend of the power response over an octave, which a slope does not have.
        const auto powerBendDb = [&](const SystemFilter& filter) {
            const DesignSettings project = presetSettings("room");
            const Directivity directivity =
                predictedDirectivity(system, project, filter, seatSoundsOf(system, project, 48'000), 0);
            const std::vector<double> powerDb = spinoramaOf(directivity).soundPowerDb;
            const auto at = [&](double hz) { return interpolateLog(directivity.frequenciesHz, powerDb, hz); };
            return meanDeviation(mapped(logGridHz({500, 8000}, 12),
                                        [&](double hz) { return at(hz / 2) + at(2 * hz) - 2 * at(hz); }));
        };
        const SystemFilter onAxis = designedSystem(system).filter;
        system.drivers.directivityWeights = {0, 1, 0};
        const SystemFilter window = designedSystem(system).filter;
        system.drivers.directivityWeights = {0, 0, 1};
        const SystemFilter power = designedSystem(system).filter;
        qInfo("window %.3f to %.3f dB, power %.3f to %.3f dB", windowErrorDb(onAxis), windowErrorDb(window),
              powerBendDb(onAxis), powerBendDb(power));
        QVERIFY(windowErrorDb(window) < 0.2 * windowErrorDb(onAxis));
        QVERIFY(powerBendDb(power) < 0.2 * powerBendDb(onAxis));

        System axisOnly = loudspeaker.measured();
        axisOnly.drivers = system.drivers;
        VERIFY_REFUSED(designedSystem(axisOnly), "takes measurements by angle");
    }

    static void nothingIsCorrectedBelowTheGate()
    {
        System system = GeneratedLoudspeaker::threeWay().measured();
        for (const Output& output : std::vector(system.outputs)) {
            Measurement gated = *output.measurements.front();
            gated.take.gateMs = 5;
            system.setMeasurement(output.id, gated);
        }
        const SystemDesign design = designedSystem(system);
        VERIFY_AT_MOST(peakValue(design.filter[0].filter.levelsDb(logGridHz({10, 200}, 12))), 0.3);

        System untold = system;
        untold.outputs[0] = GeneratedLoudspeaker::threeWay().measured().outputs[0];
        VERIFY_CONTAINS(warningsOf(designedSystem(untold)), "but Midrange is gated to 5 ms");
        untold.outputs[0].settings.options["window"] = "5";
        QVERIFY(designedSystem(untold).filter == design.filter);
        system.crossovers.front().frequencyHz = {220, 220};
        VERIFY_REFUSED(designedSystem(system), "resolves it from 283 Hz up");
    }
};

POLEWRIGHT_TEST(DriversTest)

} // namespace polewright::test

#include "drivers_test.moc"
