// One tap on each line. BruteFIR and CamillaDSP take neither comments nor empty lines.
#include "core/io/export/devices.h"
#include "core/io/export/writers/syntax.h"

namespace polewright {

std::string renderFirText(const ExportJob& job)
{
    const std::vector<double>& taps = job.channels.front().taps;
    if (!deviceProfileNamed(job.target.settings.device).mostFirTaps)
        return exactList(taps, "\n") + '\n';
    std::string text; // As a miniDSP takes them.
    for (std::size_t m = 0; m < taps.size(); ++m)
        text += 'b' + std::to_string(m) + " = " + exactText(taps[m]) + ",\n";
    return text;
}

} // namespace polewright
