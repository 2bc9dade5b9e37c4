#include "core/workbench/arithmetic.h"

#include "core/base/message.h"
#include "core/design/system/seat_sounds.h"
#include "core/signal/analysis.h"
#include "core/signal/curve.h"
#include "core/signal/frequency/minimum_phase.h"
#include "core/workbench/operands.h"

#include <functional>

namespace polewright {
namespace {

using Sources = std::span<const Measurement* const>;
using Values = std::vector<Complex>;

bool haveOneTimeAxis(const ArithmeticSettings& settings, Sources sources)
{
    return settings.timing != SourceTiming::Recorded || sources.front()->isImpedance ||
           sharesTiming(sources) ||
           std::ranges::count(sources, sources.front()->id, &Measurement::id) == std::ssize(sources);
}

void requireSuitable(const ArithmeticSettings& settings, Sources sources)
{
    const OperationTraits& traits = traitsOf(settings.operation);
    const Message title(traits.choice.title);
    if (sources.size() < traits.fewestSources || sources.size() > traits.mostSources)
        throw UsageError(traits.mostSources > 2 ? translatable("%1 takes %2 measurements or more, not %3.")
                                                : translatable("%1 takes %2 measurement(s), not %3."),
                         title, traits.fewestSources, sources.size());
    for (const Measurement* const& source : sources) {
        if (source->isImpedance != sources.front()->isImpedance)
            throw Error("Of %1 and %2, only one is an impedance. Choose two of a kind.",
                        sources.front()->name, source->name);
        const bool isMoved = &source == &sources.back() && (settings.delayMs != 0 || settings.inverts);
        if ((traits.needsPhase || isMoved) && !source->hasPhase())
            throw Error(
                "%1 has no phase. Take its minimum phase first, or use a power average, an average in "
                "dB, a product, a quotient or a splice, which need none.",
                source->name);
    }
    if (traits.needsTiming && !haveOneTimeAxis(settings, sources))
        throw Error(
            "%1 and %2 have no timing reference in common, so their phases do not compare. Measure them "
            "with one; or set the timing to common if they do share a time zero, or to arrivals to "
            "align them; or take a power average.",
            sources.front()->name, sources.back()->name);
}

bool leavesPhase(const ArithmeticSettings& settings, Sources sources)
{
    if (settings.operation == Operation::PowerAverage || settings.operation == Operation::DbAverage)
        return false;
    return settings.operation == Operation::MinimumPhase ||
           (std::ranges::all_of(sources, &Measurement::hasPhase) &&
            (settings.operation != Operation::Splice || haveOneTimeAxis(settings, sources)));
}

Band rangeOf(const ArithmeticSettings& settings, Sources sources)
{
    const auto ranges = mapped(sources, [](const Measurement* own) { return commonRange({own, 1}); });
    if (settings.operation == Operation::Splice) {
        if (!ranges.front().contains(settings.spliceHz) || !ranges.back().contains(settings.spliceHz))
            throw Error("%1 and %2 do not both cover %3 Hz. Splice them between %4 and %5 Hz.",
                        sources.front()->name, sources.back()->name, settings.spliceHz,
                        std::ceil(ranges.front().within(ranges.back()).lowHz),
                        std::floor(ranges.front().within(ranges.back()).highHz));
        return {ranges.front().lowHz, ranges.back().highHz};
    }
    Band range = ranges.front();
    for (const Band own : ranges) {
        // A woofer and a tweeter add up to more than they share.
        range = settings.operation <= Operation::Difference && range.within(own).octaves() > 0
                    ? Band{std::min(range.lowHz, own.lowHz), std::max(range.highHz, own.highHz)}
                    : range.within(own);
    }
    if (!(range.octaves() > 0.05))
        throw Error("%1 and %2 share no frequencies. Choose measurements that overlap.",
                    sources.front()->name, sources.back()->name);
    return range;
}

Values quotientOf(Values dividend, const Values& divisor, std::span<const double> frequenciesHz, Band range,
                  double regularizationDb)
{
    double peakPower = 1e-200;
    for (std::size_t i = 0; i < divisor.size(); ++i)
        peakPower = std::max(peakPower, range.contains(frequenciesHz[i]) ? std::norm(divisor[i]) : 0);
    const double floor = peakPower * dbToPower(regularizationDb);
    for (std::size_t i = 0; i < divisor.size(); ++i)
        dividend[i] *= std::conj(divisor[i]) / (std::norm(divisor[i]) + floor);
    return dividend;
}

/// Level and phase each pass over by themselves, since a crossfade of the values could cancel.
Values spliced(Values low, const Values& high, std::span<const double> frequenciesHz,
               const ArithmeticSettings& settings)
{
    double turnRad = 0;
    for (std::size_t i = 0; i < low.size(); ++i) {
        const double share = raisedCosine(
            std::log2(frequenciesHz[i] / settings.spliceHz + 1e-9) / settings.spliceOctaves + 0.5);
        if (share == 0)
            continue;
        turnRad += std::remainder(std::arg(high[i] * std::conj(low[i])) - turnRad, 2 * pi);
        low[i] = share == 1 ? high[i]
                            : std::polar(dbToGain(std::lerp(gainToDb(low[i]), gainToDb(high[i]), share)),
                                         std::arg(low[i]) + share * turnRad);
    }
    return low;
}

/// The sum of what the function makes of each source's values, divided by so much.
Values summed(const Operands& operands, double divisor, const std::function<Complex(Complex)>& term)
{
    Values sum(operands.frequenciesHz().size());
    for (std::size_t k = 0; k < operands.size(); ++k)
        std::ranges::transform(sum, operands.valuesOf(k), sum.begin(),
                               [&](Complex total, Complex value) { return total + term(value) / divisor; });
    return sum;
}

Values combined(const Operands& operands, const ArithmeticSettings& settings, Band range)
{
    const auto count = static_cast<double>(operands.size());
    const auto pairwise = [](Values first, const Values& second, auto operation) {
        std::ranges::transform(first, second, first.begin(), operation);
        return first;
    };
    switch (settings.operation) {
    case Operation::Difference:
        return pairwise(operands.valuesOf(0), operands.valuesOf(1), std::minus{});
    case Operation::Product:
        return pairwise(operands.valuesOf(0), operands.valuesOf(1), std::multiplies{});
    case Operation::Quotient:
        return quotientOf(operands.valuesOf(0), operands.valuesOf(1), operands.frequenciesHz(), range,
                          settings.regularizationDb);
    case Operation::PowerAverage:
        return mapped(summed(operands, count, [](Complex value) { return std::norm(value); }),
                      [](Complex power) { return std::sqrt(power); });
    case Operation::DbAverage:
        return mapped(summed(operands, count, gainToDb),
                      [](Complex db) { return Complex(dbToGain(db.real())); });
    case Operation::ComplexAverage:
        return summed(operands, count, std::identity());
    case Operation::MinimumPhase:
        return operands.withMinimumPhase(operands.valuesOf(0));
    case Operation::ExcessPhase:
        return pairwise(
            operands.valuesOf(0), operands.withMinimumPhase(operands.valuesOf(0)),
            [](Complex value, Complex least) { return std::polar(1.0, std::arg(value) - std::arg(least)); });
    case Operation::Splice:
        return spliced(operands.valuesOf(0), operands.valuesOf(1), operands.frequenciesHz(), settings);
    case Operation::Sum:
    case Operation::Adjustment:
        break;
    }
    return summed(operands, 1, std::identity());
}

/// A ratio of two sound pressures has no unit, and a product of two has none that means anything.
std::optional<double> splOffsetDbOf(Operation operation, Sources sources)
{
    const auto count = std::ranges::count_if(
        sources, [](const Measurement* own) { return own->take.splOffsetDb.has_value(); });
    if (operation == Operation::Product && count == 1)
        return std::max(sources.front()->take.splOffsetDb, sources.back()->take.splOffsetDb);
    const bool isRatio = operation == Operation::Product || operation == Operation::Quotient;
    return operation != Operation::ExcessPhase && count == (isRatio ? 1 : std::ssize(sources))
               ? sources.front()->take.splOffsetDb
               : std::nullopt;
}

TakeInfo takeOfResult(const ArithmeticSettings& settings, Sources sources, bool hasPhase)
{
    const Operation operation = settings.operation;
    const TakeInfo& first = sources.front()->take;
    TakeInfo take{.outputChannel = first.outputChannel, .splOffsetDb = splOffsetDbOf(operation, sources)};
    // A product with a filter's response arrives when its first source does.
    const bool keepsTiming = operation == Operation::Product || sharesTiming(sources);
    if (hasPhase && keepsTiming && settings.timing != SourceTiming::Arrivals &&
        operation != Operation::Quotient && operation != Operation::MinimumPhase)
        take.timing = first.timing;
    for (const Measurement* const& source : sources) {
        take.date = std::max(take.date, source->take.date);
        take.outputChannel = source->take.outputChannel == take.outputChannel ? take.outputChannel : 0;
        for (const Message& doubt : doubtsAbout({source, 1}))
            take.warnings.push_back(doubt.text());
        for (const UnusableBand& own : source->take.unusableBands) {
            const bool isBelow = own.band.atShareHz(0.5) < settings.spliceHz;
            // Where one part of a sum has faded into the noise, the others carry it.
            if (operation == Operation::Splice
                    ? isBelow == (&source == sources.data())
                    : operation != Operation::Sum ||
                          source->take.quality.usableBand.value_or(own.band).contains(
                              own.band.atShareHz(0.5)))
                take.unusableBands.push_back(own);
        }
        const bool givesBass = operation != Operation::Splice || &source == sources.data();
        if (const std::optional<double> gateMs = gateMsOf({source, 1}); gateMs && givesBass)
            take.gateMs = std::min(*gateMs, take.gateMs.value_or(*gateMs));
    }
    std::ranges::sort(take.unusableBands, {}, [](const UnusableBand& own) { return own.band.lowHz; });
    return take;
}

} // namespace

Measurement calculated(const ArithmeticSettings& settings, std::span<const Measurement* const> sources)
{
    requireSuitable(settings, sources);
    const Operation operation = settings.operation;
    const bool hasPhase = leavesPhase(settings, sources);
    const Band range = rangeOf(settings, sources);
    const bool isRatio = operation == Operation::Product || operation == Operation::Quotient;
    Measurement result{.name = formulaOf(settings, mapped(sources, std::mem_fn(&Measurement::name))),
                       .isSimulated = std::ranges::any_of(sources, &Measurement::isSimulated),
                       .take = takeOfResult(settings, sources, hasPhase),
                       .isImpedance =
                           sources.front()->isImpedance && !isRatio && operation != Operation::ExcessPhase};
    result.take.band = range;
    const Operands operands(sources, settings, range, hasPhase);
    operands.store(combined(operands, settings, range), result);
    return result;
}

} // namespace polewright
