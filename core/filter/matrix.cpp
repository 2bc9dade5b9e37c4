#include "core/filter/matrix.h"

#include <iterator>
#include <map>

namespace polewright {

std::size_t inputCount(std::span<const FilterChannel> paths)
{
    return std::ranges::max_element(paths, {}, &FilterChannel::input)->input;
}

std::size_t outputCount(std::span<const FilterChannel> channels)
{
    return isMatrix(channels) ? std::ranges::max_element(channels, {}, &FilterChannel::output)->output
                              : channels.size();
}

double matrixPeakDb(std::span<const FilterChannel> paths)
{
    std::map<int, std::vector<ParallelFilter>> byOutput;
    for (const FilterChannel& path : paths)
        byOutput[path.output].push_back(path.filterWithGain());
    double peak = 0;
    for (const auto& [output, filters] : byOutput) {
        std::vector<double> gridHz;
        for (const ParallelFilter& filter : filters) {
            std::ranges::copy(filter.revealingFrequenciesHz(), std::back_inserter(gridHz));
            peak = std::max(peak, dbToGain(filter.peakGainDb()));
        }
        std::ranges::sort(gridHz);
        gridHz.erase(std::unique(gridHz.begin(), gridHz.end()), gridHz.end());
        // A peak of the sum may lie between those of its parts.
        for (std::size_t i = 0; filters.size() > 1 && i < 3 * gridHz.size() - 2; ++i) {
            const double frequencyHz =
                std::lerp(gridHz[i / 3], gridHz[(i + 2) / 3], static_cast<double>(i % 3) / 3);
            double sum = 0;
            for (const ParallelFilter& filter : filters)
                sum += std::abs(filter.responseAt(frequencyHz));
            peak = std::max(peak, sum);
        }
    }
    return gainToDb(peak);
}

void giveCommonPreamp(std::span<FilterChannel> paths)
{
    for (FilterChannel& path : paths)
        path.preampDb = 0;
    paths.front().preampDb = preampDbForPeak(matrixPeakDb(paths));
    sharePreamp(paths);
}

void requireNoMatrix(std::span<const FilterChannel> channels, const std::string& name)
{
    if (isMatrix(channels))
        throw Error("%1 is a matrix, which mixes channels. It can be played, applied and exported by itself, "
                    "but not used here.",
                    name);
}

} // namespace polewright
