#include "core/filter/forms/partial_fractions.h"
#include "core/signal/curve.h"
#include "tests/support/drivers.h"

namespace polewright::test {
namespace {

/// A pair of two-ways above one subwoofer.
System pairAboveSubwoofer()
{
    System system = GeneratedLoudspeaker::twoWay().measured({{"Sofa"}}, 2);
    const OutputId id =
        system.add({.name = "Sub", .role = Role::Subwoofer, .channel = 5, .settings = {{{"sections", "4"}}}})
            .id;
    system.assign(id, {tableTake([](double hz) {
                      return GeneratedDriver{Role::Subwoofer, {20, 300}, {45, 70}, 0, 0, 3000}.at(hz);
                  })});
    system.crossovers.push_back({{id}, {1, 3}, {90, 90}});
    return system;
}

FilterChannel roomBell(double centreHz, double trimDb)
{
    const Cascade bell = Cascade().peak(centreHz, -7, 3);
    BiquadRow row{1, bell.zeros[0].a1, bell.zeros[0].a2, bell.poles[0].a1, bell.poles[0].a2};
    row.scale(bell.gain);
    return {.filter = parallelFormOf(BiquadRows{row}, 48'000), .trimDb = trimDb};
}

/// What the second has more than the first, without their preamps.
Complex changeOfWay(const SystemFilter& first, const SystemFilter& second, std::size_t input, int output,
                    double hz)
{
    return second.responseAt(input, output, std::array{hz}).front() /
           first.responseAt(input, output, std::array{hz}).front() *
           dbToGain(first.front().preampDb - second.front().preampDb);
}

} // namespace

class InputFiltersTest : public QObject {
    Q_OBJECT

private slots:
    static void linearPhaseUnwindsTheCrossovers()
    {
        // Drivers with next to no phase of their own.
        GeneratedLoudspeaker loudspeaker = GeneratedLoudspeaker::threeWay();
        for (GeneratedDriver& driver : loudspeaker.drivers)
            driver.band = {2, 400'000};
        System system = loudspeaker.measured();
        const SystemFilter plain = designedSystem(system).filter;
        system.drivers.isLinearPhase = true;
        const SystemDesign design = designedSystem(system);
        const auto delaySpanMs = [&](const SystemFilter& filter) {
            const auto [least, most] = std::ranges::minmax(mapped(logGridHz({200, 8000}, 6), [&](double hz) {
                return -1000 *
                       std::arg(loudspeaker.heardSum(filter, hz + 5) / loudspeaker.heardSum(filter, hz)) /
                       (10 * pi);
            }));
            return most - least;
        };
        qInfo("group delay within %.3f ms, from %.3f", delaySpanMs(design.filter), delaySpanMs(plain));
        QVERIFY(delaySpanMs(plain) > 1 && delaySpanMs(design.filter) < 0.15);
        const LinearPhaseFigures figures =
            design.drivers.value_or(DriverFigures()).linearPhase.value_or(LinearPhaseFigures());
        for (const double hz : logGridHz({20, 20'000}, 6)) {
            const Complex change = changeOfWay(plain, design.filter, 0, 2, hz);
            VERIFY_NEAR(gainToDb(change), 0, 0.012);
            VERIFY_NEAR(std::abs(changeOfWay(plain, design.filter, 0, 3, hz) - change), 0, 1e-6);
        }
        // At the top, the crossovers have no delay left to unwind.
        VERIFY_NEAR(-1000 *
                        std::arg(changeOfWay(plain, design.filter, 0, 3, 20'005) /
                                 changeOfWay(plain, design.filter, 0, 3, 20'000)) /
                        (10 * pi),
                    figures.latencyMs, 0.02);
        QVERIFY(figures.latencyMs < 8 && figures.preRingingDb < -35 &&
                figures.driverPreRingingDb > figures.preRingingDb);
    }

    static void aSubwooferGetsWhatStandsOnEachInput()
    {
        System system = pairAboveSubwoofer();
        const SystemDesign design = designedSystem(system);
        const SystemFilter& plain = design.filter;
        QVERIFY(design.bass && design.drivers);
        const GeneratedLoudspeaker loudspeaker = GeneratedLoudspeaker::twoWay();
        VERIFY_AT_MOST(
            meanDeviation(mapped(logGridHz({500, 16'000}, 12),
                                 [&](double hz) { return gainToDb(loudspeaker.heardSum(plain, hz)); })),
            0.05);
        VERIFY_AT_MOST(design.sum.value_or(SumFigures{9}).errorDb, 0.3);

        const SystemFilter room{roomBell(60, 0), roomBell(140, -1.5)};
        system.roomEqualizer = {"room.json", std::make_shared<const SystemFilter>(room)};
        const SystemFilter whole = designedSystem(system).filter;
        system.drivers.isLinearPhase = true;
        const SystemFilter linear = designedSystem(system).filter;
        for (const auto& [input, output] :
             std::vector<std::pair<std::size_t, int>>{{0, 1}, {0, 2}, {0, 5}, {1, 3}, {1, 4}, {1, 5}}) {
            for (const double hz : logGridHz({30, 2000}, 6)) {
                VERIFY_AT_MOST(std::abs(changeOfWay(plain, whole, input, output, hz) -
                                        room[input].responseAt(std::array{hz}).front()),
                               1e-3);
                VERIFY_AT_MOST(std::abs(changeOfWay(whole, linear, input, output, hz) -
                                        changeOfWay(whole, linear, 0, 1, hz)),
                               1e-3);
            }
        }
        QVERIFY(whole.peakDb() < 0.01 && linear.peakDb() < 0.01);
        QCOMPARE(whole.responseAt(1, 1, std::array{100.0}).front(), Complex());
    }

    static void aRoomEqualizerMustSuitTheInputs()
    {
        System system = GeneratedLoudspeaker::twoWay().measured({{"Sofa"}}, 2);
        const auto give = [&](const SystemFilter& room) {
            system.roomEqualizer = {"room.json", std::make_shared<const SystemFilter>(room)};
        };
        give({roomBell(60, 0), roomBell(70, 0), roomBell(80, 0)});
        VERIFY_REFUSED(designedSystem(system), "room.json has 3 channels");
        give(designedSystem(GeneratedLoudspeaker::twoWay().measured()).filter);
        VERIFY_REFUSED(designedSystem(system), "room.json has routes or crossovers");
        // As `verify` leaves its takes: on the first output of each loudspeaker.
        std::vector channels{roomBell(60, 0), roomBell(140, 0)};
        channels[0].outputChannel = 1;
        channels[1].outputChannel = 3;
        give(channels);
        const SystemFilter whole = designedSystem(system).filter;
        system.roomEqualizer.reset();
        VERIFY_NEAR(gainToDb(changeOfWay(designedSystem(system).filter, whole, 1, 3, 140)), -7, 0.01);
    }
};

POLEWRIGHT_TEST(InputFiltersTest)

} // namespace polewright::test

#include "input_filters_test.moc"
