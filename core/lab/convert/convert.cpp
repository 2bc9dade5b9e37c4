// 9.2 of Bank's thesis: any IIR filter in the delayed parallel form.
#include "core/base/text.h"
#include "core/filter/forms/partial_fractions.h"
#include "core/filter/level_difference.h"
#include "core/filter/structures/equivalents.h"
#include "core/filter/structures/least_squares_form.h"
#include "core/lab/convert/filter_text.h"
#include "core/lab/tools.h"
#include "core/signal/curve.h"
#include "core/signal/numerics/fft.h"
#include "core/signal/signal.h"

#include <functional>

namespace polewright {
namespace {

struct Conversion {
    ParallelFilter filter;
    std::vector<double> levelsDb;
    double meanDb = INFINITY;
    double worstDb = INFINITY;
};

/// Judges filters against the source, from 20 Hz to Nyquist.
class Judge {
public:
    explicit Judge(const RationalFilter& source)
        : band{20, source.sampleRateHz / 2},
          gridHz(logGridHz({10, band.highHz}, 100)),
          wantedDb(
              mapped(gridHz, [&](double frequencyHz) { return gainToDb(source.responseAt(frequencyHz)); }))
    {
    }

    [[nodiscard]] Conversion judged(const ParallelFilter& filter) const
    {
        if (!filter.isStableAndFinite())
            return {};
        const std::vector<double> levelsDb = filter.levelsDb(gridHz);
        return {filter, levelsDb, meanDifferenceDb(gridHz, wantedDb, levelsDb, band),
                worstDifference(gridHz, wantedDb, levelsDb, band).db};
    }

    Band band;
    std::vector<double> gridHz;
    std::vector<double> wantedDb;
};

double frequencyHzOf(Complex pole, double sampleRateHz)
{
    return toFrequencyHz(std::abs(std::arg(pole)), sampleRateHz);
}

void requireStable(const RationalFilter& source, const std::string& name)
{
    for (const PolePair& pair : source.poles) {
        const Complex pole = std::ranges::max(pair.poles(), {}, [](Complex each) { return std::abs(each); });
        if (!pair.isStable())
            throw Error("%1 is unstable: its pole at %2 Hz has a radius of %3, which is not below 1. If it "
                        "was stable "
                        "once, give it with more digits, or as sections.",
                        name, formatFixed(frequencyHzOf(pole, source.sampleRateHz), 1),
                        formatNumber(std::abs(pole), 9));
    }
}

/// One that two sections share, as nearly as root finding can tell.
std::optional<Complex> repeatedPole(const PoleSet& pairs)
{
    const auto poles = mapped(pairs, std::mem_fn(&PolePair::poles));
    for (std::size_t k = 0; k < poles.size(); ++k) {
        for (const Complex pole : poles[k]) {
            const double reach = std::pow(2e-3 * (1 - std::abs(pole)), 2);
            const auto isNear = [&](const auto& other) {
                return std::min(std::norm(other[0] - pole), std::norm(other[1] - pole)) < reach;
            };
            if (std::ranges::any_of(std::span(poles).first(k), isNear))
                return pole;
        }
    }
    return std::nullopt;
}

/// Poles that are further apart give quieter sections and a larger error.
Conversion byLeastSquares(const RationalFilter& source, const Judge& judge, bool hasRepeats,
                          const JobControl& control)
{
    const std::vector hairs = hasRepeats ? std::vector{0.1, 0.03, 1e-2, 1e-3, 1e-4} : std::vector{1e-5};
    Conversion best;
    for (std::size_t i = 0; i < hairs.size() && best.worstDb > 0.001; ++i) {
        const Conversion tried = judge.judged(
            leastSquaresFormOf(source, distinctPoles(source.poles, hairs[i]), control.cancellation));
        best = tried.worstDb < best.worstDb ? tried : best;
    }
    // Where poles crowd, as in a steep low-pass, the closed form cancels more digits than the fractions do.
    if (!hasRepeats && best.meanDb > 1e-9) {
        const Conversion fractions = judge.judged(source.byFractions());
        best = fractions.meanDb < best.meanDb ? fractions : best;
    }
    return best;
}

ParallelFilter asLongFir(const RationalFilter& source, const Cancellation& cancellation)
{
    const std::size_t ringFrames =
        source.head.size() + ringingOf(source.poles, source.sampleRateHz).ringFrames();
    const std::size_t frames = std::min<std::size_t>(4 * ringFrames, 1 << 19);
    const auto bins =
        mapped(binFrequenciesHz(fastFftSize(2 * frames), source.sampleRateHz), [&](double frequencyHz) {
            cancellation.throwIfRequested();
            return source.responseAt(frequencyHz);
        });
    return {source.sampleRateHz, cutFrames(inverseFft(bins), 0, frames), {}};
}

} // namespace

LabResult runConversion(const LabInput& input, const LabSettings& settings, const JobControl& control)
{
    const double rateHz = settings.design.sampleRateHz.value_or(48'000);
    const RationalFilter source =
        parseRationalFilter(input, settings.conversion.form, rateHz, control.cancellation);
    control.onProgress(0.6);
    requireStable(source, input.name);
    const Judge judge(source);
    const bool isByFractions = settings.conversion.method == ConversionMethod::Fractions;
    const bool isExact = settings.conversion.form == CoefficientForm::Parallel || source.poles.empty();
    const std::optional<Complex> repeated = isExact ? std::nullopt : repeatedPole(source.poles);
    const std::string repeatedHz = formatFixed(frequencyHzOf(repeated.value_or(0), rateHz), 1);
    if (repeated && isByFractions)
        throw Error("%1 has a repeated pole at %2 Hz, which second-order fractions cannot hold. Convert it "
                    "by least squares.",
                    input.name, repeatedHz);
    Conversion conversion = isExact || isByFractions
                                ? judge.judged(source.byFractions())
                                : byLeastSquares(source, judge, repeated.has_value(), control);
    control.onProgress(0.9);
    std::vector<Message> warnings;
    if (repeated)
        warnings.emplace_back("%1 has a repeated pole at %2 Hz.", input.name, repeatedHz);
    if (conversion.worstDb > 0.01 && !isByFractions) {
        conversion = judge.judged(asLongFir(source, control.cancellation));
        warnings.emplace_back("Its poles lie too close for a parallel form, so it is stored as %1 FIR taps.",
                              conversion.filter.fir.size());
    } else if (repeated) {
        warnings.emplace_back("Such poles were moved apart, which makes their sections loud.");
    }
    if (!(conversion.meanDb < 1))
        throw Error("%1 cannot be converted in this way: rounding swamps the result. Try least squares, or "
                    "give it as sections.",
                    input.name);

    const ParallelFilter& filter = conversion.filter;
    LabResult result{.channels = {labChannelOf(input.name, filter)}, .warnings = warnings};
    result.figures = ConversionFigures{
        conversion.meanDb, conversion.worstDb,
        filter.sections.empty() ? std::nullopt : std::optional(loudestSectionDb(filter.sections, filter)),
        filter.sections.size(), filter.fir.size()};
    result.plots = {{Message("Level").text(),
                     judge.gridHz,
                     {{Message("Original").text(), judge.wantedDb, true},
                      {Message("Parallel").text(), conversion.levelsDb}},
                     judge.band}};
    return result;
}

} // namespace polewright
