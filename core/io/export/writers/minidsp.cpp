// The text of miniDSP's advanced biquad programming. Every line but the last ends in a comma.
#include "core/io/export/writers/syntax.h"

namespace polewright {

std::string miniDspText(const BiquadRows& rows)
{
    std::vector<std::string> biquads;
    for (const BiquadRow& row : rows)
        biquads.push_back(
            "biquad" + std::to_string(biquads.size() + 1) +
            namedCoefficients(withNegatedFeedback(row), {",\nb0=", ",\nb1=", ",\nb2=", ",\na1=", ",\na2="}));
    return join(biquads, ",\n") + '\n';
}

std::string renderMiniDsp(const ExportJob& job)
{
    return miniDspText(paddedRows(job.channels.front().rows, job.target.slotCount));
}

} // namespace polewright
