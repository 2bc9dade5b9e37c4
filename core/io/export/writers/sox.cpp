// A SoX effects file. Each line would start another chain, and a comment is fatal, so it is one line.
#include "core/io/export/writers/syntax.h"

namespace polewright {

std::string renderSox(const ExportJob& job)
{
    const RealizedChannel& channel = job.channels.front();
    std::string text = "rate -v " + formatNumber(job.target.sampleRateHz, 9);
    if (job.target.form == ExportForm::Fir) {
        // SoX takes the middle tap for time zero.
        text += " fir";
        for (std::size_t tap = 1; tap < channel.taps.size(); ++tap)
            text += " 0";
        return text + ' ' + exactList(channel.taps, " ") + '\n';
    }
    for (const BiquadRow& row : channel.allRows())
        text += " biquad" + namedCoefficients(row, {" ", " ", " ", " 1 ", " "});
    if (channel.delayFrames() > 0)
        text += " pad " + std::to_string(channel.delayFrames()) + 's';
    return text + '\n';
}

} // namespace polewright
