#include "core/signal/stepwise.h"

#include "core/signal/units.h"

namespace polewright {

double Stepwise::at(double frequencyHz) const
{
    constexpr double transitionOctaves = 0.5;
    double value = values.front();
    for (std::size_t i = 0; i < edgesHz.size(); ++i) {
        const double share = raisedCosine(std::log2(frequencyHz / edgesHz[i]) / transitionOctaves + 0.5);
        value *= std::pow(values[i + 1] / values[i], share);
    }
    return value;
}

} // namespace polewright
