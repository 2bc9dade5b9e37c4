#include "core/design/assessment/comparison_verdict.h"

#include "core/base/text.h"
#include "core/signal/curve.h"

#include <functional>

namespace polewright {
namespace {

/// On average over the band. Broad changes of level are first heard at about a quarter of a dB.
constexpr double unheardMeanDb = 0.1;

void extendList(std::string& list, const Message& item)
{
    list += (list.empty() ? "" : ", ") + item.text();
}

/// The mean distance of a seat from the average of all.
double spreadOfSeatsDb(const PreparedResponse& prepared)
{
    double spreadDb = 0;
    for (std::vector<double> seatDb : prepared.measured.seatsDb) {
        std::ranges::transform(seatDb, prepared.measured.levelsDb, seatDb.begin(), std::minus{});
        spreadDb += meanDeviation(prepared.grid.inBand(seatDb)) /
                    static_cast<double>(prepared.measured.seatsDb.size());
    }
    return spreadDb;
}

} // namespace

std::vector<Message> verdictOn(const PreparedResponse& prepared, std::span<const MethodOutcome> outcomes)
{
    std::vector<std::pair<double, const MethodOutcome*>> fits;
    for (const MethodOutcome& outcome : outcomes) {
        if (outcome.equalizer && rankOf(outcome, outcomes) > 0)
            fits.emplace_back(outcome.equalizer->error.fitDb, &outcome);
    }
    std::vector<Message> sentences;
    if (const double floorDb = errorFloorDb(prepared); floorDb >= 0.005)
        sentences.emplace_back("The limits leave an error of %1 dB even to a perfect fit.",
                               formatFixed(floorDb, 2));
    if (fits.empty())
        return sentences;
    std::ranges::sort(fits);
    std::string best;
    std::string alike;
    for (const auto& [fitDb, outcome] : fits) {
        if (fitDb - fits.front().first <= unheardMeanDb)
            extendList(rankOf(*outcome, outcomes) == 1 ? best : alike, Message(outcome->method->title));
    }
    const bool isTie = fits.size() > 1 && rankOf(*fits[1].second, outcomes) == 1;
    sentences.emplace_back(isTie ? "The best fit is a tie: %1." : "The best fit: %1.", best);
    if (!alike.empty())
        sentences.emplace_back("Within %1 dB of it, which is too little to hear: %2.", unheardMeanDb, alike);
    if (const double spreadDb = spreadOfSeatsDb(prepared); spreadDb > fits.back().first - fits.front().first)
        sentences.emplace_back("The seats differ by %1 dB, which is more than any two methods do.",
                               formatFixed(spreadDb, 2));
    return sentences;
}

std::optional<int> sectionsNeeded(const PreparedResponse& prepared, const SectionSweep& sweep,
                                  const SectionSweep::Row& row)
{
    const double enoughDb = errorFloorDb(prepared) + unheardMeanDb;
    for (std::size_t i = 0; i < row.errorsDb.size(); ++i) {
        if (row.errorsDb[i].value_or(unlimitedDb) <= enoughDb)
            return sweep.counts[i];
    }
    return std::nullopt;
}

std::vector<Message> verdictOn(const PreparedResponse& prepared, const SectionSweep& sweep)
{
    std::string needs;
    std::string fitting;
    for (const SectionSweep::Row& row : sweep.rows) {
        const std::optional<int> count = sectionsNeeded(prepared, sweep, row);
        const Message title(row.method->title);
        extendList(needs, count ? Message("%1 %2", title, *count)
                                : Message("%1 over %2", title, sweep.counts.back()));
        if (count && *count <= prepared.settings->sections)
            extendList(fitting, title);
    }
    return {Message("Sections to come within %1 dB of what the limits allow: %2.", unheardMeanDb, needs),
            fitting.empty() ? Message("None gets there with %1.", prepared.settings->sections)
                            : Message("%1 are enough for: %2.", prepared.settings->sections, fitting)};
}

} // namespace polewright
