#include "tests/support/shoebox.h"

#include "core/design/system/templates.h"
#include "core/signal/numerics/fft.h"

#include <random>
#include <utility>

namespace polewright::test {
namespace {

constexpr double highestModeHz = 330;

Complex secondOrderLowPass(double frequencyHz, double cornerHz)
{
    const Complex s(0, frequencyHz / cornerHz);
    return 1.0 / (1.0 + std::numbers::sqrt2 * s + s * s);
}

Complex secondOrderHighPass(double frequencyHz, double cornerHz)
{
    return -std::pow(frequencyHz / cornerHz, 2) * secondOrderLowPass(frequencyHz, cornerHz);
}

} // namespace

Shoebox::Shoebox(unsigned seed, double sampleRateHz, std::size_t frames)
    : m_sampleRateHz(sampleRateHz), m_frames(frames)
{
    std::mt19937 random(seed);
    const auto between = [&](double low, double high) {
        return std::lerp(low, high, static_cast<double>(random() % 1001) / 1000);
    };
    m_metres = {between(5, 7), between(3.8, 5), between(2.4, 2.8)};
    m_decaySeconds = between(0.4, 0.7);
}

Measurement Shoebox::take(Role role, Place source, Place seat) const
{
    // Kuttruff's sum of eigenfunctions, scaled to a unit direct sound at one metre.
    const double volume = m_metres[0] * m_metres[1] * m_metres[2];
    const double speed = 1000 * metresPerMs;
    std::vector<std::pair<double, double>> modes; // The squared angular frequency, and the strength.
    for (int number = 0; number < 16 * 16 * 8; ++number) {
        const std::array orders{number % 16, number / 16 % 16, number / 256};
        double squared = 0;
        double strength = 4 * pi * speed * speed / volume;
        for (std::size_t axis = 0; axis < 3; ++axis) {
            squared += std::pow(speed * pi * orders[axis] / m_metres[axis], 2);
            strength *= (orders[axis] > 0 ? 2 : 1) * std::cos(pi * orders[axis] * source[axis]) *
                        std::cos(pi * orders[axis] * seat[axis]);
        }
        if (squared < std::pow(2 * pi * highestModeHz, 2))
            modes.emplace_back(squared, strength);
    }
    const double metres = std::hypot((source[0] - seat[0]) * m_metres[0], (source[1] - seat[1]) * m_metres[1],
                                     (source[2] - seat[2]) * m_metres[2]);
    const std::vector<double> binsHz = binFrequenciesHz(m_frames, m_sampleRateHz);
    std::vector<Complex> bins(binsHz.size());
    for (std::size_t i = 1; i < bins.size(); ++i) {
        const double hz = binsHz[i];
        const Complex s(0, 2 * pi * hz);
        for (std::size_t k = 0; k < modes.size() && hz < 3 * highestModeHz; ++k) {
            const Complex below = s * s + s * (13.8 / m_decaySeconds) + modes[k].first;
            bins[i] += modes[k].second * std::conj(below) / std::norm(below);
        }
        bins[i] *= std::pow(secondOrderLowPass(hz, 220), 2);
        if (role != Role::Subwoofer)
            bins[i] += 3.0 * std::pow(secondOrderHighPass(hz, 220), 2) * std::exp(-s * metres / speed) /
                       metres * secondOrderLowPass(hz, 0.4 * m_sampleRateHz);
        bins[i] *= secondOrderHighPass(hz, role == Role::Subwoofer ? 18 : 45) * std::exp(-s * 0.005) / 20.0;
    }
    return {.data = ImpulseResponse{inverseFft(bins), m_sampleRateHz},
            .take = {.timing = TimingReference::Loopback}};
}

System Shoebox::measured(System system, std::span<const Place> seats) const
{
    constexpr std::array<Place, 5> walls{
        {{0.05, 0.1, 0.1}, {0.9, 0.8, 0.1}, {0.2, 0.93, 0.1}, {0.7, 0.06, 0.1}, {0.5, 0.5, 0.1}}};
    std::size_t subwoofers = 0;
    for (const Output& output : system.outputs) {
        const double angleRad = 0.9 * output.id - 1.35;
        const Place source = output.role == Role::Subwoofer ? walls.at(subwoofers++)
                                                            : Place{0.55 - 0.4 * std::cos(angleRad),
                                                                    0.5 + 0.42 * std::sin(angleRad), 0.4};
        std::vector<Measurement> takes;
        for (const Place& seat : seats)
            takes.push_back(take(output.role, source, seat));
        system.assign(output.id, takes);
    }
    return system;
}

std::vector<Shoebox::Place> Shoebox::seats(std::size_t first, std::size_t count)
{
    constexpr std::array<std::array<double, 2>, 9> offsets{
        {{0, 0}, {-1, -1}, {1, 1}, {-1, 1}, {1, -1}, {-0.5, -0.5}, {-0.5, 0.5}, {0.5, -0.5}, {0.5, 0.5}}};
    std::vector<Place> places;
    for (const auto& [along, across] : std::span(offsets).subspan(first, count))
        places.push_back({0.6 + 0.08 * along, 0.47 + 0.14 * across, 0.42});
    return places;
}

System subwoofersAlone(std::size_t count)
{
    System system{.inputs = {SpeakerPosition::LFE}};
    for (int number = 1; std::cmp_less_equal(number, count); ++number)
        system.add({.name = "Sub " + std::to_string(number),
                    .role = Role::Subwoofer,
                    .channel = number,
                    .plays = system.inputs});
    return system;
}

System withSubwoofers(const char* name, std::size_t count)
{
    System system = systemTemplateNamed(name).make();
    while (system.subwoofers().size() < count) {
        const auto channel = static_cast<int>(system.outputs.size()) + 1;
        const OutputId id =
            system
                .add({.name = "Sub " + std::to_string(channel), .role = Role::Subwoofer, .channel = channel})
                .id;
        system.crossovers.front().low.push_back(id);
    }
    return system;
}

} // namespace polewright::test
