#include "core/design/hand_edit.h"
#include "core/signal/curve.h"
#include "tests/core/design/prepared_with.h"
#include "tests/support/filters.h"

namespace polewright::test {
namespace {

/// Modes close together, beside dips: the cheapest fit sets large boosts against large cuts.
PreparedResponse preparedModes(const DesignSettings& settings)
{
    const auto levelDbAt = [](double hz) {
        double levelDb = -powerToDb(1 + std::pow(28 / hz, 8));
        for (const auto& [centreHz, heightDb] : {std::pair(34.0, 7.0),
                                                 {47, -5},
                                                 {66, 11},
                                                 {92, 4},
                                                 {135, -7},
                                                 {230, 3},
                                                 {310, -5},
                                                 {900, 3},
                                                 {2500, -3}})
            levelDb += heightDb * std::exp(-std::pow(std::log2(hz / centreHz) / 0.22, 2));
        return levelDb;
    };
    return prepare(std::array{Measurement{.data = tableOf(levelDbAt)}}, settings);
}

DesignSettings tenFilters(const char* preset = "room")
{
    DesignSettings settings = presetSettings(preset);
    settings.method = "parametric";
    settings.sections = 10;
    return settings;
}

} // namespace

class ParametricTest : public QObject {
    Q_OBJECT

private slots:
    static void boostsAndCutsDoNotFight()
    {
        DesignSettings settings = tenFilters();
        settings.sections = 6;
        const Equalizer kept = designEqualizer(preparedModes(settings), methodNamed("parametric"));
        settings.maxCancellationDb = 1;
        const Equalizer strict = designEqualizer(preparedModes(settings), methodNamed("parametric"));
        VERIFY_AT_MOST(mostCancelledDb(kept.parametric), 4);
        QCOMPARE_GT(mostCancelledDb(kept.parametric), 1.5);
        VERIFY_AT_MOST(mostCancelledDb(strict.parametric), 1);
        VERIFY_AT_MOST(strict.error.fitDb, kept.error.fitDb + 0.2);
    }

    static void cutsOnlyHasNoFilterThatBoosts()
    {
        DesignSettings settings = tenFilters();
        settings.cutsOnly = true;
        const Equalizer equalizer = designEqualizer(preparedModes(settings), methodNamed("parametric"));
        QCOMPARE_LT(std::ranges::max(equalizer.parametric, {}, &ParametricFilter::gainDb).gainDb, 0);
    }

    static void aFilterThatDoesNothingIsDropped()
    {
        DesignSettings settings = tenFilters("exact");
        settings.analysis.smoothing.reset();
        const std::array peak{ParametricFilter{ParametricKind::Peak, 63, 6, 4}};
        const auto levelDbAt = [&](double hz) {
            return parametricLevelsDb(peak, std::array{hz}, 48'000).front();
        };
        const Equalizer equalizer =
            designEqualizer(prepare(std::array{Measurement{.data = tableOf(levelDbAt)}}, settings),
                            methodNamed("parametric"));
        QCOMPARE_LE(equalizer.parametric.size(), 3U);
        VERIFY_NEAR(levelDbAt(63) + test::levelDbAt(equalizer, 63), 0, 0.1);
    }

    static void theSearchNeverLosesToAStart()
    {
        // The start is found under tighter ranges, on steps that the wider ones have too.
        DesignSettings tight = tenFilters();
        tight.device.gainDb = {-9, 5};
        tight.device.hasShelves = false;
        const Equalizer start = designEqualizer(preparedModes(tight), methodNamed("parametric"));
        DesignSettings wide = tenFilters();
        VERIFY_AT_MOST(designEqualizer(preparedModes(wide), methodNamed("parametric")).error.fitDb,
                       start.error.fitDb + 0.03);
        wide.parametricStarts = {start.parametric};
        VERIFY_AT_MOST(designEqualizer(preparedModes(wide), methodNamed("parametric")).error.fitDb,
                       start.error.fitDb + 0.005);
    }

    // The wanted boost at the band's edge is narrow, and the fade beside it must not make the search give it
    // up.
    static void aNarrowBoostAtTheEdgeCostsLittle()
    {
        DesignSettings settings = tenFilters();
        settings.sections = 20;
        settings.correctBelowHz = 300;
        settings.target.shape = TargetShape::House;
        const PreparedResponse prepared = preparedModes(settings);
        const Equalizer equalizer = designEqualizer(prepared, methodNamed("parametric"));
        VERIFY_AT_MOST(equalizer.error.fitDb, 0.2);
        VERIFY_AT_MOST(
            peakValue(prepared.limits.breachesDb(equalizer.filter.levelsDb(prepared.grid.frequenciesHz))),
            0.001);
    }

    static void aDeepCutAtTheLowerEdgeTakesFewFilters()
    {
        DesignSettings settings = tenFilters("subwoofer");
        settings.cutsOnly = true;
        settings.band = Band{15, 140};
        const auto roomGainDb = [](double hz) { return 14 / (1 + std::pow(hz / 24, 4)); };
        const Equalizer equalizer =
            designEqualizer(prepare(std::array{Measurement{.data = tableOf(roomGainDb)}}, settings),
                            methodNamed("parametric"));
        VERIFY_AT_MOST(equalizer.error.fitDb, 0.05);
        QCOMPARE_LE(std::ranges::count_if(equalizer.parametric,
                                          [](const ParametricFilter& own) { return own.frequencyHz < 15; }),
                    1);
    }

    static void theRestIsOptimizedAroundWhatIsLockedOrOff()
    {
        const PreparedResponse prepared = preparedModes(tenFilters());
        const EditedFilter locked{{ParametricKind::Peak, 66, -4, 2}, true, true};
        const EditedFilter off{{ParametricKind::Peak, 5000, 3, 1}, false};
        std::vector filters{locked, off};
        for (const double hz : {100.0, 1000.0, 3000.0, 8000.0})
            filters.push_back({{ParametricKind::Peak, hz, -1, 1}});
        const std::vector<EditedFilter> found = withRestOptimized(filters, prepared, *prepared.settings);
        QCOMPARE(found.size(), filters.size());
        QVERIFY(std::ranges::count(found, locked) == 1 && std::ranges::count(found, off) == 1);
        const auto errorDbOf = [&](const std::vector<EditedFilter>& own) {
            return errorFigures(prepared, placementOf(filtersThatAreOn(own), prepared, *prepared.settings, {})
                                              .filter.value_or(ParallelFilter()))
                .fitDb;
        };
        VERIFY_AT_MOST(errorDbOf(found), 0.6 * errorDbOf(filters));
    }

    static void anEditMayPassTheBoostLimitWithAWarning()
    {
        DesignSettings settings = tenFilters();
        const ParametricFilter boost{ParametricKind::Peak, 135, 5, 2};
        settings.handEdits.byLoudspeaker[""].filters = {{boost}, {boost}};
        PreparedResponse prepared = preparedModes(settings);
        prepared.loudspeaker.clear();
        const Equalizer equalizer = designEqualizer(prepared, methodNamed("manual"));
        VERIFY_NEAR(levelDbAt(equalizer, 135), 10, 0.001);
        VERIFY_NEAR(equalizer.preampDb, -10, 0.011);
        VERIFY_CONTAINS(joined(equalizer.warnings), "10.0 dB, beyond the limit of 6 dB");
    }

    static void aToneAddsItsPartsAndStartsFromTheNamedCurves()
    {
        const Tone tone{6, 80, -4, 3000, -1};
        const auto withoutTiltDb = [&](double hz) {
            return tone.levelDbAt(hz) - Tone{.tiltDbPerOctave = -1}.levelDbAt(hz);
        };
        VERIFY_NEAR(withoutTiltDb(5), 6, 0.01);
        VERIFY_NEAR(withoutTiltDb(80), 3, 0.01);
        VERIFY_NEAR(withoutTiltDb(3000), -2, 0.01);
        VERIFY_NEAR(withoutTiltDb(40'000), -4, 0.01);
        VERIFY_NEAR(tone.levelDbAt(40'000) - tone.levelDbAt(20'000), -1, 0.01);
        QCOMPARE(toneOf({.shape = TargetShape::House}, 0), (Tone{.bassDb = 4, .tiltDbPerOctave = -0.6}));
    }
};

POLEWRIGHT_TEST(ParametricTest)

} // namespace polewright::test

#include "parametric_test.moc"
