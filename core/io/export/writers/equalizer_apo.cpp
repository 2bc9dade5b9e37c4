// Equalizer APO never adapts coefficients to the rate, so they stand under a condition. It needs exactly one
// space between numbers.
#include "core/io/export/writers/equalizer_apo.h"

#include "core/base/text.h"
#include "core/io/export/writers/syntax.h"
#include "core/signal/curve.h"

#include <utility>

namespace polewright {
namespace {

/// A path runs in a channel of its own, which Copy makes.
std::string apoChannel(const ExportJob& job, const RealizedChannel& channel)
{
    if (job.hasMixers())
        return "PATH" + std::to_string(channel.number);
    return job.target.others == OtherChannels::Alike ? "all" : std::to_string(channel.number);
}

/// Up to the last that is read or written.
std::size_t apoChannelCount(const ExportJob& job)
{
    std::size_t count = job.outputCount();
    for (const RealizedChannel& channel : job.channels)
        count = std::max(count, std::ranges::max(channel.routes, {}, &InputRoute::input).input + 1);
    return count;
}

std::string apoSplit(const ExportJob& job)
{
    std::string text = "Copy:";
    for (const RealizedChannel& path : job.channels)
        text += ' ' + apoChannel(job, path) + '=' +
                sumOfRoutes(path, [](std::size_t input) { return std::to_string(input + 1); }, "+", "*");
    return text + '\n';
}

std::string apoJoin(const ExportJob& job)
{
    std::string text = "Copy:";
    int output = 0;
    auto sums = termsByOutput(job, [&](const RealizedChannel& path) { return apoChannel(job, path); });
    sums.resize(apoChannelCount(job));
    for (const std::vector<std::string>& terms : sums)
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
        for (const BiquadRow& row : channel.allRows())
            text += "Filter: ON IIR Order 2 Coefficients" +
                    namedCoefficients(row, {" ", " ", " ", " 1.0 ", " "}) + '\n';
        if (channel.delayFrames() > 0)
            text += "Delay: " + std::to_string(channel.delayFrames()) + " samples\n";
    }
    return text;
}

/// Equalizer APO works these out anew for the device's rate.
std::string apoParametric(const ExportJob& job)
{
    std::string text;
    for (const RealizedChannel& channel : job.channels) {
        text += channelComment(channel, "#") + "Channel: " + apoChannel(job, channel) + '\n';
        text += "Preamp: " + formatFixed(channel.gainDb(), 6) + " dB\n" + parametricLines(channel.parametric);
        if (channel.delayMs > 0)
            text += "Delay: " + formatFixed(channel.delayMs, 4) + " ms\n";
    }
    return text + "Channel: all\n";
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

std::string apoInclusion(const std::string& fileName, bool leavesStage)
{
    return join({"", std::string(apoFirstLine),
                 leavesStage ? "Device: all\r\nStage: post-mix" : "Device: all", "If: stage != \"capture\"",
                 "Channel: all", "Include: " + fileName, "EndIf:", std::string(apoLastLine), ""},
                "\r\n");
}

std::string renderEqualizerApo(const ExportJob& job)
{
    std::string text = headingComment(job, "#");
    if (job.target.form == ExportForm::Parametric)
        return text + apoParametric(job);
    const char* condition = "If";
    // Where the filters cannot run, the music would reach the outputs as it is.
    const bool isProtected = std::ranges::any_of(job.channels, &FilterChannel::isProtected);
    const std::string mute = isProtected ? "Channel: all\nPreamp: -1000 dB\n" : "";
    // A copy from a channel that the device lacks would be a constant at full scale.
    if (job.hasMixers())
        text += std::exchange(condition, "ElseIf") +
                (": outputChannelCount < " + std::to_string(apoChannelCount(job))) + '\n' + mute;
    for (const auto& [target, channels] : job.everyRate) {
        text +=
            Message("%1: sampleRate == %2\n", std::exchange(condition, "ElseIf"), target.sampleRateHz).text();
        text += job.hasMixers() ? apoSplit(job) : "";
        text += target.form == ExportForm::Fir
                    ? apoConvolution(job, channels, job.firPath(target.sampleRateHz))
                    : apoCascades(job, channels);
        text += job.hasMixers() ? apoJoin(job) : "";
    }
    return text + (isProtected ? "Else:\n" : "") + mute + "EndIf:\nChannel: all\n";
}

} // namespace polewright
