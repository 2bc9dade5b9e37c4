#include "core/signal/frequency/unusable_bands.h"

#include "core/base/text.h"
#include "core/signal/curve.h"
#include "core/signal/frequency/smoothing.h"

namespace polewright {

std::vector<UnusableBand> unusableBandsAt(std::span<const double> frequenciesHz,
                                          const std::function<std::optional<BandFault>(std::size_t)>& faultAt,
                                          double marginOctaves)
{
    std::vector<UnusableBand> bands;
    const double margin = std::exp2(marginOctaves);
    for (std::size_t i = 0; i < frequenciesHz.size(); ++i) {
        const std::optional<BandFault> fault = faultAt(i);
        if (!fault)
            continue;
        const Band own{asPrinted(frequenciesHz[i] / margin, 3), asPrinted(frequenciesHz[i] * margin, 3)};
        if (bands.empty() || bands.back().band.octavesOutside(own.lowHz) > 1.0 / 6)
            bands.push_back({own, *fault});
        bands.back().band.highHz = own.highHz;
        bands.back().fault = std::max(bands.back().fault, *fault);
    }
    return bands;
}

Band withoutUnusableEnds(Band range, std::span<const UnusableBand> bands)
{
    constexpr double reach = 1.26; // A third of an octave beyond such a band is of no use.
    Band left = range;
    for (const UnusableBand& own : bands) {
        if (own.band.lowHz < left.lowHz * reach)
            left.lowHz = std::max(left.lowHz, own.band.highHz);
    }
    for (std::size_t i = bands.size(); i-- > 0;) {
        if (bands[i].band.highHz > left.highHz / reach)
            left.highHz = std::min(left.highHz, bands[i].band.lowHz);
    }
    return left.octaves() > 0.5 ? left : range;
}

Spectrum bridged(Spectrum spectrum, std::span<const UnusableBand> bands)
{
    const std::vector<double>& hz = spectrum.frequenciesHz;
    for (const auto& [band, fault] : bands) {
        const auto first = std::ranges::lower_bound(hz, band.lowHz) - hz.begin();
        const auto last = std::ranges::upper_bound(hz, band.highHz) - hz.begin();
        if (first == 0 || last == std::ssize(hz))
            continue;
        constexpr double beside = 1.04; // The windows reach up to the band, and not into it.
        const std::vector<double> edgesDb =
            smooth(spectrum, Stepwise::constant(18), std::array{band.lowHz / beside, band.highHz * beside})
                .levelsDb();
        const Complex from = spectrum.values[first - 1];
        const double turnRad = std::arg(spectrum.values[last] * std::conj(from));
        for (auto i = first; i < last; ++i) {
            const double share = std::log2(hz[i] / band.lowHz) / band.octaves();
            spectrum.values[i] = std::polar(dbToGain(std::lerp(edgesDb[0], edgesDb[1], share)),
                                            std::arg(from) + share * turnRad);
        }
    }
    return spectrum;
}

std::string bandsText(std::span<const Band> bands)
{
    return join(mapped(bands,
                       [](Band band) {
                           return Message("%1 to %2 Hz", roundedToDigits(std::max(band.lowHz, 1.0), 2),
                                          roundedToDigits(band.highHz, 2))
                               .text();
                       }),
                ", ");
}

std::vector<Message> describe(std::span<const UnusableBand> bands)
{
    constexpr std::array patterns{
        translatable("Noise buries %1, which is not equalized."),
        translatable("A sudden noise spoils %1, which is not equalized."),
        translatable("A codec or a lower sample rate has cut off %1, which is not equalized."),
        translatable("The coherence is too low at %1, which is not equalized.")};
    std::vector<Message> sentences;
    for (std::size_t kind = 0; kind < patterns.size(); ++kind) {
        std::vector<Band> own;
        for (const auto& [band, fault] : bands) {
            if (static_cast<std::size_t>(fault) == kind)
                own.push_back(band);
        }
        if (!own.empty())
            sentences.emplace_back(patterns.at(kind), bandsText(own));
    }
    return sentences;
}

} // namespace polewright
