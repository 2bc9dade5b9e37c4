#include "ui/plot/ticks.h"

#include <algorithm>
#include <cmath>

namespace polewright {
namespace {

QString tickLabel(double value, const PlotAxis& axis)
{
    if (axis.isLogarithmic && value >= 1000)
        return QString::number(value / 1000) + 'k';
    return QString::number(value, 'g', 9).replace('-', QChar(0x2212));
}

PlotTicks linearTicks(const PlotAxis& axis, int mostLabels)
{
    const double leastStep = (axis.highest - axis.lowest) / mostLabels;
    const double decade = std::pow(10.0, std::floor(std::log10(leastStep)));
    double step = 10 * decade;
    for (const double factor : {5.0, 2.0, 1.0})
        step = factor * decade >= leastStep ? factor * decade : step;

    PlotTicks ticks;
    for (auto k = std::llround(std::ceil(std::max(axis.lowest, axis.labelledFrom) / step));
         static_cast<double>(k) * step <= axis.highest; ++k)
        ticks.insert(static_cast<double>(k) * step, tickLabel(static_cast<double>(k) * step, axis));
    for (auto own = axis.ownTicks.begin(); own != axis.ownTicks.end(); ++own) {
        if (own.key() >= axis.lowest && own.key() <= axis.highest)
            ticks.insert(own.key(), own.value());
    }
    return ticks;
}

} // namespace

PlotTicks ticksFor(const PlotAxis& axis, int mostLabels)
{
    mostLabels = std::max(mostLabels, 2);
    if (!axis.isLogarithmic || axis.highest < 6 * axis.lowest)
        return linearTicks(axis, mostLabels);

    const bool labelsDecadesOnly = 3 * std::log10(axis.highest / axis.lowest) > mostLabels;
    PlotTicks ticks;
    for (auto exponent = std::lround(std::floor(std::log10(axis.lowest)));
         std::pow(10.0, exponent) <= axis.highest; ++exponent) {
        for (int digit = 1; digit < 10; ++digit) {
            const double value = digit * std::pow(10.0, exponent);
            const bool isLabelled = digit == 1 || (!labelsDecadesOnly && (digit == 2 || digit == 5));
            if (value >= axis.lowest && value <= axis.highest)
                ticks.insert(value, isLabelled ? tickLabel(value, axis) : QString());
        }
    }
    return ticks;
}

} // namespace polewright
