#include "core/filter/structures/tapped_filter.h"

#include "core/signal/curve.h"
#include "core/signal/signal.h"

#include <numeric>
#include <utility>

namespace polewright {
namespace {

/// Denormals would slow everything a hundredfold.
double flushed(double value)
{
    return std::abs(value) < 1e-100 ? 0 : value;
}

} // namespace

TapNumerators tapNumerators(Backbone backbone, PolePair pair)
{
    const double atZeroHz = 1 + pair.a1 + pair.a2;
    const double atNyquist = 1 - pair.a1 + pair.a2;
    if (backbone == Backbone::DirectForm) {
        const double gain = std::sqrt((1 - pair.a2) * atZeroHz * atNyquist / (1 + pair.a2));
        return {{{gain, 0}, {0, gain}}};
    }
    const double plus = std::sqrt((1 - pair.a2) * atZeroHz / 2);
    const double minus = std::sqrt((1 - pair.a2) * atNyquist / 2);
    return {{{plus, plus}, {minus, -minus}}};
}

std::vector<Complex> TappedFilter::tapResponses(double angleRad) const
{
    const Complex delay = std::polar(1.0, -angleRad);
    std::vector<Complex> taps;
    taps.reserve(size());
    Complex input = 1;
    for (std::size_t m = 0; m < firTaps; ++m)
        taps.push_back(std::exchange(input, input * delay));
    if (backbone == Backbone::Laguerre)
        input *= std::sqrt(1 - lambda * lambda) / (1.0 - lambda * delay);
    const Complex allPass = (delay - lambda) / (1.0 - lambda * delay);
    for (std::size_t k = 0; k < stages; ++k)
        taps.push_back(std::exchange(input, input * allPass));
    for (const PolePair& pair : poles) {
        const Complex state = input / pair.denominatorAt(delay);
        for (const auto& [c0, c1] : tapNumerators(backbone, pair))
            taps.push_back(state * (c0 + c1 * delay));
        if (backbone == Backbone::Kautz)
            input = state * (pair.a2 + delay * (pair.a1 + delay));
    }
    return taps;
}

Complex TappedFilter::responseAt(double angleRad) const
{
    return std::inner_product(weights.begin(), weights.end(), tapResponses(angleRad).begin(), Complex());
}

std::size_t TappedFilter::ringFrames() const
{
    // An all-pass delays by up to (1 + r) / (1 - r) for each of its poles.
    const double stageFrames = (1 + std::abs(lambda)) / (1 - std::abs(lambda));
    const auto count = static_cast<double>(stages);
    const double chainFrames = stages > 0 ? stageFrames * (count + 8 * std::cbrt(count) + 8) : 0;
    const std::size_t sectionFrames = ringingOf(poles, sampleRateHz).ringFrames() + poles.size();
    return firTaps + static_cast<std::size_t>(
                         std::min(chainFrames + 2 * static_cast<double>(sectionFrames), 10 * sampleRateHz));
}

std::vector<double> TappedFilter::impulseResponse(std::size_t frames) const
{
    TapRunner runner(*this);
    std::vector<double> response(frames);
    for (std::size_t n = 0; n < frames; ++n)
        response[n] =
            std::inner_product(weights.begin(), weights.end(), runner.step(n == 0 ? 1 : 0).begin(), 0.0);
    return response;
}

TapRunner::TapRunner(const TappedFilter& filter)
    : m_backbone(filter.backbone),
      m_firTaps(filter.firTaps),
      m_lambda(filter.lambda),
      m_states(filter.stages),
      m_sections(mapped(filter.poles,
                        [&](PolePair pair) { return Stage{pair, tapNumerators(filter.backbone, pair)}; })),
      m_taps(filter.size())
{
}

std::span<const double> TapRunner::step(double input)
{
    double* tap = m_taps.data();
    if (m_firTaps > 0) {
        const double oldest = tap[m_firTaps - 1];
        std::copy_backward(tap, tap + m_firTaps - 1, tap + m_firTaps);
        *tap = std::exchange(input, oldest);
        tap += m_firTaps;
    }
    const double laguerreGain = std::sqrt(1 - m_lambda * m_lambda);
    for (double& state : m_states) {
        const double next = flushed(input + m_lambda * state);
        *tap++ = m_backbone == Backbone::Laguerre ? laguerreGain * next : input;
        input = std::exchange(state, next) - m_lambda * next;
    }
    for (Stage& stage : m_sections) {
        const double next = flushed(input - stage.poles.a1 * stage.last - stage.poles.a2 * stage.beforeLast);
        for (const auto& [c0, c1] : stage.numerators)
            *tap++ = c0 * next + c1 * stage.last;
        if (m_backbone == Backbone::Kautz)
            input = stage.poles.a2 * next + stage.poles.a1 * stage.last + stage.beforeLast;
        stage.beforeLast = std::exchange(stage.last, next);
    }
    m_passed = input;
    return m_taps;
}

std::vector<double> scalarProducts(const TappedFilter& filter, std::span<const double> response)
{
    TappedFilter backbone = filter;
    backbone.firTaps = 0;
    TapRunner runner(backbone);
    std::span<const double> taps = runner.step(0);
    for (std::size_t n = response.size(); n-- > filter.firTaps;)
        taps = runner.step(response[n]);
    std::vector<double> products = cutFrames(response, 0, filter.firTaps);
    products.insert(products.end(), taps.begin(), taps.end());
    return products;
}

} // namespace polewright
