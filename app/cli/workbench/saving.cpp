#include "app/cli/workbench/saving.h"

#include "app/cli/terminal/terminal.h"
#include "core/base/text.h"
#include "core/io/measurement/measurement_export.h"

namespace polewright {

void saveMeasurement(const Measurement& measurement, const std::filesystem::path& path)
{
    printWarnings(doubtsAbout({&measurement, 1}));
    std::ranges::for_each(exportMeasurement({&measurement, 1}, {}, SmoothingKind::Power, path), printNote);
}

void printWritten(const std::filesystem::path& path, const Arguments& arguments, Json more)
{
    more["file"] = toUtf8(path);
    printResult(arguments.has("--json") ? toText(more) : Message("Wrote %1.\n", path).text());
}

} // namespace polewright
