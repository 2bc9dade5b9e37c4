// An FFmpeg filter script, in double precision. The syntax has no comments.
#include "core/base/text.h"
#include "core/io/export/writers/syntax.h"
#include "core/io/sound/sound_layout.h"
#include "core/signal/curve.h"

namespace polewright {
namespace {

std::string ffmpegBiquad(const BiquadRow& row)
{
    return "biquad=" + namedCoefficients(row, {"b0=", ":b1=", ":b2=", ":a0=1:a1=", ":a2="}) +
           ":precision=f64";
}

std::string ffmpegDelay(std::size_t frames)
{
    return "adelay=delays=" + std::to_string(frames) + "S:all=1";
}

std::string ffmpegCascade(const RealizedChannel& channel)
{
    std::string text = "volume=volume=" + exactText(dbToGain(channel.gainDb())) + ":precision=double";
    for (const BiquadRow& row : channel.rows)
        text += ",\n" + ffmpegBiquad(row);
    return text;
}

/// The taps are a filter without poles. `afir` would need a file, and rescales differently in each version.
std::string ffmpegParallel(const RealizedChannel& channel)
{
    const ParallelFilter filter = channel.filterWithGain();
    const std::size_t count = filter.sections.size();
    const auto labelAt = [&](char side, std::size_t k) {
        return Message("[%1%2_%3]", std::string(1, side), channel.number, k).text();
    };
    std::string text = "asplit=" + std::to_string(count + 1);
    std::string branches =
        labelAt('s', 0) + "aiir=zeros='" + (filter.fir.empty() ? "0" : exactList(filter.fir, " ")) +
        "':poles='1 0':gains=1:format=tf:process=d:precision=dbl:normalize=0" + labelAt('m', 0) + ";\n";
    std::string sum;
    for (std::size_t k = 0; k <= count; ++k) {
        text += labelAt('s', k);
        sum += labelAt('m', k);
        if (k > 0) {
            const auto& [b0, b1, poles] = filter.sections[k - 1];
            branches += labelAt('s', k) + ffmpegDelay(filter.fir.size()) + ',' +
                        ffmpegBiquad({b0, b1, 0, poles.a1, poles.a2}) + labelAt('m', k) + ";\n";
        }
    }
    return text + ";\n" + branches + sum + "amix=inputs=" + std::to_string(count + 1) +
           ":duration=first:normalize=0";
}

std::string ffmpegChannel(const RealizedChannel& channel, ExportForm form)
{
    std::string text = channel.delayFrames() > 0 ? ffmpegDelay(channel.delayFrames()) + ",\n" : "";
    for (const BiquadRow& row : channel.crossoverRows)
        text += ffmpegBiquad(row) + ",\n";
    return text + (form == ExportForm::Cascade ? ffmpegCascade(channel) : ffmpegParallel(channel));
}

/// Without a known layout, a biquad passes its input unchanged. Naming only some would remix the others.
constexpr const char* ffmpegKnownLayouts =
    ":channel_layouts=mono|stereo|2.1|3.0|3.0(back)|4.0|quad|quad(side)|3.1|5.0|5.0(side)|4.1|5.1|"
    "5.1(side)|6.0|6.0(front)|hexagonal|6.1|6.1(back)|6.1(front)|7.0|7.0(front)|7.1|7.1(wide)|"
    "7.1(wide-side)|octagonal|hexadecagonal|22.2,\n";

/// Filters some channels of any number: each chain gets the music with the others silenced.
std::string ffmpegSome(const ExportJob& job)
{
    std::string split = "asplit=" + std::to_string(job.channels.size() + 1) + "[rest]";
    std::string chains;
    std::string others = "val(ch)";
    std::string sum;
    for (const RealizedChannel& channel : job.channels) {
        split += Message("[in%1]", channel.number).text();
        chains += Message("[in%1]aeval='val(ch)*eq(ch,%2)':c=same,\n%3[out%1];\n", channel.number,
                          channel.number - 1, ffmpegChannel(channel, job.target.form))
                      .text();
        others += Message("*not(eq(ch,%1))", channel.number - 1).text();
        sum += Message("[out%1]", channel.number).text();
    }
    return split + ";\n" + chains + "[rest]aeval='" + others + "':c=same[others];\n[others]" + sum +
           "amix=inputs=" + std::to_string(job.channels.size() + 1) + ":duration=first:normalize=0";
}

std::string ffmpegNumbered(std::size_t place)
{
    return 'c' + std::to_string(place);
}

/// FFmpeg has no usual layout beyond this, and fails on a count without names.
constexpr std::size_t mostUnnamedChannels = 8;

/// Names only if those are in FFmpeg's order.
std::string ffmpegLayout(const ChannelLayout& layout)
{
    const auto names = mapped(layout, [](const auto& position) { return position ? nameOf(*position) : ""; });
    return channelMaskOf(layout) != 0 ? join(names, "+") : std::to_string(layout.size()) + 'C';
}

std::string ffmpegMerge(const ExportJob& job)
{
    return "amerge=inputs=" + std::to_string(job.channels.size());
}

/// Each channel alone, from the sum of its routes, and then all of them for the next filter.
std::string ffmpegApart(const ExportJob& job)
{
    const std::string count = std::to_string(job.channels.size());
    std::string split = ",asplit=" + count;
    std::string chains;
    std::string merge;
    for (const RealizedChannel& channel : job.channels) {
        split += Message("[in%1]", channel.number).text();
        chains += Message("[in%1]pan=mono|c0=%2,\n%3[out%1];\n", channel.number,
                          job.hasMixers() ? sumOfRoutes(channel, ffmpegNumbered, "+", "*")
                                          : ffmpegNumbered(channel.number - 1),
                          ffmpegChannel(channel, job.target.form))
                      .text();
        merge += Message("[out%1]", channel.number).text();
    }
    return split + ";\n" + chains + merge;
}

/// Picks the inputs by name. With "<", pan takes the mean of those channels that the music has.
std::string ffmpegInputs(const ChannelLayout& inputs)
{
    using enum SpeakerPosition;
    if (inputs.size() == 1)
        return ":channel_layouts=mono|stereo,pan=mono|c0<c0+c1";
    if (inputs == ChannelLayout(2) || inputs == ChannelLayout{FL, FR})
        return ":channel_layouts=mono|stereo,pan=stereo|c0<FL+FC|c1<FR+FC";
    std::string text = ",pan=" + (inputs.size() > mostUnnamedChannels ? ffmpegLayout(inputs)
                                                                      : std::to_string(inputs.size()) + 'C');
    for (std::size_t i = 0; i < inputs.size(); ++i) {
        const std::optional<SpeakerPosition>& input = inputs[i];
        if (!input)
            return {};
        text += '|' + ffmpegNumbered(i) + '<' + nameOf(*input);
        for (const SpeakerPosition other : {BL, BR, SL, SR}) {
            if (other != *input && placeIn({other}, *input, inputs))
                text += '+' + nameOf(other);
        }
    }
    return text;
}

/// Adds the paths up into the outputs.
std::string ffmpegOutputs(const ExportJob& job)
{
    ChannelLayout layout(job.outputCount());
    for (const RealizedChannel& channel : job.channels)
        layout[channel.output - 1] = channel.position;
    // A pan that only copies would mix the top channels down into the others.
    if (layout.size() > mostUnnamedChannels && layout.size() == job.channels.size() &&
        channelMaskOf(layout) != 0) {
        const auto places = mapped(job.channels, [](const RealizedChannel& path) {
            return Message("%1.0-%2", path.number - 1, nameOf(path.position.value_or(SpeakerPosition::FL)))
                .text();
        });
        return Message("join=inputs=%1:channel_layout=%2:map=%3", layout.size(), ffmpegLayout(layout),
                       join(places, "|"))
            .text();
    }
    std::string text = ffmpegMerge(job) + ",pan=" + ffmpegLayout(layout);
    const auto terms =
        termsByOutput(job, [](const RealizedChannel& path) { return ffmpegNumbered(path.number - 1); });
    for (std::size_t i = 0; i < terms.size(); ++i)
        text += '|' + ffmpegNumbered(i) + '=' + (terms[i].empty() ? "0*c0" : join(terms[i], "+"));
    return text;
}

} // namespace

std::string renderFfmpeg(const ExportJob& job)
{
    constexpr std::size_t mostChannels = 64;
    const std::string text =
        "aformat=sample_fmts=dblp:sample_rates=" + formatNumber(job.target.sampleRateHz, 9);
    const std::size_t count = job.channels.size();
    if (job.target.others == OtherChannels::Alike)
        return text + ffmpegKnownLayouts + ffmpegChannel(job.channels.front(), job.target.form) + '\n';
    if (std::max({count, job.outputCount(), job.target.inputs.size()}) > mostChannels)
        throw Error("FFmpeg mixes %1 channels at most. Choose another format.", mostChannels);
    if (job.hasMixers())
        return text + ffmpegInputs(job.target.inputs) + ffmpegApart(job) + ffmpegOutputs(job) + '\n';
    if (count == 1 || job.outputCount() > count)
        return text + ffmpegKnownLayouts + ffmpegSome(job) + '\n';
    return text + (count == 2 ? ":channel_layouts=stereo" : "") + ffmpegApart(job) + ffmpegMerge(job) + '\n';
}

} // namespace polewright
