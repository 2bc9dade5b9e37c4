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

} // namespace polewright
