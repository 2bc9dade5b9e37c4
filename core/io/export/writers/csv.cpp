// One row for each FIR tap and each section. The preamp is a column, and is not in the coefficients.
#include "core/io/export/writers/syntax.h"

namespace polewright {
namespace {

/// Quoted, on one line, and led by an apostrophe where a spreadsheet would see a formula.
std::string csvText(std::string_view text)
{
    const std::string_view shown = trim(text);
    std::string cell = !shown.empty() && contains("=+-@", shown.substr(0, 1)) ? "\"'" : "\"";
    for (const char c : text) {
        if (c == '"')
            cell += '"';
        cell += static_cast<unsigned char>(c) < ' ' ? ' ' : c;
    }
    return cell + '"';
}

} // namespace

std::string renderCsv(const ExportJob& job)
{
    const auto exact = [](double number) { return formatNumber(number, 17); };
    std::string text = "channel,name,sample_rate_hz,preamp_db,trim_db,delay_ms,part,index,b0,b1,a1,a2\n";
    for (const RealizedChannel& channel : job.channels) {
        ParallelFilter filter = channel.filter;
        filter.scale(channel.isInverted ? -1 : 1);
        const std::string common = join({std::to_string(channel.number), csvText(channel.name),
                                         exact(filter.sampleRateHz), formatNumber(channel.preampDb, 15),
                                         formatNumber(channel.trimDb, 15), formatNumber(channel.delayMs, 15)},
                                        ",");
        for (std::size_t tap = 0; tap < filter.fir.size(); ++tap)
            text +=
                join({common, "fir", std::to_string(tap), exact(filter.fir[tap]), "", "", ""}, ",") + '\n';
        for (std::size_t k = 0; k < filter.sections.size(); ++k) {
            const Section& section = filter.sections[k];
            text += join({common, "section", std::to_string(k + 1), exact(section.b0), exact(section.b1),
                          exact(section.poles.a1), exact(section.poles.a2)},
                         ",") +
                    '\n';
        }
    }
    return text;
}

} // namespace polewright
