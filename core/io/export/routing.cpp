#include "core/io/export/routing.h"

#include "core/base/text.h"
#include "core/filter/system_filter.h"
#include "core/signal/curve.h"

#include <functional>

namespace polewright {

std::size_t inputsOf(const ExportJob& job)
{
    return std::ranges::max(mapped(job.channels, inputOf));
}

std::vector<std::vector<std::string>>
termsByOutput(const ExportJob& job, const std::function<std::string(const RealizedChannel&)>& termOf)
{
    std::vector<std::vector<std::string>> terms(
        std::ranges::max_element(job.channels, {}, &FilterChannel::output)->output);
    for (const RealizedChannel& path : job.channels)
        terms[path.output - 1].push_back(termOf(path));
    return terms;
}

void requireRoutable(const SystemFilter& designs, const ExportFormat& format, ExportTarget& target)
{
    target.isRouted = designs.others == OtherChannels::Silent;
    if (!target.isRouted)
        return;
    target.settings.refusesRefit = true; // Fewer filters would be minimum-phase.
    if (target.form == ExportForm::Parametric)
        throw Error(
            "Parametric filters cannot hold a matrix, whose paths depend on their phases. Choose a format "
            "with biquads or an FIR filter.");
    if (format.has(format_trait::routing) || target.settings.keepsPathsApart)
        return;
    std::vector<std::string> able;
    for (const ExportFormat& other : exportFormats()) {
        if (other.has(format_trait::routing))
            able.emplace_back(other.name);
    }
    throw Error(
        "The format \"%1\" filters each channel by itself, so it cannot route a matrix. Choose one of: %2. "
        "Or export the paths apart (--paths-apart), and route them yourself.",
        format.name, join(able, ", "));
}

} // namespace polewright
