#pragma once

#include "core/filter/parallel_filter.h"

#include <cstdint>

namespace polewright {

enum class Backbone : std::uint8_t {
    Warped,     ///< A chain of first-order all-passes: 4.4.1 of Bank's thesis.
    Laguerre,   ///< The same behind a low-pass that makes its taps orthonormal: (5.1).
    Kautz,      ///< A chain of sections with orthonormal taps: (5.3).
    DirectForm, ///< Sections in parallel, each tap with unit power: Figure 4 of Horvath and Bank.
    Orthogonal  ///< The same with each section's two taps orthogonal: their Figure 5.
};

/// A weighted sum of the taps of a fixed network: first a delay line's, and then a backbone's behind it.
struct TappedFilter {
    double sampleRateHz = 0;
    std::size_t firTaps = 0;
    Backbone backbone = Backbone::Kautz;
    PoleSet poles;          ///< Of the last three backbones, with two taps for each pair.
    std::size_t stages = 0; ///< Of the first two, with a tap for each.
    double lambda = 0;
    std::vector<double> weights;

    [[nodiscard]] std::size_t size() const { return firTaps + stages + 2 * poles.size(); }
    [[nodiscard]] std::vector<Complex> tapResponses(double angleRad) const;
    [[nodiscard]] Complex responseAt(double angleRad) const;
    /// Until every tap has died away, or for 10 s.
    [[nodiscard]] std::size_t ringFrames() const;
    /// By running the network.
    [[nodiscard]] std::vector<double> impulseResponse(std::size_t frames) const;
};

/// A warped FIR filter for the bass, in series with a plain one for the treble.
struct WarpedLinearFilter {
    TappedFilter warped;
    TappedFilter linear;
};

/// A section's two taps, each as c0 + c1 z^-1 over its denominator.
using TapNumerators = std::array<std::array<double, 2>, 2>;
TapNumerators tapNumerators(Backbone backbone, PolePair pair);

/// Runs a filter's network from rest.
class TapRunner {
public:
    explicit TapRunner(const TappedFilter& filter);

    /// Every tap's next sample, valid until the next call.
    std::span<const double> step(double input);
    /// What has passed all of a chain's all-passes.
    [[nodiscard]] double passed() const { return m_passed; }

private:
    struct Stage {
        PolePair poles;
        TapNumerators numerators;
        double last = 0;
        double beforeLast = 0;
    };

    Backbone m_backbone;
    std::size_t m_firTaps;
    double m_lambda;
    std::vector<double> m_states;
    std::vector<Stage> m_sections;
    std::vector<double> m_taps;
    double m_passed = 0;
};

/// Each tap's scalar product with the response, (5.6): for an orthonormal network, the best weights.
std::vector<double> scalarProducts(const TappedFilter& filter, std::span<const double> response);

} // namespace polewright
