// One tap on each line. BruteFIR and CamillaDSP take neither comments nor empty lines.
#include "core/io/export/syntax.h"

namespace polewright {

std::string renderFirText(const ExportJob& job)
{
    return exactList(job.channels.front().taps, "\n") + '\n';
}

} // namespace polewright
