#include "app/cli/lab/lab_arguments.h"
#include "app/cli/terminal/terminal.h"
#include "core/io/lab/lab_files.h"

namespace polewright {

Command mimoCommand()
{
    using Kind = Parameter::Kind;
    return labCommand(
        LabToolKind::Mimo, "paths.tsv --job subwoofers --band 20:100 --out subs.json",
        {{"PATHS.tsv", "", "A row for each measured path, under the header: source, receiver, file, channel",
          Kind::Required},
         {"--job", "subwoofers|crosstalk|equalize|model|admittance", "What the filters are for",
          Kind::Required}},
        true, [](const Arguments& arguments) {
            runLabTool(LabToolKind::Mimo, arguments,
                       [&] { return readPathTable(arguments.path("PATHS.tsv"), interruption()); });
        });
}

} // namespace polewright
