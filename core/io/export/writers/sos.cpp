// Rows b0,b1,b2,1,a1,a2 of a cascade. The delay follows as rows of its own.
#include "core/io/export/writers/syntax.h"

namespace polewright {

std::string renderSos(const ExportJob& job)
{
    const RealizedChannel& channel = job.channels.front();
    std::string text = headingComment(job, "#") + channelComment(channel, "#") + "# b0,b1,b2,a0,a1,a2\n";
    for (const BiquadRows& rows : {channel.allRows(), delayRows(channel.delayFrames())}) {
        for (const BiquadRow& row : rows)
            text += namedCoefficients(row, {"", ",", ",", ",1,", ","}) + '\n';
    }
    return text;
}

} // namespace polewright
