#include "core/design/optimizer/level_problem.h"
#include "core/design/preparation/limits.h"
#include "core/design/sum/joint_cost.h"
#include "core/design/sum/joint_search.h"
#include "core/design/sum/narrow_boosts.h"
#include "core/signal/curve.h"
#include "tests/support/fixtures.h"

namespace polewright::test {

class JointCostTest : public QObject {
    Q_OBJECT

    static constexpr double rateHz = 48'000;

    static DriveSection sectionAt(double hz, double q, double lift, double tilt = 0)
    {
        return {SectionKind::Free, {logTangentOf(hz, rateHz), std::log(q), lift, tilt}};
    }

    /// Two subwoofers of unit level at one seat. The second is so much later.
    static JointProblem pairLateBy(double lateMs)
    {
        const Band band{25, 100};
        JointProblem problem{.sampleRateHz = rateHz, .frequenciesHz = jointGridHz(band, rateHz)};
        const std::vector<double>& gridHz = problem.frequenciesHz;
        const std::vector<double> flatDb(gridHz.size());
        problem.sounds = problem.bass = {
            {.parts = {std::vector<Complex>(gridHz.size(), 1.0),
                       mapped(gridHz, [=](double hz) { return Adjustment{0, lateMs}.at(hz); })},
             .targetDb = std::vector(gridHz.size(), gainToDb(2.0)),
             .band = band}};
        for (const std::size_t output : {0, 1}) {
            problem.outputs.push_back(
                {.restDb = flatDb, .freeBand = band, .keptDb = flatDb, .crossoverDb = flatDb});
            problem.drives.push_back({.outputs = {output}, .poleBand = band});
        }
        return problem;
    }

private slots:
    static void aSectionIsAWireAnAllPassOrACookbookPeak()
    {
        const auto responseOf = [](const DriveSection& section, double hz) {
            return cascadeResponse(std::array{section.biquad()}, toAngleRad(hz, rateHz));
        };
        const ParametricFilter peak{ParametricKind::Peak, 60, -7, 3};
        const DriveSection free = sectionAt(60, 2, -1.4, 0.7);
        const DriveSection again =
            DriveSection::of(SectionKind::Free, free.biquad().poles, free.biquad().zeros);
        for (const double hz : {10.0, 55.0, 60.0, 200.0}) {
            VERIFY_AT_MOST(std::abs(responseOf(sectionAt(60, 2, 0), hz) - 1.0), 1e-9);
            VERIFY_NEAR(std::abs(responseOf(sectionAt(60, 2, -2), hz)), 1, 1e-9);
            VERIFY_AT_MOST(
                std::abs(responseOf(DriveSection::of(peak, rateHz), hz) -
                         cascadeResponse(std::array{biquadOf(peak, rateHz)}, toAngleRad(hz, rateHz))),
                1e-9);
            VERIFY_AT_MOST(std::abs(responseOf(again, hz) - responseOf(free, hz)), 1e-7);
        }
        VERIFY_AT_MOST(std::abs(responseOf(sectionAt(60, 2, -2), 60) + 1.0), 1e-9);
    }

    static void theFiguresAreThoseOfTheClosedForm()
    {
        // Two equal sources that are t apart lose 20 log10 cos(pi f t).
        const auto lostDb = [](double lateMs) {
            const std::vector<double> gridHz = logGridHz({25, 100}, 96);
            double sumDb = 0;
            for (const double hz : gridHz)
                sumDb -= gainToDb(std::cos(pi * hz * lateMs / 1000));
            return sumDb / static_cast<double>(gridHz.size());
        };
        const JointFigures late = jointFigures(pairLateBy(3), Drives(2));
        for (const double figureDb : {late.errorDb, late.cancellationDb, late.lossDb})
            VERIFY_NEAR(figureDb, lostDb(3), 0.05);
        VERIFY_NEAR(late.errorWithDelayOffDb, lostDb(3.2), 0.05);

        const JointFigures aligned = jointFigures(pairLateBy(3), {{{0, 3}}, {}});
        VERIFY_AT_MOST(aligned.errorDb + aligned.cancellationDb + std::abs(aligned.lossDb), 1e-3);
        VERIFY_NEAR(aligned.errorWithGainOffDb, gainToDb((1 + dbToGain(1)) / 2), 1e-3);
        // Turning one of them off halves the sum at the same peak drive.
        VERIFY_NEAR(jointFigures(pairLateBy(0), {{}, {{-80}}}).lossDb, 6.02, 0.01);
    }

    static void theGradientIsThatOfTheCost()
    {
        JointProblem problem = pairLateBy(4);
        problem.sounds.push_back(problem.sounds.front());
        problem.sounds.back().isLevelFree = true;
        problem.maxLossDb = 1;
        problem.drives.push_back({.outputs = {0, 1}});
        for (OutputRules& output : problem.outputs) {
            output.limits = {std::vector(problem.frequenciesHz.size(), 3.0), 3, -6, 3, 96};
            output.keptWeight = 0.1;
        }
        const Drives drives{{{1, 0.5}, {sectionAt(40, 4, 1.1, 0.3), sectionAt(70, 1.5, -1.4, -0.4)}},
                            {{-2, -1, true}, {DriveSection::of({ParametricKind::Peak, 55, -9, 2}, rateHz)}},
                            {{}, {sectionAt(85, 2, -0.3, 0.2)}}};
        const Penalties penalties{.stiffness = 1, .floorStiffness = 1};
        JointCost cost(problem);
        JointSlopes slopes;
        cost.of(drives, penalties, slopes);
        std::size_t unknown = 0;
        const auto verifySlope = [&](const std::function<double&(Drives&)>& valueOf, double unit) {
            constexpr double step = 1e-3;
            Drives above = drives;
            Drives below = drives;
            valueOf(above) += step * unit;
            valueOf(below) -= step * unit;
            const double slope = (cost.of(above, penalties) - cost.of(below, penalties)) / (2 * step);
            VERIFY_NEAR(slopes.gradient.at(unknown++), slope, 0.02 + 0.02 * std::abs(slope));
        };
        for (std::size_t i = 0; i < drives.size(); ++i) {
            verifySlope([=](Drives& own) -> double& { return own[i].adjustment.gainDb; },
                        20 / std::numbers::ln10);
            verifySlope([=](Drives& own) -> double& { return own[i].adjustment.delayMs; },
                        JointSlopes::delayUnitMs);
            for (std::size_t k = 0; k < 4 * drives[i].sections.size(); ++k) {
                if (drives[i].sections[k / 4].kind == SectionKind::Peak && k % 4 == 3)
                    ++unknown;
                else
                    verifySlope(
                        [=](Drives& own) -> double& { return own[i].sections[k / 4].values.at(k % 4); }, 1);
            }
        }
        QCOMPARE(unknown, slopes.gradient.size());
    }

    static void narrowBoostsCostWhereTheLimitIsBroken()
    {
        const std::vector<double> gridHz = logGridHz({10, 1000}, 96);
        const GainLimits limits{std::vector(gridHz.size(), 12.0), 12, -20, 3, 96};
        for (const auto& [q, isBroken] : {std::pair(1.0, false), {2.5, false}, {6.0, true}, {12.0, true}}) {
            const auto levelsDb = parametricLevelsDb(
                std::array{ParametricFilter{ParametricKind::Peak, 100, 6, q}}, gridHz, rateHz);
            QCOMPARE(std::ranges::max(limits.breachesDb(levelsDb)) > 0, isBroken);
            QCOMPARE(NarrowBoosts(3, 96).cost(levelsDb, levelsDb.size()) > 0, isBroken);
        }
    }
};

POLEWRIGHT_TEST(JointCostTest)

} // namespace polewright::test

#include "joint_cost_test.moc"
