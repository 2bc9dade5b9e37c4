// Equalizer APO never adapts coefficients to the rate, so they stand under a condition. It needs exactly one
// space between numbers.
#include "core/base/text.h"
#include "core/io/export/routing.h"
#include "core/io/export/writers/syntax.h"

#include <utility>

namespace polewright {
namespace {

/// A path runs in a channel of its own, which Copy makes.
std::string apoChannel(const ExportJob& job, const RealizedChannel& channel)
{
    if (isRouted(job))
        return "PATH" + std::to_string(channel.number);
    return job.channels.size() == 1 ? "all" : std::to_string(channel.number);
}

std::string apoSplit(const ExportJob& job)
{
    std::string text = "Copy:";
    for (const RealizedChannel& path : job.channels)
        text += ' ' + apoChannel(job, path) + '=' + std::to_string(inputOf(path));
    return text + '\n';
}

std::string apoJoin(const ExportJob& job)
{
    std::string text = "Copy:";
    int output = 0;
    for (const auto& terms :
         termsByOutput(job, [&](const RealizedChannel& path) { return apoChannel(job, path); }))
        text += ' ' + std::to_string(++output) + '=' + (terms.empty() ? "0.0" : join(terms, "+"));
    return text + '\n';
}

std::string apoCascades(const ExportJob& job, std::span<const RealizedChannel> channels)
{
    std::string text;
    for (const RealizedChannel& channel : channels) {
        text += channelComment(channel, "#");
        text += "Channel: " + apoChannel(job, channel) + '\n';
        text += "Preamp: " + formatFixed(channel.gainDb(), 6) + " dB\n";
        for (const BiquadRow& row : channel.rows)
            text += "Filter: ON IIR Order 2 Coefficients" +
                    namedCoefficients(row, {" ", " ", " ", " 1.0 ", " "}) + '\n';
        if (channel.delayFrames() > 0)
            text += "Delay: " + std::to_string(channel.delayFrames()) + " samples\n";
    }
    return text;
}

/// The file's channels go to the chosen ones in turn.
std::string apoConvolution(const ExportJob& job, std::span<const RealizedChannel> channels,
                           const std::filesystem::path& firPath)
{
    std::string text;
    std::string chosen;
    for (const RealizedChannel& channel : channels) {
        text += channelComment(channel, "#");
        chosen += ' ' + apoChannel(job, channel);
    }
    return text + "Channel:" + chosen + "\nConvolution: " + toUtf8(firPath.filename()) + '\n';
}

} // namespace

std::string renderEqualizerApo(const ExportJob& job)
{
    std::string text = headingComment(job, "#");
    const char* condition = "If";
    for (const auto& [target, channels] : job.everyRate) {
        text +=
            Message("%1: sampleRate == %2\n", std::exchange(condition, "ElseIf"), target.sampleRateHz).text();
        text += isRouted(job) ? apoSplit(job) : "";
        text += target.form == ExportForm::Fir
                    ? apoConvolution(job, channels, job.firPath(target.sampleRateHz))
                    : apoCascades(job, channels);
        text += isRouted(job) ? apoJoin(job) : "";
    }
    return text + "EndIf:\nChannel: all\n";
}

} // namespace polewright
