#include "ui/model/recipe_follower.h"

namespace polewright {

RecipeFollower::RecipeFollower(Document& document) : m_document(document)
{
    m_jobs.announce(*this, tr("Calculating"), BackgroundJobs::OnCancel::Pause);
    connect(&document, &Document::edited, this, &RecipeFollower::follow);
    connect(&document, &Document::loaded, this, &RecipeFollower::follow);
}

void RecipeFollower::follow()
{
    // Any edit ends the older job, so what is delivered is always for the present state.
    m_jobs.cancel();
    const Workbench& bench = m_document.workbench();
    if (std::ranges::none_of(bench.items, [&](const BenchItem& item) {
            return isOutOfDate(item, m_document.system(), bench);
        }))
        return;
    m_jobs.add([this, system = m_document.system(), followed = bench](const auto& job) mutable {
        followRecipes(system, followed, job.cancellation());
        job.deliver([this, system, followed] { m_document.takeFollowed(system, followed); });
    });
}

} // namespace polewright
