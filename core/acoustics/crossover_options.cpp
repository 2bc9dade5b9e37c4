#include "core/acoustics/crossover_options.h"

#include "core/base/option_fields.h"

#include <array>

namespace polewright {

std::span<const CrossoverOption> crossoverOptions()
{
    // clang-format off
    static const std::array table{
        CrossoverOption{"crossover", "Crossover (Hz)",
            "Where the subwoofer hands over; otherwise it is found from the two, or is 80 if one is added",
            field::numberOr("HZ|auto", {30, 300}, &CrossoverSettings::frequencyHz)},
        CrossoverOption{"add-crossover", "Add a crossover",
            "For measurements that were made without one: adds a slope of 24 dB an octave to each",
            field::onOff(true, &CrossoverSettings::isAdded)},
    };
    // clang-format on
    return table;
}

} // namespace polewright
