#include "core/filter/forms/rounding_noise.h"

#include "core/filter/forms/state_variable.h"
#include "core/signal/curve.h"
#include "core/signal/frequency/angles.h"

namespace polewright {
namespace {

/// IEC 61672-1, as a power.
double aWeighting(double frequencyHz)
{
    const double square = frequencyHz * frequencyHz;
    const auto pole = [square](double cornerHz) { return square + cornerHz * cornerHz; };
    return dbToPower(2) * std::pow(12'194.0 * 12'194 * square * square / pole(20.6) / pole(12'194), 2) /
           (pole(107.7) * pole(737.9));
}

/// Narrow bands from almost 0 Hz to Nyquist, over which powers are summed.
class NoiseBands {
public:
    explicit NoiseBands(const Arithmetic& arithmetic)
    {
        constexpr int pointsPerOctave = 120;
        const double nyquistHz = arithmetic.sampleRateHz / 2;
        const Band programme = Band{20, 20'000}.within({0, nyquistHz});
        const double power = dbToPower(referenceProgrammeDbfs + arithmetic.gainDb) / 2;
        for (const double hz : logGridHz({0.1, 0.997 * nyquistHz}, pointsPerOctave)) {
            frequenciesHz.push_back(hz);
            delays.push_back(unitDelayAt(hz, arithmetic.sampleRateHz));
            whiteShares.push_back(hz * std::numbers::ln2 / pointsPerOctave / nyquistHz);
            soundPowers.push_back(programme.contains(hz) ? power / pointsPerOctave / programme.octaves() : 0);
        }
        noisePowers.resize(frequenciesHz.size());
    }

    /// The mean square of the sound through a response, which is given for each band.
    [[nodiscard]] double meanSquareThrough(const auto& responseAt) const
    {
        double sum = 0;
        for (std::size_t i = 0; i < delays.size(); ++i)
            sum += soundPowers[i] > 0 ? soundPowers[i] * std::norm(responseAt(i)) : 0;
        return sum;
    }

    void addNoise(double variance, const auto& responseAt)
    {
        for (std::size_t i = 0; i < delays.size(); ++i)
            noisePowers[i] += variance * whiteShares[i] * std::norm(responseAt(i));
    }

    [[nodiscard]] RoundingNoise result() const
    {
        double plain = 0;
        double weighted = 0;
        for (std::size_t i = 0; i < delays.size(); ++i) {
            plain += noisePowers[i];
            weighted += noisePowers[i] * aWeighting(frequenciesHz[i]);
        }
        return {toDbfs(plain), toDbfs(weighted)};
    }

    std::vector<double> frequenciesHz;
    std::vector<Complex> delays;
    std::vector<double> whiteShares;
    std::vector<double> soundPowers;
    std::vector<double> noisePowers;
};

/// Of a rounding, over the mean square of what is rounded, with mantissas spread evenly on a logarithmic
/// scale.
double relativeVariance(NumberFormat format)
{
    return 0.18 * std::exp2(format == NumberFormat::Float32 ? -48 : -106);
}

/// Five products and four sums. A product with a power of two is exact, and so is a sum of two numbers that
/// nearly cancel, or of which one is 0.
double floatingVariance(const BiquadRow& row, const NoiseBands& bands)
{
    const std::array factors{row.b0, row.b1, row.b2, -row.a1, -row.a2};
    const auto termAt = [&](std::size_t k, std::size_t i) {
        const Complex delay = bands.delays[i];
        const Complex late = k % 2 == 0 && k > 0 ? delay * delay : delay;
        if (k < 3)
            return factors.at(k) * (k == 0 ? 1 : late);
        return factors.at(k) * late * (row.b0 + delay * (row.b1 + row.b2 * delay)) /
               (1.0 + delay * (row.a1 + row.a2 * delay));
    };
    std::vector<Complex> sum(bands.delays.size());
    double total = 0;
    double sumSquare = 0;
    for (std::size_t k = 0; k < factors.size(); ++k) {
        if (factors.at(k) == 0)
            continue;
        const double termSquare = bands.meanSquareThrough([&](std::size_t i) { return termAt(k, i); });
        const double larger = std::max(termSquare, sumSquare);
        const double smaller = std::min(termSquare, sumSquare);
        sumSquare = bands.meanSquareThrough([&](std::size_t i) { return sum[i] += termAt(k, i); });
        int exponent = 0;
        total += std::abs(std::frexp(factors.at(k), &exponent)) == 0.5 ? 0 : termSquare;
        total += smaller > 0 && (sumSquare > larger || sumSquare > 2 * smaller) ? sumSquare : 0;
    }
    return total;
}

} // namespace

RoundingNoise roundingNoiseOf(std::span<const BiquadRow> rows, const Arithmetic& arithmetic)
{
    const NumberFormat format = arithmetic.format;
    const bool isFloating = format == NumberFormat::Float32 || format == NumberFormat::Float64;
    const NumberGrid grid(format, rows);
    const double step = format == NumberFormat::Q31 ? std::exp2(-31) : grid.stepAt(1);
    NoiseBands bands(arithmetic);
    for (const BiquadRow& exact : rows) {
        const BiquadRow row = grid.nearest(exact);
        const double variance =
            isFloating ? relativeVariance(format) * floatingVariance(row, bands) : step * step / 12;
        for (std::size_t i = 0; i < bands.delays.size(); ++i) {
            const double power = row.powerAt(bands.delays[i]);
            bands.soundPowers[i] *= power;
            bands.noisePowers[i] *= power;
        }
        const bool isFedBack = isFloating || !arithmetic.hasWideState;
        bands.addNoise(variance, [&](std::size_t i) {
            return isFedBack ? 1.0 / PolePair{row.a1, row.a2}.denominatorAt(bands.delays[i]) : 1.0;
        });
    }
    return bands.result();
}

RoundingNoise roundingNoiseOf(const ParallelFilter& filter, const Arithmetic& arithmetic)
{
    const double relative = relativeVariance(arithmetic.format);
    NoiseBands bands(arithmetic);
    // Each term is rounded, and so is the sum that it joins, which is about as large as the sound.
    const double tapsPower = meanSquare(filter.fir) * static_cast<double>(filter.fir.size());
    const double soundSquare = bands.meanSquareThrough([](std::size_t /*band*/) { return 1.0; });
    double summed = soundSquare * tapsPower * static_cast<double>(filter.fir.size() + filter.sections.size());
    for (const Section& section : filter.sections) {
        const StateVariableSection own = StateVariableSection::of(section);
        const auto s =
            mapped(bands.delays, [&](Complex delay) { return (1.0 - delay) / (1.0 + delay) / own.tangent; });
        const auto lowAt = [&](std::size_t i) { return 1.0 / (1.0 + s[i] * (own.damping + s[i])); };
        const double lowSquare = bands.meanSquareThrough(lowAt);
        const double bandSquare = bands.meanSquareThrough([&](std::size_t i) { return s[i] * lowAt(i); });
        // An integrator's output is rounded, and counts twice in its state. An error there acts like one of
        // z^-1 / (tangent (1 + z^-1)) at the integrator's input.
        const auto entryAt = [&](std::size_t i) {
            return lowAt(i) / (own.tangent * (1.0 + bands.delays[i]));
        };
        bands.addNoise(4 * relative * bandSquare, [&](std::size_t i) {
            return entryAt(i) *
                   (own.lowGain + own.bandGain * s[i] - own.highGain * (1.0 + own.damping * s[i]));
        });
        bands.addNoise(4 * relative * lowSquare, [&](std::size_t i) {
            return entryAt(i) * (own.lowGain * (s[i] + own.damping) - own.bandGain - own.highGain * s[i]);
        });
        summed +=
            4 * bands.meanSquareThrough([&](std::size_t i) { return section.responseAt(bands.delays[i]); });
    }
    bands.addNoise(relative * summed, [](std::size_t /*band*/) { return 1.0; });
    return bands.result();
}

} // namespace polewright
