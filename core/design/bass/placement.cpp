#include "core/design/bass/placement.h"

#include "core/design/bass/bass_design.h"
#include "core/signal/curve.h"

namespace polewright {
namespace {

constexpr std::size_t mostPlacements = 126;

std::vector<std::vector<OutputId>> combinationsOf(const System& system, std::size_t count)
{
    const std::vector<std::size_t> places = system.subwoofers();
    std::vector<char> isTaken(places.size());
    std::fill_n(isTaken.begin(), count, 1);
    std::vector<std::vector<OutputId>> all;
    do {
        if (all.size() == mostPlacements)
            throw Error(
                "%1 subwoofers can stand at %2 places in more than %3 ways, which would take too long to "
                "design. Remove the least likely places.",
                count, places.size(), mostPlacements);
        std::vector<OutputId>& ids = all.emplace_back();
        for (std::size_t i = 0; i < places.size(); ++i) {
            if (isTaken[i] != 0)
                ids.push_back(system.outputs[places[i]].id);
        }
    } while (std::ranges::prev_permutation(isTaken).found);
    return all;
}

} // namespace

System withSubwoofersAt(System system, std::span<const OutputId> places)
{
    for (const Output& output : std::vector(system.outputs)) {
        if (output.role == Role::Subwoofer && std::ranges::count(places, output.id) == 0)
            system.remove(output.id);
    }
    return system;
}

std::vector<SubwooferPlacement> rankPlacements(const System& system, const DesignSettings& project,
                                               std::size_t subwoofers, SystemDesigner& designer,
                                               const JobControl& control)
{
    const std::size_t places = system.subwoofers().size();
    if (subwoofers < 1 || subwoofers >= places)
        throw Error(
            "%1 subwoofer(s) and %2 measured place(s) leave nothing to choose. Describe each place as a "
            "subwoofer, and measure more places than you have subwoofers.",
            subwoofers, places);
    System joint = system;
    joint.bass.isJoint = true;
    if (!designsBassJointly(joint, project))
        throw Error("Places are ranked by their sums, so the alignment must not be off.");
    const std::vector<std::vector<OutputId>> combinations = combinationsOf(joint, subwoofers);
    std::vector<SubwooferPlacement> ranked;
    std::vector<double> levelsDb;
    const auto shareAt = [&](std::size_t i) {
        return static_cast<double>(i) / static_cast<double>(combinations.size());
    };
    for (std::size_t i = 0; i < combinations.size(); ++i) {
        const BassFigures bass = designer.bassFigures(withSubwoofersAt(joint, combinations[i]), project,
                                                      control.between(shareAt(i), shareAt(i + 1)));
        ranked.push_back({combinations[i], bass.figures});
        levelsDb.push_back(bass.figures.alikeLevelDb);
    }
    // A corner that gives 6 dB more may spend that on evenness, and be as loud as a place that does not.
    for (std::size_t i = 0; i < ranked.size(); ++i)
        ranked[i].figures = withFurtherLoss(ranked[i].figures, std::ranges::max(levelsDb) - levelsDb[i]);
    std::ranges::stable_sort(ranked, {}, [](const SubwooferPlacement& own) { return merit(own.figures); });
    return ranked;
}

} // namespace polewright
