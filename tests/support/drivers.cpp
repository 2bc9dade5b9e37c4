#include "tests/support/drivers.h"

#include "core/design/system/system_designer.h"
#include "core/signal/curve.h"

namespace polewright::test {

double pistonGain(double x)
{
    constexpr int steps = 96;
    double sum = 0;
    for (int step = 0; step < steps; ++step) {
        const double angleRad = pi * (step + 0.5) / steps;
        sum += std::cos(x * std::cos(angleRad)) * std::pow(std::sin(angleRad), 2);
    }
    return 2 * sum / steps;
}

Complex GeneratedDriver::at(double frequencyHz, const Seat& angle) const
{
    const auto lowPass = [&](double cornerHz, double q) {
        const Complex s(0, frequencyHz / cornerHz);
        return 1.0 / (1.0 + s / q + s * s);
    };
    Complex response =
        -gain * std::pow(frequencyHz / band.lowHz, 2) * lowPass(band.lowHz, 0.8) * lowPass(band.highHz, 0.8);
    for (const auto& [centreHz, gainDb] : {std::pair(resonancesHz[0], 4.0), std::pair(resonancesHz[1], -3.0)})
        response *=
            1.0 + (dbToGain(gainDb) - 1) * Complex(0, frequencyHz / centreHz / 2.5) * lowPass(centreHz, 2.5);
    const double sine = std::sin(angle.angleDeg.value_or(0) * pi / 180);
    const double radPerCm = 2 * pi * frequencyHz / 34'300;
    return response * (sine == 0 ? 1 : pistonGain(radPerCm * diameterCm / 2 * sine)) *
           std::polar(1.0,
                      (angle.isVertical ? radPerCm * heightCm * sine : 0) - 2e-6 * pi * frequencyHz * lateUs);
}

Measurement tableTake(const std::function<Complex(double)>& responseAt)
{
    const std::vector<double> gridHz = logGridHz({10, 24'000}, 96);
    return {.name = "table",
            .data = Spectrum{gridHz, mapped(gridHz, std::cref(responseAt)), true},
            .take = {.timing = TimingReference::Loopback}};
}

GeneratedLoudspeaker GeneratedLoudspeaker::twoWay()
{
    return {{{Role::Woofer, {50, 6000}, {900, 2600}, 13, -7, 573},
             {Role::Tweeter, {700, 26'000}, {8000, 3500}, 2.5, 7, 500, -1.8}},
            {2200}};
}

GeneratedLoudspeaker GeneratedLoudspeaker::threeWay()
{
    return {{{Role::Woofer, {35, 2000}, {700, 200}, 21, -22, 800, 0.8},
             {Role::Midrange, {120, 8000}, {1200, 4200}, 10, 0, 560},
             {Role::Tweeter, {800, 26'000}, {9000, 4000}, 2.5, 9, 507, 1.5}},
            {450, 2800}};
}

System GeneratedLoudspeaker::measured(const std::vector<Seat>& angles, std::size_t inputs) const
{
    System system{.inputs = {SpeakerPosition::FL, SpeakerPosition::FR}, .seats = angles};
    system.inputs.resize(inputs);
    system.crossovers = mapped(crossoversHz, [](double hz) { return Crossover{.frequencyHz = {hz, hz}}; });
    for (const SpeakerPosition input : system.inputs) {
        for (std::size_t k = 0; k < drivers.size(); ++k) {
            const OutputId id = system
                                    .add({.name = traitsOf(drivers[k].role).title +
                                                  std::string(input == SpeakerPosition::FL ? "" : " 2"),
                                          .role = drivers[k].role,
                                          .channel = static_cast<int>(system.outputs.size()) + 1,
                                          .plays = {input},
                                          .settings = {{{"sections", "8"}}}})
                                    .id;
            system.assign(id, mapped(angles, [&](const Seat& angle) {
                              return tableTake([&](double hz) { return drivers[k].at(hz, angle); });
                          }));
            if (k > 0)
                system.crossovers[k - 1].high.push_back(id);
            if (k < crossoversHz.size())
                system.crossovers[k].low.push_back(id);
        }
    }
    return system;
}

Complex GeneratedLoudspeaker::heard(const SystemFilter& filter, std::size_t driver, double frequencyHz,
                                    const Seat& angle) const
{
    return drivers.at(driver).at(frequencyHz, angle) / dbToGain(filter.front().preampDb) *
           filter.responseAt(0, static_cast<int>(driver) + 1, std::array{frequencyHz}).front();
}

Complex GeneratedLoudspeaker::heardSum(const SystemFilter& filter, double frequencyHz,
                                       const Seat& angle) const
{
    Complex sum;
    for (std::size_t driver = 0; driver < drivers.size(); ++driver)
        sum += heard(filter, driver, frequencyHz, angle);
    return sum;
}

SystemDesign designedSystem(const System& system)
{
    return SystemDesigner().design(system, presetSettings("room"));
}

QString warningsOf(const SystemDesign& design)
{
    QString text;
    for (const Message& warning : design.warnings)
        text += QString::fromStdString(warning.text()) + '\n';
    return text;
}

} // namespace polewright::test
