// Equalizer APO never adapts coefficients to the rate, so they stand under a condition. It needs exactly one
// space between numbers.
#include "core/io/export/syntax.h"

#include <utility>

namespace polewright {
namespace {

std::string apoCascades(std::span<const RealizedChannel> channels)
{
    std::string text;
    for (const RealizedChannel& channel : channels) {
        text += channelComment(channel, "#");
        text += "Channel: " + (channels.size() == 1 ? "all" : std::to_string(channel.number)) + '\n';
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
std::string apoConvolution(std::span<const RealizedChannel> channels, const std::filesystem::path& firPath)
{
    std::string text;
    std::string chosen;
    for (const RealizedChannel& channel : channels) {
        text += channelComment(channel, "#");
        chosen += ' ' + std::to_string(channel.number);
    }
    return text + "Channel:" + (channels.size() == 1 ? " all" : chosen) +
           "\nConvolution: " + toUtf8(firPath.filename()) + '\n';
}

} // namespace

std::string renderEqualizerApo(const ExportJob& job)
{
    std::string text = headingComment(job, "#");
    const char* condition = "If";
    for (const auto& [target, channels] : job.everyRate) {
        text +=
            Message("%1: sampleRate == %2\n", std::exchange(condition, "ElseIf"), target.sampleRateHz).text();
        text += target.form == ExportForm::Fir ? apoConvolution(channels, job.firPath(target.sampleRateHz))
                                               : apoCascades(channels);
    }
    return text + "EndIf:\nChannel: all\n";
}

} // namespace polewright
