#include "tests/core/design/prepared_with.h"

namespace polewright::test {

class LimitsTest : public QObject {
    Q_OBJECT

private slots:
    static void boostsAndCutsAreBoundedEverywhere()
    {
        const ImpulseResponse uneven{
            Cascade().peak(300, -20, 1).peak(1200, 25, 2).peak(4000, -15, 3).filter(noisyRoom(2).samples),
            48'000};
        for (const double limitDb : {0.0, 6.0}) {
            const PreparedResponse prepared = preparedWith(
                uneven, {{"max-boost", std::to_string(limitDb)}, {"max-cut", "10"}, {"sections", "8"}},
                "room");
            for (const Method& method : automaticMethods()) {
                const Equalizer equalizer = designEqualizer(prepared, method);
                const auto [lowestDb, peakDb] = std::ranges::minmax(everyLevelDb(equalizer.filter));
                QVERIFY2(peakDb <= limitDb + 1e-6 && peakDb > limitDb - 4, method.name);
                QVERIFY2(lowestDb >= -10.1 && lowestDb < -6, method.name);
                QVERIFY(peakDb + equalizer.preampDb <= 1e-6);
            }
        }
    }

    static void cutsOnlyStillEvensOutADip()
    {
        const Equalizer equalizer =
            designedWith(Cascade().peak(500, -4, 0.5).impulseResponse(), {{"cuts-only", "on"}}, "speaker");
        QVERIFY(equalizer.peakGainDb <= 1e-9);
        QVERIFY(levelDbAt(equalizer, 500) - levelDbAt(equalizer, 8000) > 2.5);
    }

    static void aRollOffIsNotBoosted()
    {
        const Cascade midrange =
            Cascade().highpass(200).highpass(200).lowpass(4000).lowpass(4000).peak(900, -4, 1);
        for (const char* preset : {"room", "speaker"}) {
            // Not even where the user's band asks for it.
            for (const char* band : {"auto", "20:20000"}) {
                const auto prepared =
                    preparedWith(midrange.impulseResponse(), {{"band", band}, {"sections", "10"}}, preset);
                for (const Method& method : automaticMethods()) {
                    const Equalizer equalizer = designEqualizer(prepared, method);
                    for (const double frequencyHz : logGridHz({1, 23'900}, 24))
                        QVERIFY2(gainToDb(midrange.at(frequencyHz)) > -28 ||
                                     levelDbAt(equalizer, frequencyHz) < 1,
                                 method.name);
                }
            }
        }
    }

    static void aNarrowDipIsLeftAndANarrowPeakIsCut()
    {
        const ImpulseResponse modes = Cascade().peak(60, 10, 8).peak(200, -25, 30).impulseResponse();
        for (const char* method : {"optimized", "parametric", "warped"}) {
            const Equalizer equalizer = designedWith(modes, {{"method", method}}, "room");
            QVERIFY2(levelDbAt(equalizer, 60) < -6 && levelDbAt(equalizer, 200) < 2, method);
        }
    }

    static void noBoostIsNarrowerThanItsQLimit()
    {
        const ImpulseResponse dipped = Cascade().peak(400, -6, 6).impulseResponse();
        const auto fallDb = [&](const char* q, const char* method) {
            const Equalizer equalizer =
                designedWith(dipped, {{"max-boost-q", q}, {"smoothing", "24"}, {"method", method}});
            // A bell with a Q of 1 keeps nine tenths of its gain a sixth of an octave away.
            return levelDbAt(equalizer, 400) - levelDbAt(equalizer, 400 * std::exp2(1.0 / 6));
        };
        for (const Method& method : automaticMethods())
            QVERIFY2(fallDb("1", method.name) < 1.1, method.name);
        QVERIFY(fallDb("off", "optimized") > 3);
    }

    static void aRoomsTrebleIsCorrectedNoFinerThanAThirdOctave()
    {
        // A ripple that is a third of an octave long.
        const Spectrum rippled = tableOf([](double hz) { return 2 * std::sin(6 * pi * std::log2(hz)); });
        const auto swingDb = [&](const char* preset) {
            const auto levelsDb = designedWith(rippled, {{"band", "1500:12000"}}, preset)
                                      .filter.levelsDb(logGridHz({3000, 8000}, 96));
            return std::ranges::max(levelsDb) - std::ranges::min(levelsDb);
        };
        VERIFY_AT_MOST(swingDb("room"), 0.2);
        QVERIFY(swingDb("speaker") > 1);
    }

    static void aboveTheUsersLimitNothingChanges()
    {
        for (const char* method : {"optimized", "parametric", "multiband"}) {
            const Equalizer equalizer =
                designedWith(noisyRoom(3), {{"correct-below", "300"}, {"method", method}}, "room");
            VERIFY_AT_MOST(peakValue(equalizer.filter.levelsDb(logGridHz({330, 23'900}, 24))), 0.3);
            QVERIFY(std::ranges::min(equalizer.filter.levelsDb(logGridHz({100, 140}, 24))) < -3);
        }
    }

    static void contradictionsAreRefusedWithTheReason()
    {
        const std::vector<std::pair<Options, const char*>> cases{
            {{{"cuts-only", "on"}, {"max-cut", "0"}}, "neither a boost nor a cut"},
            {{{"band", "200:2000"}, {"correct-below", "150"}}, "limited to below 150 Hz"},
            {{{"target-level", "-20"}}, "cut limit of 15 dB"},
            {{{"target-level", "7"}}, "boost limit of 6 dB"},
            {{{"gain-range", "1:6"}}, "does not hold 0 dB"},
            {{{"q-range", "8:10"}}, "no boost may have a Q above 3"},
            {{{"method", "parametric"}, {"gain-range", "0:6"}, {"cuts-only", "on"}},
             "no gain of a whole step"},
            {{{"method", "parametric"}, {"q-range", "1.1:1.4"}, {"q-step", "0.5"}}, "No Q in steps of 0.5"},
            {{{"method", "parametric"}, {"frequency-range", "20:100"}, {"band", "500:900"}},
             "outside the band"},
            {{{"method", "parametric"}, {"phase", "mixed"}}, "minimum-phase"},
            {{{"poles", "100:200"}, {"pole-radii", "0.9"}}, "one radius for each"},
            {{{"gate", "2"}, {"transition", "100"}}, "nothing below 500 Hz"}};
        for (const auto& refused : cases)
            VERIFY_REFUSED(designedWith(noisyRoom(1), refused.first, "room"), refused.second);
    }
};

POLEWRIGHT_TEST(LimitsTest)

} // namespace polewright::test

#include "limits_test.moc"
