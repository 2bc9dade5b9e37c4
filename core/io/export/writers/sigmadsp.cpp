// Words for a SigmaDSP's parameter RAM, by ascending address, with the feedback negated.
#include "core/io/export/writers/syntax.h"

namespace polewright {

std::string renderSigmaDsp(const ExportJob& job)
{
    const bool isAdau1701 = job.target.numberFormat == NumberFormat::Fixed5Dot23;
    const NumberGrid grid(job.target.numberFormat);
    std::string text = headingComment(job, "#") + channelComment(job.channels.front(), "#");
    text += isAdau1701 ? "# ADAU1701: 5.23, in the lower 28 bits\n" : "# ADAU145x and 146x: 8.24\n";
    BiquadRows rows = job.channels.front().crossoverRows;
    std::ranges::copy(paddedRows(job.channels.front().rows, job.target.slotCount), std::back_inserter(rows));
    for (std::size_t k = 0; k < rows.size(); ++k) {
        const auto [b0, b1, b2, a1, a2] = rows[k];
        using Words = std::array<std::pair<const char*, double>, 5>;
        text += "# biquad " + std::to_string(k + 1) + '\n';
        for (const auto& [name, value] :
             isAdau1701 ? Words{{{"b0", b0}, {"b1", b1}, {"b2", b2}, {"-a1", -a1}, {"-a2", -a2}}}
                        : Words{{{"b2", b2}, {"b1", b1}, {"b0", b0}, {"-a2", -a2}, {"-a1", -a1}}}) {
            const std::uint32_t word =
                static_cast<std::uint32_t>(grid.word(value)) & (isAdau1701 ? 0x0FFFFFFFU : ~0U);
            text += "0x" + hexDigits(word, 8) + " # " + name + " = " + exactText(grid.nearest(value)) + '\n';
        }
    }
    return text;
}

} // namespace polewright
