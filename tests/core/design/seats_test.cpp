#include "core/design/assessment/seat_figures.h"
#include "core/design/equalizer.h"
#include "tests/core/design/prepared_with.h"
#include "tests/support/filters.h"

namespace polewright::test {
namespace {

Measurement seatOf(const char* name, const Cascade& response, double weight = 1)
{
    return {.name = name, .data = response.impulseResponse(), .weight = weight};
}

DesignedOutput designedFor(std::vector<Measurement> positions, const Options& options = {{"sections", "6"}})
{
    return designOf({outputOf("Left", std::move(positions))}, settingsWith(options, "room")).outputs.front();
}

/// Heard so much later and louder, against a loopback.
Output timedLoudspeaker(const char* name, const Cascade& response, std::size_t lateFrames,
                        TimingReference timing)
{
    ImpulseResponse late = response.impulseResponse();
    late.samples.insert(late.samples.begin(), lateFrames, 0.0);
    return outputOf(name, {{.name = name, .data = late, .take = {.timing = timing}}});
}

} // namespace

class SeatsTest : public QObject {
    Q_OBJECT

private slots:
    static void positionsAreLevelledAndAveragedByPowerWithTheirWeights()
    {
        const auto bumped = [](double fromHz, double levelDb) {
            return tableOf([=](double hz) { return levelDb + (hz > fromHz && hz < 2 * fromHz ? 10 : 0); });
        };
        const std::array positions{Measurement{.name = "a", .data = bumped(500, 80), .weight = 1},
                                   Measurement{.name = "b", .data = bumped(2000, 71), .weight = 3}};
        const PreparedResponse prepared = prepare(positions, settingsWith({}));
        const auto levelDb = [&](double hz) {
            return interpolateLog(prepared.grid.frequenciesHz, prepared.measured.levelsDb, hz);
        };
        VERIFY_NEAR(levelDb(700) - levelDb(100), 10 * std::log10((10.0 + 3) / 4), 0.1);
        VERIFY_NEAR(levelDb(2800) - levelDb(100), 10 * std::log10((1.0 + 30) / 4), 0.1);
    }

    static void whereSeatsDisagreeLessIsCorrected()
    {
        // Both bumps are as high in the average: one at every seat, and one at a single seat.
        const Cascade common = Cascade().peak(150, 4, 1.5);
        const DesignedOutput channel = designedFor(
            {seatOf("a", common), seatOf("b", common), seatOf("c", Cascade(common).peak(3000, 7.4, 1.5))});
        VERIFY_NEAR(levelDbAt(channel.equalizer, 150), -3.7, 0.5);
        VERIFY_NEAR(levelDbAt(channel.equalizer, 3000), -2.3, 1);
    }

    static void seatsThatAgreePromiseABenefit()
    {
        const Cascade common = Cascade().peak(150, 6, 1).peak(2000, -4, 1);
        const DesignedOutput channel =
            designedFor({seatOf("a", Cascade(common).peak(500, 1, 3)),
                         seatOf("b", Cascade(common).peak(900, 1, 3)), seatOf("c", common)});
        const SeatFigures seats = channel.equalizer.seats.value_or(SeatFigures());
        QVERIFY(seats.unmeasuredDb > seats.measuredDb);
        QVERIFY(seats.benefitOf(seats.unmeasuredDb.value_or(9)) > 0.8);
        QCOMPARE(joined(adviceOn(channel.prepared, channel.equalizer)), "");
    }

    static void seatsWithNothingInCommonPromiseNone()
    {
        const std::vector positions{seatOf("a", Cascade().peak(100, 6, 2)),
                                    seatOf("b", Cascade().peak(700, 6, 2)),
                                    seatOf("c", Cascade().peak(5000, 6, 2))};
        const DesignedOutput channel = designedFor(positions);
        const SeatFigures seats = channel.equalizer.seats.value_or(SeatFigures());
        QVERIFY(seats.unmeasuredDb > seats.beforeDb);
        VERIFY_CONTAINS(joined(adviceOn(channel.prepared, channel.equalizer)), "would not help");
        // Two seats are too few to leave one out.
        QVERIFY(!designedFor({positions[0], positions[1]}).equalizer.seats.value_or(seats).unmeasuredDb);
    }

    static void positionsMayDifferInRate()
    {
        const DesignedOutput channel = designedFor(
            {seatOf("a", Cascade{44'100}.peak(1000, 6, 1)), seatOf("b", Cascade{96'000}.peak(1000, 6, 1))},
            {{"smoothing", "24"}, {"target", "flat"}});
        QCOMPARE(channel.equalizer.filter.sampleRateHz, 44'100.0);
        VERIFY_NEAR(levelDbAt(channel.equalizer, 1000) - levelDbAt(channel.equalizer, 30), -6, 0.1);
    }

    static void aSilentOrForeignPositionIsNamedAndLeftOut()
    {
        const std::vector<Measurement> good{{"a", noisyRoom(1)}, {"b", noisyRoom(2)}};
        const DesignedOutput alone = designedFor(good);
        QCOMPARE(joined(alone.prepared.warnings), "");
        const std::vector<std::pair<Measurement, const char*>> strangers{
            {{"zeros", ImpulseResponse{std::vector(4800, 0.0), 48'000}}, "zeros is silent"},
            {{"hiss", ImpulseResponse{whiteNoise(24'000, 1), 48'000}}, "hiss is silent"},
            {{"sub", ImpulseResponse{Cascade().lowpass(90).lowpass(90).filter(noisyRoom(3).samples), 48'000}},
             "sub looks like another loudspeaker"}};
        for (const auto& [stranger, warning] : strangers) {
            const DesignedOutput mixed = designedFor({good[0], stranger, good[1]});
            VERIFY_CONTAINS(joined(mixed.prepared.warnings), warning);
            QVERIFY(mixed.equalizer.filter == alone.equalizer.filter);
        }
        const Measurement& sub = strangers[2].first;
        VERIFY_CONTAINS(joined(designedFor({good[0], good[1], sub, sub}).prepared.warnings),
                        "sub may be another");
        VERIFY_CONTAINS(joined(designedFor({sub, good[0], good[1], sub, good[0]}).prepared.warnings),
                        "sub looks like");
        VERIFY_CONTAINS(joined(designedFor({strangers[1].first}).prepared.warnings),
                        "hiss seems to hold only noise");
        VERIFY_CONTAINS(joined(designedFor({good[0], sub}).prepared.warnings), "sub may be another");
    }

    static void leftAndRightShareATargetAndKeepTheirBalance()
    {
        const auto sloped = [](double slope, double bumpDb) {
            return Measurement{"seat", tableOf([=](double hz) {
                                   return 80 + slope * std::log2(hz / 640) +
                                          bumpDb * std::exp(-std::pow(std::log2(hz / 200), 2));
                               })};
        };
        const std::vector pair{outputOf("Left", {sloped(-0.2, 6)}), outputOf("Right", {sloped(-1, 0)})};
        const auto channels = designOf(pair, settingsWith({}, "room")).outputs;
        QCOMPARE(channels[0].equalizer.preampDb, channels[1].equalizer.preampDb);
        const auto leftOverRightDb = [&](double hz) {
            return interpolateLog(channels[0].prepared.grid.frequenciesHz,
                                  channels[0].prepared.measured.levelsDb, hz) -
                   interpolateLog(channels[1].prepared.grid.frequenciesHz,
                                  channels[1].prepared.measured.levelsDb, hz);
        };
        const double balanceDb = median(mapped(logGridHz({20, 20'000}, 24), leftOverRightDb));
        for (const double hz : {200.0, 1000.0, 8000.0})
            VERIFY_NEAR(leftOverRightDb(hz) + levelDbAt(channels[0].equalizer, hz) -
                            levelDbAt(channels[1].equalizer, hz),
                        balanceDb, 0.1);
    }

    static void aSharedTimingReferenceGivesTrimsAndDelays()
    {
        const auto designedWithTiming = [](TimingReference timing, const char* align) {
            const Cascade box = Cascade().highpass(50).peak(300, 4, 1);
            Cascade louder = box;
            louder.gain *= dbToGain(2.5);
            return designOf({timedLoudspeaker("Near", louder, 240, timing),
                             timedLoudspeaker("Far", box, 384, timing)},
                            settingsWith({{"align", align}, {"sections", "4"}}, "room"))
                .filter;
        };
        const auto timed = designedWithTiming(TimingReference::Loopback, "auto");
        VERIFY_NEAR(timed[0].delayMs, 3, 0.002);
        VERIFY_NEAR(timed[0].trimDb, -2.5, 0.02);
        QVERIFY(timed[1].delayMs == 0 && timed[1].trimDb == 0);
        VERIFY_NEAR(designedWithTiming(TimingReference::None, "on")[0].delayMs, 3, 0.002);
        for (const auto& left : {designedWithTiming(TimingReference::None, "auto"),
                                 designedWithTiming(TimingReference::Loopback, "off")})
            QVERIFY(left[0].delayMs == 0 && left[0].trimDb == 0);
    }
};

POLEWRIGHT_TEST(SeatsTest)

} // namespace polewright::test

#include "seats_test.moc"
