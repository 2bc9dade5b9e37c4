#pragma once

#include "core/design/system/system_design.h"
#include "tests/support/fixtures.h"

// Active loudspeakers whose drivers are known in closed form.
namespace polewright::test {

/// A piston with an analogue band-pass response and two resonances.
struct GeneratedDriver {
    Role role = Role::Woofer;
    Band band;                            ///< Its two corners, each of second order.
    std::array<double, 2> resonancesHz{}; ///< Of 4 and -3 dB.
    double diameterCm = 0;
    double heightCm = 0; ///< Above the axis.
    double lateUs = 0;
    double gain = 1; ///< Negative if it is wired in reverse.

    [[nodiscard]] Complex at(double frequencyHz, const Seat& angle = seatAtAngle(0)) const;
};

/// 2 J1(x) / x, by Bessel's integral.
double pistonGain(double x);

/// At 96 points an octave from 10 Hz to 24 kHz, against a loopback.
Measurement tableTake(const std::function<Complex(double)>& responseAt);

struct GeneratedLoudspeaker {
    std::vector<GeneratedDriver> drivers;
    std::vector<double> crossoversHz;

    /// The tweeter is reversed, 5 dB loud, and 73 µs early, which is no whole number of samples.
    static GeneratedLoudspeaker twoWay();
    static GeneratedLoudspeaker threeWay();

    /// One for each input, with 8 sections for each driver.
    [[nodiscard]] System measured(const std::vector<Seat>& angles = {seatAtAngle(0)},
                                  std::size_t inputs = 1) const;
    /// One driver of the first loudspeaker through the filter, without its preamp.
    [[nodiscard]] Complex heard(const SystemFilter& filter, std::size_t driver, double frequencyHz,
                                const Seat& angle = seatAtAngle(0)) const;
    [[nodiscard]] Complex heardSum(const SystemFilter& filter, double frequencyHz,
                                   const Seat& angle = seatAtAngle(0)) const;
};

SystemDesign designedSystem(const System& system);

/// All that a design warns of.
QString warningsOf(const SystemDesign& design);

} // namespace polewright::test
