// The text of REW and AutoEq. It has no comments, since PipeWire takes the first line for the preamp.
#include "core/io/export/writers/syntax.h"

namespace polewright {

std::string renderPeq(const ExportJob& job)
{
    constexpr std::array kinds{"PK", "LSC", "HSC"};
    const RealizedChannel& channel = job.channels.front();
    std::string text =
        "Preamp: " + formatFixed(std::floor(100 * channel.gainDb() + 1e-6) / 100 + 0.0, 2) + " dB\n";
    // Never three decimals in Fc: Equalizer APO would read the point as a thousands separator.
    for (std::size_t k = 0; k < channel.parametric.size(); ++k) {
        const ParametricFilter& filter = channel.parametric[k];
        text += Message("Filter %1: ON %2 Fc %3 Hz Gain %4 dB Q %5\n", k + 1,
                        kinds[static_cast<std::size_t>(filter.kind)], formatFixed(filter.frequencyHz, 2),
                        formatFixed(filter.gainDb, 2), formatFixed(filter.q, 3))
                    .text();
    }
    return text;
}

} // namespace polewright
