#include "tests/core/design/prepared_with.h"

#include <random>

namespace polewright::test {
namespace {

/// Draws the same on every platform, which the standard distributions do not.
class Dice {
public:
    explicit Dice(unsigned seed) : m_engine(seed) {}

    double between(double low, double high)
    {
        return low + (high - low) * static_cast<double>(m_engine()) / 0x1p32;
    }
    double logBetween(double low, double high) { return std::exp(between(std::log(low), std::log(high))); }
    bool oneIn(unsigned count) { return m_engine() % count == 0; }
    template <class Value>
    Value pick(std::initializer_list<Value> values)
    {
        return *(values.begin() + m_engine() % values.size());
    }

private:
    std::mt19937 m_engine;
};

std::vector<Measurement> randomSeats(Dice& dice, unsigned seed)
{
    const double rateHz = dice.pick({22'050.0, 44'100.0, 48'000.0, 96'000.0});
    Cascade loudspeaker{rateHz, dice.logBetween(1e-4, 10)};
    loudspeaker.highpass(dice.logBetween(15, 110)).lowpass(dice.logBetween(1500, 0.45 * rateHz));
    for (int mode = 0; mode < 6; ++mode) {
        const double centreHz = dice.logBetween(25, 9000);
        const double gainDb = dice.between(-25, 18);
        loudspeaker.peak(centreHz, gainDb, dice.logBetween(0.7, 25));
    }
    std::vector<Measurement> seats(dice.pick({1, 1, 2, 3}));
    for (Measurement& seat : seats) {
        seed += 1000;
        seat = {"seat", ImpulseResponse{loudspeaker.filter(noisyRoom(seed, rateHz).samples), rateHz}};
        seat.weight = dice.between(0.2, 2);
    }
    return seats;
}

Options randomOptions(Dice& dice, const Method& method)
{
    Options options{{"method", method.name},
                    {"poles", "31:90:95:700:5000"},
                    {"sections", dice.pick({"1", "2", "5", "10", "10", "16", "24"})},
                    {"max-boost", dice.pick({"0.5", "3", "6", "6", "12"})},
                    {"max-cut", dice.pick({"2", "9", "15", "30"})}};
    const Options sometimes{
        {"cuts-only", "on"},
        {"max-boost-q", dice.pick({"1", "2.5", "off"})},
        {"target", dice.pick({"flat", "tilt:-2", "shelf:10", "house", "points:50:9:900:-9:1000:9"})},
        {"smoothing", dice.pick({"1", "24", "off"})},
        {"band", dice.pick({"10:10000", "40:190", "100:5000"})},
        {"correct-below", "600"},
        {"highpass", "45"},
        {"rate", dice.pick({"32000", "192000"})},
        {"gate", "6"},
        {"weights", "5:300:1"},
        {"gain-step", "0.5"},
        {"no-shelves", "on"}};
    std::ranges::copy_if(sometimes, std::back_inserter(options), [&](const auto&) { return dice.oneIn(5); });
    if (&method != &methodNamed("parametric") && dice.oneIn(4))
        options.emplace_back("phase",
                             dice.pick({"magnitude-only", "mixed", "priority-phase", "priority-magnitude"}));
    return options;
}

} // namespace

class RandomRoomsTest : public QObject {
    Q_OBJECT

private slots:
    static void noLimitBreaks_data()
    {
        QTest::addColumn<unsigned>("seed");
        for (unsigned seed = 0; seed < std::max(200U, qEnvironmentVariable("POLEWRIGHT_ROOMS").toUInt());
             ++seed)
            QTest::addRow("%u", seed) << seed;
    }

    static void noLimitBreaks()
    {
        QFETCH(unsigned, seed);
        Dice dice(seed);
        const Method& method = methods()[seed % methods().size()];
        const Options options = randomOptions(dice, method);
        const DesignSettings settings = settingsWith(options, presets()[dice.pick({0, 0, 1, 2, 3, 4})].name);
        Equalizer equalizer;
        QCOMPARE(
            errorOf([&] { equalizer = designEqualizer(prepare(randomSeats(dice, seed), settings), method); }),
            "");

        for (const Section& section : equalizer.filter.sections)
            QVERIFY(std::abs(section.poles.a2) < 1 && std::abs(section.poles.a1) < 1 + section.poles.a2);
        const std::vector<double> levelsDb = everyLevelDb(equalizer.filter);
        QVERIFY(std::ranges::all_of(levelsDb, [](double levelDb) { return std::isfinite(levelDb); }));
        const auto [lowestDb, peakDb] = std::ranges::minmax(levelsDb);
        VERIFY_AT_MOST(std::max(peakDb - settings.boostLimitDb().value_or(0), 0.0), 0.001);
        VERIFY_AT_MOST(std::max(-lowestDb - settings.maxCutDb.value_or(0), 0.0), 0.3);
        QVERIFY(peakDb + equalizer.preampDb <= 1e-6);
        QVERIFY(!equalizer.phase || equalizer.phase->preRingingDb <= settings.maxPreRingingDb);
        for (const ParametricFilter& filter : equalizer.parametric)
            QVERIFY(filter.gainDb <= 0 || filter.q <= settings.maxBoostQ.value_or(filter.q));
    }
};

POLEWRIGHT_TEST(RandomRoomsTest)

} // namespace polewright::test

#include "random_rooms_test.moc"
