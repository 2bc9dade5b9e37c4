#include "core/signal/frequency/smoothing.h"

#include "core/base/expects.h"
#include "core/signal/curve.h"

#include <array>
#include <utility>

namespace polewright {
namespace {

/// The mean of a curve in narrow cells of equal width on a logarithmic axis. Going through the cells costs
/// one pass over the data, however many points are smoothed afterwards.
template <class Value>
class LogCells {
public:
    LogCells(std::span<const double> frequenciesHz, std::span<const Value> values)
        : m_range{frequenciesHz.front(), frequenciesHz.back()},
          m_means(static_cast<std::size_t>(std::ceil(m_range.octaves() * cellsPerOctave))),
          m_cellOctaves(m_range.octaves() / static_cast<double>(m_means.size()))
    {
        std::size_t next = 1;
        std::size_t spanned = 0;
        double logSpan = 0; // Up to that point from the one before.
        double fromHz = m_range.lowHz;
        Value from = values.front();
        for (std::size_t cell = 0; cell < m_means.size(); ++cell) {
            const double startHz = fromHz;
            const double endHz = m_range.lowHz * std::exp2(static_cast<double>(cell + 1) * m_cellOctaves);
            Value area{};
            const auto advance = [&](double toHz, Value to) {
                area += (from + to) * ((toHz - fromHz) / 2);
                fromHz = toHz;
                from = to;
            };
            for (; next + 1 < values.size() && frequenciesHz[next] < endHz; ++next)
                advance(frequenciesHz[next], values[next]);
            const double leftHz = frequenciesHz[next - 1];
            if (std::exchange(spanned, next) != next)
                logSpan = std::log(frequenciesHz[next] / leftHz);
            const double share = std::min(std::log(endHz / leftHz) / logSpan, 1.0);
            advance(endHz, values[next - 1] * (1 - share) + values[next] * share);
            m_means[cell] = area / (endHz - startHz);
        }
    }

    /// The cosines' recurrence is slow for one window by itself, so several run side by side.
    [[nodiscard]] std::vector<Value> hannMeans(std::span<const double> atHz, const Stepwise& resolution) const
    {
        constexpr std::size_t abreast = 4;
        std::vector<Value> means;
        for (std::size_t first = 0; first < atHz.size(); first += abreast) {
            std::array<Window, abreast> windows;
            for (std::size_t k = 0; k < abreast; ++k) {
                const double frequencyHz = atHz[std::min(first + k, atHz.size() - 1)];
                windows[k] = windowAt(frequencyHz, resolution.at(frequencyHz));
            }
            auto [one, two, three, four] = windows;
            const std::size_t common = std::ranges::min(windows, {}, &Window::count).count;
            for (std::size_t step = 0; step < common; ++step) {
                one.add(step);
                two.add(step);
                three.add(step);
                four.add(step);
            }
            for (Window window : {one, two, three, four}) {
                for (std::size_t step = common; step < window.count; ++step)
                    window.add(step);
                means.push_back(window.sum / window.weights);
            }
        }
        means.resize(atHz.size());
        return means;
    }

private:
    /// Runs by cos(x + d) = 2 cos(d) cos(x) - cos(x - d).
    struct Window {
        const Value* cells = nullptr;
        std::size_t count = 0;
        double twiceCosStep = 0;
        double cosine = 0;
        double previous = 0;
        Value sum{};
        double weights = 0;

        void add(std::size_t step)
        {
            const double weight = std::max(1 + cosine, 0.0);
            sum += cells[step] * weight;
            weights += weight;
            previous = std::exchange(cosine, twiceCosStep * cosine - previous);
        }
    };

    [[nodiscard]] Window windowAt(double frequencyHz, double resolution) const
    {
        const auto count = static_cast<double>(m_means.size());
        const double centre =
            std::clamp(std::log2(frequencyHz / m_range.lowHz) / m_cellOctaves, 0.0, count) - 0.5;
        const double halfWidth = std::max(1 / (resolution * m_cellOctaves), 1.0);
        const double first = std::max(std::ceil(centre - halfWidth), 0.0);
        const auto last = static_cast<std::size_t>(std::min(centre + halfWidth, count - 1));
        const double stepRad = pi / halfWidth;
        return {m_means.data() + static_cast<std::size_t>(first), last + 1 - static_cast<std::size_t>(first),
                2 * std::cos(stepRad), std::cos((first - centre) * stepRad),
                std::cos((first - centre - 1) * stepRad)};
    }

    static constexpr double cellsPerOctave = 2400;

    Band m_range;
    std::vector<Value> m_means;
    double m_cellOctaves;
};

template <class Value>
std::vector<Value> smoothValues(std::span<const double> frequenciesHz, const std::vector<Value>& values,
                                const Stepwise& resolution, std::span<const double> atHz)
{
    return LogCells<Value>(frequenciesHz, values).hannMeans(atHz, resolution);
}

} // namespace

Spectrum smooth(const Spectrum& spectrum, const Stepwise& resolution, std::span<const double> atHz,
                SmoothingKind kind)
{
    expects(kind == SmoothingKind::Power || spectrum.hasPhase);
    std::vector<double> frequenciesHz(atHz.begin(), atHz.end());
    if (kind == SmoothingKind::PlainComplex)
        return {frequenciesHz, smoothValues(spectrum.frequenciesHz, spectrum.values, resolution, atHz), true};

    Spectrum result = spectrumFromPowers(
        std::move(frequenciesHz), smoothValues(spectrum.frequenciesHz, spectrum.powers(), resolution, atHz));
    if (kind == SmoothingKind::EquivalentComplex) {
        const auto phasors = smoothValues(spectrum.frequenciesHz, spectrum.values, resolution, atHz);
        for (std::size_t i = 0; i < phasors.size(); ++i)
            result.values[i] *= std::polar(1.0, std::arg(phasors[i]));
        result.hasPhase = true;
    }
    return result;
}

Spectrum limitDips(Spectrum spectrum, double limitDb)
{
    // A one-octave curve is so smooth that straight lines between 96 points an octave follow it.
    const Band range = spectrum.range();
    const std::vector<double> gridHz = logGridHz({range.lowHz / 1.1, range.highHz * 1.1}, 96);
    const std::vector<double> octave =
        smoothValues(spectrum.frequenciesHz, spectrum.powers(), Stepwise::constant(1), gridHz);

    const double share = dbToPower(-limitDb);
    const std::vector<double> octavePowers = interpolateAscending(gridHz, octave, spectrum.frequenciesHz);
    for (std::size_t i = 0; i < spectrum.values.size(); ++i) {
        const double floor = share * octavePowers[i];
        if (std::norm(spectrum.values[i]) < floor)
            spectrum.values[i] = std::polar(std::sqrt(floor), std::arg(spectrum.values[i]));
    }
    return spectrum;
}

} // namespace polewright
