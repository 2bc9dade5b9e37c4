#include "app/cli/lab/lab_arguments.h"

namespace polewright {

Command graphicCommand()
{
    return labCommand(LabToolKind::Graphic, "--gains 6:3:0:0:-2:0:0:1:3:0 --out eq.json", {}, false,
                      [](const Arguments& arguments) {
                          runLabTool(LabToolKind::Graphic, arguments, [] { return LabInput(); });
                      });
}

} // namespace polewright
