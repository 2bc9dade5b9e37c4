#include "core/io/sound/apply.h"

#include "core/base/text.h"
#include "core/design/refit/rate_refit.h"
#include "core/filter/matrix.h"
#include "core/io/sound/passage.h"

namespace polewright {
namespace {

void requireFittingChannels(std::span<const FilterChannel> filters, std::size_t channels,
                            const std::filesystem::path& input)
{
    if (isMatrix(filters) && !canFeed(channels, filters))
        throw Error("The matrix has %1 inputs, but %2 has %3 channels. Give a sound with as many.",
                    inputCount(filters), input, channels);
    if (!isMatrix(filters) && filters.size() > 1 && filters.size() != channels)
        throw Error(
            "The filter has %1 channels, but %2 has %3. Give a filter with as many, or choose one of its "
            "channels for all with --channel.",
            filters.size(), input, channels);
}

PassageEngines enginesFor(std::span<const FilterChannel> filters, std::size_t channels)
{
    if (isMatrix(filters))
        return {.matrix = MatrixEngine(filters, channels)};
    PassageEngines engines;
    engines.byChannel.reserve(channels);
    for (std::size_t i = 0; i < channels; ++i)
        engines.byChannel.push_back(filters[i % filters.size()].engine());
    return engines;
}

void addWarnings(ApplyResult& result, const SoundWriter& writer, double gainDb)
{
    if (writer.isLossy())
        result.warnings.emplace_back("Encoding as %1 loses a little. FLAC and WAV lose nothing.",
                                     result.sampleFormat);
    else if (!writer.keepsSampleFormat())
        result.warnings.emplace_back(
            "This kind of file does not hold the input's sample format, so it is %1.", result.sampleFormat);
    if (result.refitErrorDb > 0.1)
        result.warnings.emplace_back(
            "The refit to %1 Hz is up to %2 dB off. A design with --rate %1 is closer.", result.sampleRateHz,
            formatFixed(result.refitErrorDb.value_or(0), 2));
    if (result.clippedSamples > 0)
        result.warnings.emplace_back(
            writer.isFloatingPoint()
                ? "%1 samples lie beyond full scale, and will clip when played. Run it again with --gain %2."
                : "%1 samples were clipped. Run it again with --gain %2.",
            result.clippedSamples, formatFixed(std::floor(10 * (gainDb - result.peakDbfs)) / 10, 1));
}

} // namespace

ApplyResult applyToFile(const std::vector<FilterChannel>& filters, const std::filesystem::path& input,
                        const std::filesystem::path& output, const ApplySettings& settings,
                        const Cancellation& cancellation, const std::function<void(double)>& onProgress)
{
    auto reader = std::make_unique<SoundReader>(input);
    ApplyResult result{.channels = isMatrix(filters) ? outputCount(filters) : reader->channels(),
                       .sampleRateHz = reader->sampleRateHz()};
    requireFittingChannels(filters, reader->channels(), input);
    std::vector<FilterChannel> fitted = channelsAtRate(filters, result.sampleRateHz, cancellation);
    for (FilterChannel& channel : fitted)
        channel.preampDb += settings.gainDb;
    result.preampDb = fitted.front().preampDb;
    std::size_t tailFrames = 0;
    for (std::size_t i = 0; i < fitted.size(); ++i) {
        if (filters[i].filter.sampleRateHz != result.sampleRateHz)
            result.refitErrorDb = std::max(result.refitErrorDb.value_or(0),
                                           differenceBetween(filters[i].filter, fitted[i].filter).db);
        if (settings.keepsTail)
            tailFrames = std::max(tailFrames, fitted[i].delayFrames() + fitted[i].filter.ringFrames());
    }
    PassageEngines engines = enginesFor(fitted, reader->channels());
    SoundWriter writer(output, *reader, tailFrames, result.channels);
    result.sampleFormat = writer.sampleFormatName();
    result.isDithered = settings.dithers && writer.integerBits() > 0;
    const auto onWritten = [&](std::size_t frames) {
        if (const auto length = reader->frames(); length && onProgress)
            onProgress(static_cast<double>(frames) / static_cast<double>(*length + tailFrames + 1));
    };
    runPassage(*reader, writer, std::move(engines), tailFrames, result, cancellation, onWritten);
    reader.reset(); // The output may replace the input, which Windows refuses while that is open.
    cancellation.throwIfRequested();
    writer.commit();
    addWarnings(result, writer, settings.gainDb);
    return result;
}

} // namespace polewright
