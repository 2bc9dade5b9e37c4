#include "core/filter/structures/equivalents.h"

#include "core/signal/curve.h"
#include "core/signal/signal.h"

#include <utility>

namespace polewright {
namespace {

/// Polynomials in z at both poles of one section at once: even + odd u, where u = z + a1 / 2 and so u^2 is
/// real. Unlike a residue, this stays finite where those two poles coincide.
struct AtPoles {
    double even = 0;
    double odd = 0;
    double square = 0; ///< u^2

    /// c2 z^2 + c1 z + c0
    static AtPoles of(double c2, double c1, double c0, PolePair pair)
    {
        const double slope = c1 - c2 * pair.a1;
        return {c0 - c2 * pair.a2 - slope * pair.a1 / 2, slope, pair.a1 * pair.a1 / 4 - pair.a2};
    }
    AtPoles operator+(const AtPoles& other) const { return {even + other.even, odd + other.odd, square}; }
    AtPoles operator*(const AtPoles& other) const
    {
        return {even * other.even + square * odd * other.odd, even * other.odd + odd * other.even, square};
    }
    AtPoles operator/(const AtPoles& other) const
    {
        const double norm = other.even * other.even - square * other.odd * other.odd;
        return *this * AtPoles{other.even / norm, -other.odd / norm, square};
    }
};

/// The partial fractions of the chain whose stages have these numerators, (6.22) in nested form.
std::vector<Section> expandedChain(std::span<const Section> stages)
{
    return mapped(stages, [&](const Section& own) {
        const auto at = [&](double c2, double c1, double c0) { return AtPoles::of(c2, c1, c0, own.poles); };
        AtPoles rest = at(0, 0, 0);
        for (std::size_t k = stages.size(); k-- > 0;) {
            const auto& [b0, b1, poles] = stages[k];
            // An earlier stage's own taps have no pole here.
            rest = rest * at(poles.a2, poles.a1, 1) + (&stages[k] >= &own ? at(0, b0, b1) : at(0, 0, 0));
            if (&stages[k] != &own)
                rest = rest / at(1, poles.a1, poles.a2);
        }
        return Section{rest.odd, rest.even + rest.odd * own.poles.a1 / 2, own.poles};
    });
}

bool hasSameResponse(const ParallelFilter& parallel, const TappedFilter& filter)
{
    double peak = 0;
    double worst = 0;
    for (const double frequencyHz : logGridHz({1, filter.sampleRateHz / 2}, 12)) {
        const Complex wanted = filter.responseAt(toAngleRad(frequencyHz, filter.sampleRateHz));
        peak = std::max(peak, std::abs(wanted));
        worst = std::max(worst, std::abs(parallel.responseAt(frequencyHz) - wanted));
    }
    return parallel.isStableAndFinite() && worst <= 1e-6 * peak;
}

} // namespace

ParallelFilter parallelFormOf(const TappedFilter& filter)
{
    ParallelFilter parallel{filter.sampleRateHz, cutFrames(filter.weights, 0, filter.firTaps), {}};
    const double* weight = filter.weights.data() + filter.firTaps + filter.stages;
    for (const PolePair& pair : filter.poles) {
        Section& section = parallel.sections.emplace_back(Section{0, 0, pair});
        for (const auto& [c0, c1] : tapNumerators(filter.backbone, pair)) {
            section.b0 += c0 * *weight;
            section.b1 += c1 * *weight++;
        }
    }
    if (filter.backbone == Backbone::Kautz)
        parallel.sections = expandedChain(parallel.sections);
    if (filter.stages == 0 && (filter.backbone != Backbone::Kautz || hasSameResponse(parallel, filter)))
        return parallel;
    return {filter.sampleRateHz, filter.impulseResponse(filter.ringFrames()), {}};
}

std::optional<UndelayedFilter> undelayedFormOf(const ParallelFilter& filter)
{
    UndelayedFilter undelayed{filter.fir, {}};
    for (const auto& [b0, b1, poles] : filter.sections) {
        double first = b0;
        double second = b1 - poles.a1 * b0;
        for (std::size_t n = filter.fir.size(); n-- > 0;) {
            second = std::exchange(first, -(second + poles.a1 * first) / poles.a2);
            undelayed.fir[n] -= first;
        }
        if (!(std::abs(first) + std::abs(second) < 1e140))
            return std::nullopt;
        undelayed.sections.push_back({first, second + poles.a1 * first, poles});
    }
    return undelayed;
}

double loudestSectionDb(std::span<const Section> sections, const ParallelFilter& whole)
{
    double loudestDb = powerToDb(0);
    for (const Section& section : sections)
        loudestDb = std::max(loudestDb, ParallelFilter{whole.sampleRateHz, {}, {section}}.peakGainDb());
    return loudestDb - whole.peakGainDb();
}

} // namespace polewright
