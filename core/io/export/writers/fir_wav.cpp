// The impulse responses as the channels of a 32-bit float WAV file.
#include "core/io/export/writers/syntax.h"
#include "core/io/sound/sound_file.h"
#include "core/signal/curve.h"

namespace polewright {

namespace {

std::string firWavOf(const ExportJob& job, std::span<const Signal> responses)
{
    constexpr std::size_t longestComment = 2000; // The header holds only some kilobytes.
    const std::string& notes = job.target.settings.notes;
    return wavBytes(job.path, responses, SampleFormat::Float32, notes.size() <= longestComment ? notes : "");
}

} // namespace

/// For a configuration that names the channel that it wants.
std::string renderFirBeside(const ExportJob& job)
{
    return firWavOf(job, mapped(job.channels, [&](const RealizedChannel& channel) {
                        return Signal{channel.taps, job.target.sampleRateHz};
                    }));
}

/// A convolver takes the file's channels for the music's, so those without a filter get a plain impulse.
std::string renderFirWav(const ExportJob& job)
{
    if (job.target.others == OtherChannels::Alike)
        return renderFirBeside(job);
    std::vector responses(job.wholeLayout().size(), Signal{{1}, job.target.sampleRateHz});
    for (const RealizedChannel& channel : job.channels)
        responses[channel.number - 1].samples = channel.taps;
    return firWavOf(job, responses);
}

/// It takes only stereo.
std::string renderEasyEffects(const ExportJob& job)
{
    if (job.target.others != OtherChannels::Alike)
        return renderFirWav(job);
    return firWavOf(job, std::vector(2, Signal{job.channels.front().taps, job.target.sampleRateHz}));
}

/// It resamples an impulse response as if that were sound, which multiplies its gain by the ratio of the
/// rates.
std::vector<FileContents> renderEasyEffectsRates(const ExportJob& job)
{
    return mapped(job.everyRate.subspan(1), [&](const Realization& own) {
        const std::filesystem::path path = numberedPath(job.path, std::lround(own.target.sampleRateHz));
        return FileContents{path, renderEasyEffects({own.target, own.channels, {}, path})};
    });
}

} // namespace polewright
