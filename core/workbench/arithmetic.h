#pragma once

#include "core/base/option.h"
#include "core/signal/measurement.h"

namespace polewright {

enum class Operation : std::uint8_t {
    Sum,
    Difference,
    Product,
    Quotient,
    PowerAverage,
    DbAverage,
    ComplexAverage,
    Adjustment,
    MinimumPhase,
    ExcessPhase,
    Splice
};

enum class SourceTiming : std::uint8_t {
    Recorded, ///< The takes must tell of a reference in common.
    Common,   ///< On the user's word, they share a time zero.
    Arrivals  ///< Their first arrivals are laid together.
};

struct ArithmeticSettings {
    Operation operation = Operation::Sum;
    // These three change the last source before anything else.
    double gainDb = 0;
    double delayMs = 0;
    bool inverts = false;
    SourceTiming timing = SourceTiming::Recorded;
    double regularizationDb = -60; ///< Of a quotient, against the divisor's peak.
    double spliceHz = 300;
    double spliceOctaves = 0.33;

    bool operator==(const ArithmeticSettings&) const = default;
};

struct OperationTraits {
    OptionChoice choice;
    std::size_t fewestSources;
    std::size_t mostSources;
    bool needsPhase;
    bool needsTiming;
};

const OperationTraits& traitsOf(Operation operation);

/// The first is the operation.
std::span<const Option<ArithmeticSettings>> arithmeticOptions();

/// Such as "A + B (-3 dB, inverted)".
std::string formulaOf(const ArithmeticSettings& settings, std::vector<std::string> names);

/// Of the sources as they are plotted: through their own gates, and in dB SPL where they are calibrated. It
/// is an impulse response at their highest rate if they all are, and if the operation leaves a phase.
/// @throws Error with what would work.
Measurement calculated(const ArithmeticSettings& settings, std::span<const Measurement* const> sources);

} // namespace polewright
