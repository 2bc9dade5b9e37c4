#include "core/filter/crossover_filter.h"

#include "core/base/option_text.h"
#include "core/signal/curve.h"
#include "core/signal/numerics/roots.h"

#include <array>
#include <cmath>

namespace polewright {
namespace {

// The poles of analogue low-passes with their corner at 1 rad/s: the real one, and one of each pair.

std::vector<Complex> butterworthPoles(int order)
{
    std::vector<Complex> poles;
    if (order % 2 == 1)
        poles.emplace_back(-1);
    for (int k = 1 + order % 2; k < order; k += 2)
        poles.push_back(-std::polar(1.0, -pi * k / (2 * order)));
    return poles;
}

std::vector<Complex> besselPoles(int order)
{
    // The reverse Bessel polynomial, from its highest power down.
    std::vector<double> coefficients{1};
    for (int k = order; k > 0; --k)
        coefficients.push_back(coefficients.back() * k * (2 * order - k + 1) / (2 * (order - k + 1)));
    const auto newtonStep = [&](Complex s) {
        Complex value = 0;
        Complex slope = 0;
        for (const double coefficient : coefficients) {
            slope = slope * s + value;
            value = value * s + coefficient;
        }
        return value / slope;
    };
    std::vector<Complex> poles = findRoots(newtonStep, mapped(evenSteps(2, 4.4, order), [&](double angleRad) {
                                               return std::polar<double>(order, angleRad);
                                           }));
    NumberRange corner{0, 10};
    for (int step = 0; step < 60; ++step) {
        const double middle = (corner.lowest + corner.highest) / 2;
        double power = 1;
        for (const Complex pole : poles)
            power *= std::norm(pole / (Complex(0, middle) - pole));
        (power > 0.5 ? corner.lowest : corner.highest) = middle;
    }
    std::erase_if(poles, [](Complex pole) { return pole.imag() < -1e-9; });
    std::ranges::sort(poles, {}, [](Complex pole) { return pole.imag(); });
    return mapped(poles, [&](Complex pole) { return pole / corner.lowest; });
}

/// 1 / (1 + linear s + square s^2)
struct AnalogueSection {
    double linear = 0;
    double square = 0;
};

std::vector<AnalogueSection> analogueSections(CrossoverType type)
{
    const bool isSquared = type.family == CrossoverFamily::LinkwitzRiley;
    std::vector<AnalogueSection> sections;
    for (const Complex pole : type.family == CrossoverFamily::Bessel
                                  ? besselPoles(type.order)
                                  : butterworthPoles(isSquared ? type.order / 2 : type.order)) {
        if (const bool isReal = std::abs(pole.imag()) < 1e-9; isReal && !isSquared)
            sections.push_back({-1 / pole.real(), 0});
        else
            sections.insert(sections.end(), isSquared && !isReal ? 2 : 1,
                            {-2 * pole.real() / std::norm(pole), 1 / std::norm(pole)});
    }
    return sections;
}

/// s = k (1 - z^-1) / (1 + z^-1) for a low-pass. Its mirror, with -z for z and 1 / k for k, is the high-pass.
BiquadRow bilinearRow(AnalogueSection section, double tangent, bool isHighPass)
{
    const double k = isHighPass ? tangent : 1 / tangent;
    const double sign = isHighPass ? -1 : 1;
    const double linear = section.linear * k;
    const double square = section.square * k * k;
    const double a0 = 1 + linear + square;
    if (section.square == 0)
        return {1 / a0, sign / a0, 0, sign * (1 - linear) / a0, 0};
    return {1 / a0, 2 * sign / a0, 1 / a0, 2 * sign * (1 - square) / a0, (1 - linear + square) / a0};
}

} // namespace

std::string CrossoverType::name() const
{
    return std::array{"lr", "bw", "bessel"}.at(static_cast<std::size_t>(family)) + std::to_string(order);
}

Message CrossoverType::title() const
{
    constexpr std::array families{"Linkwitz-Riley", "Butterworth", "Bessel"};
    return Message("%1, %2 dB per octave", families.at(static_cast<std::size_t>(family)), 6 * order);
}

const std::vector<CrossoverType>& crossoverTypes()
{
    static const std::vector<CrossoverType> types = [] {
        std::vector<CrossoverType> all;
        for (const int order : {2, 4, 8})
            all.push_back({CrossoverFamily::LinkwitzRiley, order});
        for (int order = 1; order <= 8; ++order)
            all.push_back({CrossoverFamily::Butterworth, order});
        for (int order = 2; order <= 4; ++order)
            all.push_back({CrossoverFamily::Bessel, order});
        return all;
    }();
    return types;
}

CrossoverType crossoverTypeNamed(std::string_view name)
{
    return crossoverTypes()[parseChoice(name, mapped(crossoverTypes(), std::mem_fn(&CrossoverType::name)))];
}

Message CrossoverFilter::title() const
{
    return isHighPass ? Message("high-pass at %1 Hz (%2)", frequencyHz, type.title())
                      : Message("low-pass at %1 Hz (%2)", frequencyHz, type.title());
}

BiquadRows protectionRows(const Protection& protection, double sampleRateHz)
{
    BiquadRows rows;
    for (const CrossoverFilter& filter : protection) {
        if (!Band{1, 0.49 * sampleRateHz}.contains(filter.frequencyHz))
            throw Error("A %1 cannot be made at a rate of %2 Hz. Choose a higher rate.", filter.title(),
                        sampleRateHz);
        const double tangent = std::tan(pi * filter.frequencyHz / sampleRateHz);
        for (const AnalogueSection section : analogueSections(filter.type))
            rows.push_back(bilinearRow(section, tangent, filter.isHighPass));
    }
    return rows;
}

Complex responseOf(std::span<const BiquadRow> rows, double frequencyHz, double sampleRateHz)
{
    const Complex delay = std::polar(1.0, -toAngleRad(frequencyHz, sampleRateHz));
    Complex response = 1;
    for (const BiquadRow& row : rows)
        response *= (row.b0 + delay * (row.b1 + row.b2 * delay)) / (1.0 + delay * (row.a1 + row.a2 * delay));
    return response;
}

} // namespace polewright
