#include "core/io/exports.h"

#include "core/base/text.h"
#include "core/io/files.h"

namespace polewright {

RenderExport renderCsv;

std::span<const ExportFormat> exportFormats()
{
    static constexpr std::array table{
        ExportFormat{"csv", "csv", "The parallel filter's coefficients, for a spreadsheet or your own code",
                     renderCsv},
    };
    return table;
}

const ExportFormat& exportFormatNamed(std::string_view name)
{
    const auto found = std::ranges::find(exportFormats(), name, &ExportFormat::name);
    if (found == exportFormats().end())
        throw UsageError("There is no export format \"%1\". Choose one of: %2.", excerpt(name),
                         namesOf(exportFormats()));
    return *found;
}

void exportFilters(std::span<const FilterChannel> channels, const ExportFormat& format,
                   const std::filesystem::path& path)
{
    // Channels that play together share the lowest preamp, which keeps their balance.
    std::vector<FilterChannel> balanced(channels.begin(), channels.end());
    const double preampDb = std::ranges::min(channels, {}, &FilterChannel::preampDb).preampDb;
    for (FilterChannel& channel : balanced) {
        if (!channel.filter.isStableAndFinite())
            throw Error("The filter \"%1\" is unstable or not finite. Design it again.",
                        excerpt(channel.name));
        channel.preampDb = preampDb;
    }
    writeWholeFile(path, format.render(balanced));
}

} // namespace polewright
