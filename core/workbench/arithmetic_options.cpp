// The operations and their options, in words.
#include "core/base/limits.h"
#include "core/base/message.h"
#include "core/base/option_fields.h"
#include "core/signal/curve.h"
#include "core/workbench/arithmetic.h"

namespace polewright {
namespace {

constexpr std::size_t anyNumber = limits::channels;

constexpr std::array operationTable{
    OperationTraits{OptionChoice{"sum", "Sum, A + B"}, 2, anyNumber, true, true},
    OperationTraits{OptionChoice{"difference", "Difference, A − B"}, 2, 2, true, true},
    OperationTraits{OptionChoice{"product", "Product, A × B"}, 2, 2, false, false},
    OperationTraits{OptionChoice{"quotient", "Quotient, A / B"}, 2, 2, false, false},
    OperationTraits{OptionChoice{"power-average", "Power average"}, 2, anyNumber, false, false},
    OperationTraits{OptionChoice{"db-average", "Average in dB"}, 2, anyNumber, false, false},
    OperationTraits{OptionChoice{"complex-average", "Complex average"}, 2, anyNumber, true, true},
    OperationTraits{OptionChoice{"adjust", "Gain, delay and polarity"}, 1, 1, false, false},
    OperationTraits{OptionChoice{"minimum-phase", "Minimum phase"}, 1, 1, false, false},
    OperationTraits{OptionChoice{"excess-phase", "Excess phase"}, 1, 1, true, false},
    OperationTraits{OptionChoice{"splice", "Splice, A below B"}, 2, 2, false, false}};

std::string adjustedName(const std::string& name, const ArithmeticSettings& settings)
{
    const auto withSign = [](double value) { return (value > 0 ? "+" : "") + formatNumber(value); };
    std::vector<std::string> changes;
    if (settings.gainDb != 0)
        changes.push_back(withSign(settings.gainDb) + " dB");
    if (settings.delayMs != 0)
        changes.push_back(withSign(settings.delayMs) + " ms");
    if (settings.inverts)
        changes.push_back(Message("inverted").text());
    return changes.empty() ? name : name + " (" + join(changes, ", ") + ')';
}

} // namespace

const OperationTraits& traitsOf(Operation operation)
{
    return operationTable.at(static_cast<std::size_t>(operation));
}

std::span<const Option<ArithmeticSettings>> arithmeticOptions()
{
    using Settings = ArithmeticSettings;
    using ArithmeticOption = Option<Settings>;
    constexpr std::array timings{OptionChoice{"recorded", "As the takes tell"},
                                 OptionChoice{"common", "They share a time zero"},
                                 OptionChoice{"arrivals", "Align their arrivals"}};
    const auto splices = [](const Settings& s) { return s.operation == Operation::Splice; };
    const auto heedsTime = [](const Settings& s) {
        return s.operation != Operation::PowerAverage && s.operation != Operation::DbAverage &&
               s.operation != Operation::MinimumPhase;
    };
    // clang-format off
    static const std::array table{
        ArithmeticOption{"operation", "Operation", "What is made of the sources",
            field::titled<Operation>(mapped(operationTable, std::mem_fn(&OperationTraits::choice)), &Settings::operation)},
        ArithmeticOption{"gain", "Gain (dB)", "For the last source, before the operation",
            field::number("DB", {-200, 200}, &Settings::gainDb)},
        ArithmeticOption{"delay", "Delay (ms)", "For the last source, before the operation. A negative one brings it forward",
            field::number("MS", {-2000, 2000}, &Settings::delayMs)}.when(heedsTime, "an operation that keeps the phase"),
        ArithmeticOption{"invert", "Invert the polarity", "For the last source, before the operation",
            field::onOff(true, &Settings::inverts)}.when(heedsTime, "an operation that keeps the phase"),
        ArithmeticOption{"timing", "Timing", "What lays the sources on one time axis",
            field::titled<SourceTiming>(timings, &Settings::timing)}
            .when([=](const Settings& s) { return heedsTime(s) && traitsOf(s.operation).mostSources > 1; }),
        ArithmeticOption{"regularization", "Regularization (dB)",
            "For a quotient: where the divisor lies further than this below its peak, the result falls and does not rise",
            field::number("DB", {-200, 0}, &Settings::regularizationDb)}
            .when([](const Settings& s) { return s.operation == Operation::Quotient; }, "quotient"),
        ArithmeticOption{"at", "Splice at (Hz)", "The first source holds below this frequency, and the second above",
            field::number("HZ", {1, 100'000}, &Settings::spliceHz)}.when(splices, "splice"),
        ArithmeticOption{"width", "Width (octaves)", "Over which a splice passes from one to the other",
            field::number("OCTAVES", {0.01, 4}, &Settings::spliceOctaves)}.when(splices, "splice")};
    // clang-format on
    return table;
}

std::string formulaOf(const ArithmeticSettings& settings, std::vector<std::string> names)
{
    if (!names.empty())
        names.back() = adjustedName(names.back(), settings);
    constexpr std::array signs{" + ", " − ", " × ", " / "};
    if (settings.operation <= Operation::Quotient || settings.operation == Operation::Adjustment)
        return join(names, signs.at(static_cast<std::size_t>(settings.operation) % signs.size()));
    if (settings.operation == Operation::Splice && names.size() == 2)
        return Message("%1 below %2 Hz, %3 above", names.front(), settings.spliceHz, names.back()).text();
    return Message("%1: %2", Message(traitsOf(settings.operation).choice.title), join(names, ", ")).text();
}

} // namespace polewright
