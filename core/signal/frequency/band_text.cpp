#include "core/signal/frequency/band_text.h"

#include "core/base/limits.h"
#include "core/base/message.h"
#include "core/base/option_text.h"
#include "core/base/text.h"

namespace polewright {

std::optional<Band> parseBand(std::string_view text)
{
    const std::vector<double> edgesHz = parseNumberList(text, {1, limits::highestRateHz / 2});
    if (edgesHz.empty())
        return std::nullopt;
    if (edgesHz.size() != 2 || edgesHz[1] < 1.2 * edgesHz[0])
        throw UsageError("\"%1\" is no band. Give two rising frequencies over a quarter of an octave apart, "
                         "such as 30:16000.",
                         excerpt(text));
    return Band{edgesHz[0], edgesHz[1]};
}

std::string formatBand(const std::optional<Band>& band)
{
    return band ? formatNumberList({band->lowHz, band->highHz}) : "auto";
}

} // namespace polewright
