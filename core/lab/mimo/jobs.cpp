#include "core/lab/mimo/jobs.h"

#include "core/lab/tools.h"

namespace polewright {

LabResult runMimo(const LabInput& input, const LabSettings& settings, const JobControl& control)
{
    const PathMatrix matrix = PathMatrix::of(input, settings.design);
    if (settings.mimo.job == MimoJob::Subwoofers)
        return alignSubwoofers(matrix, settings, control);
    return settings.mimo.models() ? modelMatrix(matrix, settings, control)
                                  : invertMatrix(matrix, settings, control);
}

} // namespace polewright
