#include "core/io/sound/apply.h"

#include "core/base/text.h"
#include "core/design/refit/rate_refit.h"
#include "core/filter/sound_fit.h"
#include "core/io/sound/passage.h"
#include "core/signal/curve.h"

namespace polewright {
namespace {

std::size_t tailFramesOf(const FilterChannel& channel)
{
    // Poles that coincide, as in a Linkwitz-Riley filter, ring for longer than one alone.
    return channel.delayFrames() + channel.filter.ringFrames() + 3 * channel.exactRowsRingFrames() / 2;
}

/// @param isForDevice The channels are numbered outputs, which need no names, but should get no wrong ones.
std::optional<Message> doubtAboutLayout(const ChannelLayout& meant, ChannelLayout told, bool isForDevice)
{
    const ChannelLayout unnamed(meant.size());
    if (told == unnamed && !isForDevice)
        told = usualLayout(meant.size(), ChannelOrder::Wave);
    if (told == meant || (isForDevice ? told == unnamed || meant.size() <= 2 : meant == unnamed))
        return {};
    const auto namesIn = [](const ChannelLayout& layout) {
        return join(mapped(layout, [](auto position) { return position ? nameOf(*position) : "-"; }), " ");
    };
    return Message("This kind of file cannot say that the channels are %1, so players will take them for %2. "
                   "A WAV file keeps them as they are.",
                   namesIn(meant), namesIn(told));
}

/// With a further input for each power of each of its inputs, in the order in which runPassage gives them.
SystemFilter withBranches(SystemFilter filter, const HammersteinBranches& branches,
                          const FilterChannel& linear)
{
    const std::vector<FilterChannel> channels = filter.channels;
    const std::size_t inputs = filter.inputs.size();
    for (const ParallelFilter& branch : branches.filters) {
        for (FilterChannel channel : channels) {
            if (channel.filter != linear.filter) // A channel that is only passed on.
                continue;
            channel.filter = branch;
            channel.parametric.clear();
            for (InputRoute& route : channel.routes)
                route.input += filter.inputs.size();
            filter.channels.push_back(std::move(channel));
        }
        filter.inputs.resize(filter.inputs.size() + inputs);
    }
    return filter;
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

ApplyResult applyToFile(const SystemFilter& filters, const std::filesystem::path& input,
                        const std::filesystem::path& output, const ApplySettings& settings,
                        const Cancellation& cancellation, const std::function<void(double)>& onProgress)
{
    auto reader = std::make_unique<SoundReader>(input);
    FittedFilter placed = fitToSound(filters, reader->layout(), Message("%1", input));
    if (settings.branches)
        placed.filter = withBranches(placed.filter, *settings.branches, filters.front());
    ApplyResult result{.channels = placed.filter.outputCount(),
                       .sampleRateHz = reader->sampleRateHz(),
                       .warnings = placed.warnings};
    SystemFilter fitted = filterAtRate(placed.filter, result.sampleRateHz, cancellation);
    for (FilterChannel& channel : fitted)
        channel.preampDb += settings.gainDb;
    result.preampDb = fitted.front().preampDb;
    std::size_t tailFrames = 0;
    for (std::size_t i = 0; i < fitted.size(); ++i) {
        if (placed.filter[i].filter.sampleRateHz != result.sampleRateHz)
            result.refitErrorDb = std::max(result.refitErrorDb.value_or(0),
                                           differenceBetween(placed.filter[i].filter, fitted[i].filter).db);
        if (settings.keepsTail)
            tailFrames = std::max(tailFrames, tailFramesOf(fitted[i]));
    }
    SoundWriter writer(output, *reader, tailFrames, fitted.outputs());
    if (const auto doubt =
            doubtAboutLayout(fitted.outputs(), writer.layout(), filters.others == OtherChannels::Silent))
        result.warnings.push_back(*doubt);
    result.sampleFormat = writer.sampleFormatName();
    result.isDithered = settings.dithers && writer.integerBits() > 0;
    const auto onWritten = [&](std::size_t frames) {
        if (const auto length = reader->frames(); length && onProgress)
            onProgress(static_cast<double>(frames) / static_cast<double>(*length + tailFrames + 1));
    };
    runPassage(*reader, writer, fitted, settings.branches, tailFrames, result, cancellation, onWritten);
    reader.reset(); // The output may replace the input, which Windows refuses while that is open.
    cancellation.throwIfRequested();
    writer.commit();
    addWarnings(result, writer, settings.gainDb);
    return result;
}

} // namespace polewright
