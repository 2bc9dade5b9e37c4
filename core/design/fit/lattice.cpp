#include "core/design/fit/lattice.h"

#include <Eigen/Core>

namespace polewright {
namespace {

using Prediction = EquationErrorLattice::Prediction;
using LatticeStage = EquationErrorLattice::Stage;

/// A real and an imaginary part in one vector register.
using Lanes = Eigen::Array2d;

/// Channel 0 begins as the input, channel 1 as the output.
template <class Value>
using Channels = std::array<Value, 2>;

template <class Value>
inline Channels<Value> unpredicted(const Prediction& prediction, const Channels<Value>& own,
                                   const Channels<Value>& other)
{
    const auto& gains = prediction.gains;
    const Value first = own[0] - gains[0][0] * other[0] - gains[0][1] * other[1];
    return {first, own[1] - gains[1][0] * other[0] - gains[1][1] * other[1] - prediction.across * first};
}

struct LatticePoint {
    Lanes cosine;
    Lanes sine; ///< Negated in the first lane, to multiply a swapped value.
    Channels<Lanes> forward;
    Channels<Lanes> backward; ///< Already delayed for the next stage.

    void advance(const LatticeStage& stage)
    {
        const Channels<Lanes> next = unpredicted(stage.backward, backward, forward);
        forward = unpredicted(stage.forward, forward, backward);
        backward = {next[0] * cosine + next[0].reverse() * sine, next[1] * cosine + next[1].reverse() * sine};
    }
};

LatticePoint latticePoint(Complex delay, Complex first, Complex second)
{
    const auto lanes = [](Complex value) { return Lanes(value.real(), value.imag()); };
    return {Lanes::Constant(delay.real()),
            Lanes(-delay.imag(), delay.imag()),
            {lanes(first), lanes(second)},
            {lanes(first * delay), lanes(second * delay)}};
}

/// Real inner products, summed over the points.
struct Correlations {
    Eigen::Matrix2d forward;
    Eigen::Matrix2d backward;
    Eigen::Matrix2d cross; ///< Forward channels by row, backward ones by column.
};

Correlations correlate(const std::vector<LatticePoint>& points)
{
    std::array<Lanes, 10> sums;
    sums.fill(Lanes::Zero());
    for (const LatticePoint& point : points) {
        const auto& f = point.forward;
        const auto& b = point.backward;
        sums[0] += f[0] * f[0];
        sums[1] += f[0] * f[1];
        sums[2] += f[1] * f[1];
        sums[3] += b[0] * b[0];
        sums[4] += b[0] * b[1];
        sums[5] += b[1] * b[1];
        sums[6] += f[0] * b[0];
        sums[7] += f[0] * b[1];
        sums[8] += f[1] * b[0];
        sums[9] += f[1] * b[1];
    }
    Correlations result;
    result.forward << sums[0].sum(), sums[1].sum(), sums[1].sum(), sums[2].sum();
    result.backward << sums[3].sum(), sums[4].sum(), sums[4].sum(), sums[5].sum();
    result.cross << sums[6].sum(), sums[7].sum(), sums[8].sum(), sums[9].sum();
    return result;
}

/// The normal equations of the other pair, solved by elimination: a determinant would underflow.
Prediction predictionFrom(const Eigen::Matrix2d& own, const Eigen::Matrix2d& other,
                          const Eigen::Matrix2d& cross)
{
    const double ratio = other(0, 1) / other(0, 0);
    Prediction prediction;
    for (const int row : {0, 1}) {
        auto& gains = prediction.gains[row];
        gains[1] = (cross(row, 1) - ratio * cross(row, 0)) / (other(1, 1) - ratio * other(0, 1));
        gains[0] = cross(row, 0) / other(0, 0) - ratio * gains[1];
    }
    const auto left = [&](int row) {
        return own(0, row) - prediction.gains[0][0] * cross(row, 0) - prediction.gains[0][1] * cross(row, 1);
    };
    prediction.across = left(1) / left(0);
    return prediction;
}

std::vector<double> channelOneMagnitudes(const std::vector<LatticePoint>& points, double across)
{
    std::vector<double> magnitudes(points.size());
    for (std::size_t i = 0; i < points.size(); ++i)
        magnitudes[i] = (points[i].forward[1] - across * points[i].forward[0]).matrix().norm();
    return magnitudes;
}

} // namespace

EquationErrorLattice::EquationErrorLattice(std::span<const Complex> delays, std::span<const Complex> input,
                                           std::span<const Complex> output, int order)
{
    std::vector<LatticePoint> points(delays.size());
    const auto start = [&](auto first, auto second) {
        for (std::size_t i = 0; i < points.size(); ++i)
            points[i] = latticePoint(delays[i], first(i), second(i) - m_firstAcross * first(i));
    };
    const auto advance = [&](const LatticeStage stage) { // A copy, which the compiler keeps in registers.
        for (LatticePoint& point : points)
            point.advance(stage);
    };

    double inputEnergy = 0;
    for (std::size_t i = 0; i < points.size(); ++i) {
        m_firstAcross += (output[i] * std::conj(input[i])).real();
        inputEnergy += std::norm(input[i]);
    }
    m_firstAcross /= inputEnergy;
    start([&](std::size_t i) { return input[i]; }, [&](std::size_t i) { return output[i]; });

    Correlations sums = correlate(points);
    while (std::ssize(m_stages) < order) {
        const LatticeStage stage{predictionFrom(sums.forward, sums.backward, sums.cross),
                                 predictionFrom(sums.backward, sums.forward, sums.cross.transpose())};
        if (!std::isfinite(stage.forward.across + stage.backward.across))
            break;
        m_stages.push_back(stage);
        advance(stage);
        sums = correlate(points);
    }
    m_lastAcross = sums.forward(0, 1) / sums.forward(0, 0);
    m_errorMagnitudes = channelOneMagnitudes(points, m_lastAcross);

    // With no input and an output of 1, the error is A itself.
    start([](std::size_t) { return Complex(0); }, [](std::size_t) { return Complex(1); });
    std::ranges::for_each(m_stages, advance);
    m_denominatorMagnitudes = channelOneMagnitudes(points, m_lastAcross);
}

Complex EquationErrorLattice::newtonStep(Complex z) const
{
    // Times z^order, the backward channels' delay becomes an advance of the forward ones. Each value carries
    // its derivative in the second element.
    using Dual = Eigen::Array2cd;
    Channels<Dual> forward{Dual(0, 0), Dual(1, 0)};
    Channels<Dual> backward = forward;
    const double shrink = 1 / std::max(std::abs(z), 1.0); // Against overflow; it cancels in the quotient.
    for (const LatticeStage& stage : m_stages) {
        for (const int channel : {0, 1}) {
            forward[channel] =
                shrink * Dual(z * forward[channel][0], z * forward[channel][1] + forward[channel][0]);
            backward[channel] *= shrink;
        }
        const Channels<Dual> next = unpredicted(stage.backward, backward, forward);
        forward = unpredicted(stage.forward, forward, backward);
        backward = next;
    }
    const Dual polynomial = forward[1] - m_lastAcross * forward[0];
    return polynomial[0] / polynomial[1];
}

} // namespace polewright
