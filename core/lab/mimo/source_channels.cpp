#include "core/lab/mimo/source_channels.h"

#include "core/base/option_text.h"

#include <algorithm>

namespace polewright {
namespace {

/// 0 if none of the source's takes tells.
int recordedChannelOf(const PathMatrix& matrix, std::size_t source)
{
    int channel = 0;
    for (const auto& row : matrix.paths) {
        const int own = row[source]->take.outputChannel;
        if (own > 0 && channel > 0 && own != channel)
            throw Error(
                "Source %1 was measured on output %2 and on output %3. Check its measurements, or give "
                "the output channels.",
                source + 1, channel, own);
        channel = std::max(channel, own);
    }
    return channel;
}

} // namespace

SourceChannels sourceChannelsOf(const PathMatrix& matrix, const MimoSettings& settings)
{
    const std::vector<int>& given = settings.outputChannels;
    if (!given.empty() && given.size() != matrix.sources())
        throw UsageError("There are %1 sources, but the output channels are %2. Give one for each.",
                         matrix.sources(), formatChannels(given));
    SourceChannels found;
    std::vector<int> guessed;
    for (std::size_t source = 0; source < matrix.sources(); ++source) {
        int channel = given.empty() ? recordedChannelOf(matrix, source) : given[source];
        if (channel == 0)
            channel = guessed.emplace_back(static_cast<int>(source) + 1);
        if (const auto other = std::ranges::find(found.outputs, channel); other != found.outputs.end())
            throw Error(
                "Sources %1 and %2 would both play on output %3. Give the output channels, one for each.",
                other - found.outputs.begin() + 1, source + 1, channel);
        found.outputs.push_back(channel);
    }
    if (!guessed.empty() && settings.job == MimoJob::Subwoofers)
        found.warnings.emplace_back(
            "The measurements do not tell where the subwoofers play, so the filters go to "
            "outputs %1, which may be the mains'. If so, give the output channels.",
            formatChannels(guessed));
    else if (!guessed.empty())
        found.warnings.emplace_back(
            "The measurements do not tell where the sources play, so the filters go to "
            "outputs %1. If they play elsewhere, give the output channels.",
            formatChannels(guessed));
    return found;
}

} // namespace polewright
