// An FFmpeg filter script, in double precision. The syntax has no comments.
#include "core/base/text.h"
#include "core/io/export/routing.h"
#include "core/io/export/writers/syntax.h"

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
    return (channel.delayFrames() > 0 ? ffmpegDelay(channel.delayFrames()) + ",\n" : "") +
           (form == ExportForm::Cascade ? ffmpegCascade(channel) : ffmpegParallel(channel));
}

/// Adds the merged paths up into the outputs.
std::string ffmpegJoin(const ExportJob& job)
{
    const auto terms =
        termsByOutput(job, [](const RealizedChannel& path) { return 'c' + std::to_string(path.number - 1); });
    std::string text = ",pan=" + std::to_string(terms.size()) + 'c';
    for (std::size_t i = 0; i < terms.size(); ++i)
        text += "|c" + std::to_string(i) + '=' + (terms[i].empty() ? "0*c0" : join(terms[i], "+"));
    return text;
}

} // namespace

std::string renderFfmpeg(const ExportJob& job)
{
    std::string text = "aformat=sample_fmts=dblp:sample_rates=" + formatNumber(job.target.sampleRateHz, 9);
    // Without a known layout, a biquad passes its input unchanged. Naming only some would remix the others.
    if (job.channels.size() == 1 && !isRouted(job))
        return text +
               ":channel_layouts=mono|stereo|2.1|3.0|3.0(back)|4.0|quad|quad(side)|3.1|5.0|5.0(side)|4.1|5.1|"
               "5.1(side)|6.0|6.0(front)|hexagonal|6.1|6.1(back)|6.1(front)|7.0|7.0(front)|7.1|7.1(wide)|"
               "7.1(wide-side)|octagonal|hexadecagonal|22.2,\n" +
               ffmpegChannel(job.channels.front(), job.target.form) + '\n';

    const std::string count = std::to_string(job.channels.size());
    const std::size_t inputs = isRouted(job) ? inputsOf(job) : job.channels.size();
    constexpr std::array layouts{":channel_layouts=mono", ":channel_layouts=stereo", ""};
    text += layouts.at(std::min<std::size_t>(inputs, 3) - 1) + (",asplit=" + count);
    std::string chains;
    std::string merge;
    for (const RealizedChannel& channel : job.channels) {
        text += Message("[in%1]", channel.number).text();
        chains += Message("[in%1]pan=mono|c0=c%2,\n%3[out%1];\n", channel.number,
                          isRouted(job) ? inputOf(channel) - 1 : channel.number - 1,
                          ffmpegChannel(channel, job.target.form))
                      .text();
        merge += Message("[out%1]", channel.number).text();
    }
    return text + ";\n" + chains + merge + "amerge=inputs=" + count + (isRouted(job) ? ffmpegJoin(job) : "") +
           '\n';
}

} // namespace polewright
