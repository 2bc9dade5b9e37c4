#include "core/signal/time/gate_options.h"

#include "core/base/message.h"
#include "core/base/option_fields.h"

#include <array>

namespace polewright {
namespace {

constexpr std::array gateShapes{OptionChoice{"tukey", "Tukey"}, OptionChoice{"rectangular", "Rectangular"},
                                OptionChoice{"hann", "Hann"},
                                OptionChoice{"blackman-harris", "Blackman-Harris"}};

} // namespace

std::span<const Option<Gate>> gateOptions()
{
    using GateOption = Option<Gate>;
    const auto hasLength = [](const Gate& gate) { return gate.lengthMs.has_value(); };
    // clang-format off
    static const std::array table{
        GateOption{"window", "Gate, right (ms)",
            "Ignore sound that comes more than this long after the first arrival. For a frequency response, the gate that it was made with",
            field::numberOr("MS|off", {0.1, 100'000}, &Gate::lengthMs), OptionGroup::Analysis},
        GateOption{"window-lead", "Gate, left (ms)",
            "With a gate: ignore sound that comes more than this long before the first arrival",
            field::of("MS", [](std::string_view text) { return parseNumberIn(text, {0.05, 1000}); }, formatShortest, &Gate::leadMs),
            OptionGroup::Analysis}.when(hasLength, "--window"),
        GateOption{"window-shape", "Gate's shape",
            "How the gate fades on each side. Tukey fades only its outer quarter; a softer one ripples less, and resolves less",
            field::titled<GateShape>(gateShapes, &Gate::shape), OptionGroup::Analysis}.when(hasLength, "--window"),
        GateOption{"window-cycles", "FDW (cycles)",
            "A frequency-dependent window (FDW) of N cycles: long in the bass, short in the treble",
            field::numberOr("N|off", {1, 100}, &Gate::cycles), OptionGroup::Analysis}};
    // clang-format on
    return table;
}

std::string gateText(const Gate& gate)
{
    std::vector<std::string> parts;
    if (gate.lengthMs)
        parts.push_back(Message("gated to %1 ms", *gate.lengthMs).text());
    if (gate.lengthMs && gate.shape != GateShape::Tukey)
        parts.push_back(Message(gateShapes.at(static_cast<std::size_t>(gate.shape)).title).text());
    if (gate.cycles)
        parts.push_back(Message("FDW of %1 cycles", *gate.cycles).text());
    return join(parts, ", ");
}

} // namespace polewright
