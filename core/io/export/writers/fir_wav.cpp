// The impulse responses as the channels of a 32-bit float WAV file.
#include "core/io/export/writers/syntax.h"
#include "core/io/sound/sound_file.h"
#include "core/signal/curve.h"

namespace polewright {

std::string renderFirWav(const ExportJob& job)
{
    const auto responses = mapped(job.channels, [&](const RealizedChannel& channel) {
        return Signal{channel.taps, job.target.sampleRateHz};
    });
    constexpr std::size_t longestComment = 2000; // The header holds only some kilobytes.
    const std::string& notes = job.target.settings.notes;
    return wavBytes(job.path, responses, SampleFormat::Float32, notes.size() <= longestComment ? notes : "");
}

} // namespace polewright
