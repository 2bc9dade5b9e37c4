#include "core/workbench/operands.h"

#include "core/base/limits.h"
#include "core/base/message.h"
#include "core/design/system/seat_sounds.h"
#include "core/signal/analysis.h"
#include "core/signal/curve.h"
#include "core/signal/frequency/minimum_phase.h"
#include "core/signal/numerics/fft.h"
#include "core/signal/time/arrival.h"
#include "core/signal/time/circular_response.h"
#include "core/signal/time/resampler.h"

#include <utility>

namespace polewright {
namespace {

constexpr int gridPointsPerOctave = 600;

std::vector<double> commonGridHz(std::span<const Measurement* const> sources, Band range)
{
    std::vector<double> gridHz;
    for (const Measurement* source : sources) {
        const auto* spectrum = std::get_if<Spectrum>(&source->data);
        std::vector<double> ownHz =
            spectrum != nullptr ? spectrum->frequenciesHz
                                : logGridHz(commonRange({source, 1}).within({5, 1e6}), gridPointsPerOctave);
        std::erase_if(ownHz, [&](double hz) { return !range.contains(hz); });
        gridHz.insert(gridHz.end(), ownHz.begin(), ownHz.end());
    }
    std::ranges::sort(gridHz);
    // Grids that differ in their last digits are one.
    gridHz.erase(std::unique(gridHz.begin(), gridHz.end(),
                             [](double one, double next) { return next < one * 1.00002; }),
                 gridHz.end());
    return gridHz.size() < 2 ? std::vector{range.lowHz, range.highHz} : gridHz;
}

} // namespace

Operands::Operands(std::span<const Measurement* const> sources, const ArithmeticSettings& settings,
                   Band range, bool hasPhase)
    : m_sources(sources), m_settings(settings), m_hasPhase(hasPhase)
{
    if (!hasPhase || !std::ranges::all_of(sources, &Measurement::impulseResponse)) {
        m_frequenciesHz = commonGridHz(sources, range);
        return;
    }
    for (const Measurement* source : sources)
        m_sampleRateHz = std::max(m_sampleRateHz, source->impulseResponse()->sampleRateHz);
    settleSpan();
    // The cepstrum of a minimum phase, and a quotient, last far longer than their sources.
    const std::size_t frames = toFrames(m_toSeconds - m_fromSeconds, m_sampleRateHz);
    if (frames > limits::frames / 8)
        throw Error("%1 is too long for arithmetic. Gate it first.", sources.front()->name);
    m_frequenciesHz =
        binFrequenciesHz(fastFftSize(std::max<std::size_t>(4 * frames, 1U << 17)), m_sampleRateHz);
}

void Operands::settleSpan()
{
    const auto ends = [this](std::size_t k) {
        const Measurement& source = *m_sources[k];
        const ImpulseResponse& response = *source.impulseResponse();
        const double seconds = source.gate && source.gate->lengthMs
                                   ? onsetSecondsOf(response) + *source.gate->lengthMs / 1000 + 0.1
                                   : response.durationSeconds();
        return std::pair(shiftSecondsOf(k),
                         shiftSecondsOf(k) + std::min(seconds, response.durationSeconds()));
    };
    const Operation operation = m_settings.operation;
    auto [fromSeconds, toSeconds] = ends(0);
    for (std::size_t k = 1; k < size(); ++k) {
        const auto [first, last] = ends(k);
        if (operation == Operation::Product) {
            fromSeconds += first;
            toSeconds += last;
        } else if (operation == Operation::Quotient) {
            const double onsetSeconds = first + onsetSecondsOf(*m_sources[k]->impulseResponse());
            fromSeconds -= onsetSeconds;
            toSeconds += last - first - onsetSeconds;
        } else {
            fromSeconds = std::min(fromSeconds, first);
            toSeconds = std::max(toSeconds, last);
        }
    }
    // These ring to both sides, and so does a delay by a fraction of a sample.
    double ringSeconds = m_settings.delayMs != 0 || m_settings.timing == SourceTiming::Arrivals ? 0.02 : 0;
    if (operation == Operation::Quotient || operation >= Operation::ExcessPhase)
        ringSeconds = 0.5;
    if (operation == Operation::MinimumPhase)
        toSeconds -= std::exchange(fromSeconds, 0);
    m_fromSeconds =
        std::floor(std::min(fromSeconds - ringSeconds, 0.0) * m_sampleRateHz + 1e-6) / m_sampleRateHz;
    m_toSeconds = std::max(toSeconds + ringSeconds, 1 / m_sampleRateHz);
}

double Operands::shiftSecondsOf(std::size_t source) const
{
    const Measurement& own = *m_sources[source];
    const bool aligns = m_settings.timing == SourceTiming::Arrivals && own.hasPhase();
    return (source + 1 == size() ? m_settings.delayMs / 1000 : 0) - (aligns ? arrivalSeconds(own) : 0) -
           (m_sampleRateHz > 0 ? own.take.timeZeroSeconds : 0);
}

std::vector<Complex> Operands::unshiftedValuesOf(const Measurement& source) const
{
    const ImpulseResponse* own = source.impulseResponse();
    if (m_sampleRateHz > 0) {
        // At a higher rate, more samples add up to the same level.
        const double gain =
            dbToGain(source.take.splOffsetDb.value_or(0)) * own->sampleRateHz / m_sampleRateHz;
        std::vector<double> samples = resampled(gatedResponse(source), m_sampleRateHz).samples;
        samples.resize(std::min(samples.size(), fftSize()));
        return forwardFft(mapped(samples, [gain](double sample) { return gain * sample; }), fftSize());
    }
    if (m_hasPhase && source.hasPhase())
        return timedResponse(source, m_frequenciesHz, {100'000, 100'000});
    const Spectrum whole = windowedSpectrum({&source, 1}, {});
    if (own != nullptr)
        return smooth(whole, Stepwise::constant(gridPointsPerOctave), m_frequenciesHz).values;
    return mapped(interpolateLog(whole.frequenciesHz, whole.levelsDb(), m_frequenciesHz),
                  [](double levelDb) { return Complex(dbToGain(levelDb)); });
}

std::vector<Complex> Operands::valuesOf(std::size_t source) const
{
    const double gain =
        source + 1 == size() ? (m_settings.inverts ? -1 : 1) * dbToGain(m_settings.gainDb) : 1;
    return mapped(
        delayed({m_frequenciesHz, unshiftedValuesOf(*m_sources[source])}, shiftSecondsOf(source)).values,
        [gain](Complex value) { return gain * value; });
}

std::vector<Complex> Operands::withMinimumPhase(std::vector<Complex> values) const
{
    const Spectrum spectrum{m_frequenciesHz, std::move(values)};
    if (m_sampleRateHz == 0)
        return polewright::withMinimumPhase(spectrum).values;
    return forwardFft(minimumPhaseImpulse(spectrum.levelsDb(), m_sampleRateHz).samples, fftSize());
}

void Operands::store(std::vector<Complex> values, Measurement& result) const
{
    const double gain = dbToGain(-result.take.splOffsetDb.value_or(0));
    double peak = 0;
    for (Complex& value : values) {
        value = gain * (m_hasPhase ? value : std::abs(value));
        peak = std::max(peak, std::abs(value));
    }
    if (std::isnan(peak) || peak <= 1e-15 || peak >= 1e15)
        throw Error("%1 leaves no level that can be shown: its sources cancel, or lie too far apart.",
                    result.name);
    if (m_sampleRateHz == 0) {
        result.data = Spectrum{m_frequenciesHz, std::move(values), m_hasPhase};
        return;
    }
    result.data = ImpulseResponse{CircularResponse{inverseFft(values), m_sampleRateHz}.cut(
                                      std::llround(m_fromSeconds * m_sampleRateHz),
                                      toFrames(m_toSeconds - m_fromSeconds, m_sampleRateHz)),
                                  m_sampleRateHz};
    result.take.timeZeroSeconds = std::abs(m_fromSeconds);
}

} // namespace polewright
