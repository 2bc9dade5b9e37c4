#include "core/design/bass/bass_design.h"
#include "core/design/system/output_settings.h"
#include "core/design/system/system_designer.h"
#include "tests/core/design/prepared_with.h"
#include "tests/support/shoebox.h"

#include <random>

namespace polewright::test {

class RandomBassTest : public QObject {
    Q_OBJECT

    static std::pair<System, DesignSettings> randomBassSystem(unsigned seed)
    {
        std::mt19937 random(seed);
        const auto oneOf = [&](const auto& values) { return values.at(random() % values.size()); };
        const std::size_t subwoofers = 1 + random() % 3;
        System system = subwoofers > 1 && random() % 2 == 0 ? subwoofersAlone(subwoofers)
                                                            : withSubwoofers("2.1", subwoofers);
        for (Crossover& crossover : system.crossovers) {
            crossover.frequencyHz =
                oneOf(std::array<NumberRange, 4>{{{60, 60}, {80, 80}, {120, 120}, {70, 100}}});
            crossover.type = crossoverTypeNamed(oneOf(std::array{"lr4", "lr4", "lr2", "bw3", "lr8"}));
        }
        system.bass.maxLossDb = oneOf(std::array{2.0, 6.5, 6.5, 12.0});
        system.bass.maxDelayMs = oneOf(std::array<std::optional<double>, 3>{7.5});
        system.bass.sharedSections = oneOf(std::array{0, 0, 0, 3});
        system.bass.hasSupport = random() % 6 == 0;
        const Shoebox room(seed, 8000, oneOf(std::array<std::size_t, 3>{1024, 4096, 4096}));
        system = room.measured(system, Shoebox::seats(0, 1 + random() % 3));
        DesignSettings settings = presetSettings("room");
        OutputSettings given{{{"method", oneOf(std::array{"optimized", "optimized", "parametric", "warped"})},
                              {"sections", oneOf(std::array{"3", "5", "8"})},
                              {"max-boost", oneOf(std::array{"0", "3", "6", "6"})},
                              {"max-cut", oneOf(std::array{"9", "15", "20"})}}};
        overrideSettings(system, settings, given);
        return {system, settings};
    }

    static Tuning tuningOf(const System& system, const SystemDesign& design)
    {
        Tuning tuning{.crossoversHz = crossoversHzOf(system, design.filter)};
        for (std::size_t place = 0; place < design.outputs.size(); ++place) {
            tuning.equalizers.push_back(design.outputs[place].equalizer);
            tuning.adjustments.push_back(relativeAdjustment(system, design.filter, place));
        }
        return tuning;
    }

    static void verifyLimits(const System& system, const SystemDesign& design)
    {
        VERIFY_AT_MOST(std::max(design.filter.peakDb(), 0.0), 1e-9);
        for (const FilterChannel& channel : design.filter) {
            const auto place =
                std::ranges::find(system.outputs, channel.output, &Output::channel) - system.outputs.begin();
            const PreparedResponse& prepared = design.outputs[place].prepared;
            QVERIFY(channel.filter.isStableAndFinite());
            QCOMPARE_LE(channel.filter.peakGainDb(), prepared.limits.boostDb + 0.01);
            VERIFY_AT_MOST(
                peakValue(prepared.limits.breachesDb(channel.filter.levelsDb(prepared.grid.frequenciesHz))),
                0.05);
            VERIFY_AT_MOST(channel.delayMs, system.bass.maxDelayMs.value_or(100) + 0.001);
        }
    }

private slots:
    static void neverWorseThanEachByItselfAndWithinEveryLimit_data()
    {
        QTest::addColumn<unsigned>("seed");
        for (unsigned seed = 0; seed < 100; ++seed)
            QTest::addRow("%u", seed) << seed;
    }

    static void neverWorseThanEachByItselfAndWithinEveryLimit()
    {
        QFETCH(unsigned, seed);
        auto [system, settings] = randomBassSystem(seed);
        SystemDesigner designer;
        const SystemDesign design = designer.design(system, settings);
        verifyLimits(system, design);
        const JointFigures joint = design.bass.value_or(BassFigures()).figures;
        QCOMPARE_LE(joint.lossDb, system.bass.maxLossDb);

        // In another order, and by a designer that remembers nothing.
        System reversed = system;
        std::ranges::reverse(reversed.outputs);
        const SystemFilter again = SystemDesigner().design(reversed, settings).filter;
        for (const FilterChannel& channel : design.filter)
            QCOMPARE(std::ranges::count(again, channel), 1);

        system.bass.isJoint = false;
        const SystemDesign separate = designer.design(system, settings);
        const JointFigures alone =
            bassFiguresOf(system, separate.outputs, *designer.seatSounds(system, settings, 8000),
                          tuningOf(system, separate));
        // The separate design knows no bound on its loss.
        QCOMPARE_LE(joint.cost, alone.cost + std::max(alone.lossDb - system.bass.maxLossDb, 0.0) + 0.01);
    }
};

POLEWRIGHT_TEST(RandomBassTest)

} // namespace polewright::test

#include "random_bass_test.moc"
