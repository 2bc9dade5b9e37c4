#include "core/design/drivers/driver_options.h"

#include "core/base/message.h"
#include "core/base/option_fields.h"

#include <array>

namespace polewright {
namespace {

std::vector<double> parseDirectivityWeights(std::string_view text)
{
    std::vector<double> weights = parseNumberList(text, {0, 1000});
    if (weights.size() != 3 || std::ranges::max(weights) == 0)
        throw UsageError("Give three weights, of which one is above 0, such as 1:2:1.");
    return weights;
}

} // namespace

std::span<const DriverOption> driverOptions()
{
    // clang-format off
    static const std::array table{
        DriverOption{"directivity-weights", "Design for",
            "How much the axis, the listening window and the power response count, where drivers were measured by angle",
            field::of("AXIS:WINDOW:POWER", parseDirectivityWeights, formatNumberList, &DriverSettings::directivityWeights)},
        DriverOption{"linear-phase", "Linear phase",
            "Unwind the phase of the drivers' crossovers with one FIR filter, at the cost of latency and of pre-ringing off the axis",
            field::onOff(true, &DriverSettings::isLinearPhase)},
    };
    // clang-format on
    return table;
}

} // namespace polewright
