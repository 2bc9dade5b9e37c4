#include "ui/model/finished_designs.h"

#include "core/design/method_comparison.h"

namespace polewright {

FinishedDesigns::FinishedDesigns(const Document& document) : m_document(document)
{
    m_jobs.announce(*this, tr("Designing for every loudspeaker"), BackgroundJobs::OnCancel::Pause);
    connect(&document, &Document::loudspeakersChanged, this, &FinishedDesigns::takeLoudspeakers);
    connect(&document, &Document::settingsChanged, this, &FinishedDesigns::outdate);
    connect(&document, &Document::polesEdited, this, &FinishedDesigns::followPoles);
    connect(&document, &Document::methodAdopted, this, &FinishedDesigns::restart);
    // A project's own design is what was heard and exported, even if this machine would round another way.
    connect(&document, &Document::loaded, this, [this](const Equalization& design) {
        m_designs.clear();
        if (design)
            m_designs[&m_document.adoptedMethod()] = {design, {}, true};
        restart();
        emit changed();
    });
}

void FinishedDesigns::setNeed(const QObject* user, Need need)
{
    const Need before = greatestNeed();
    m_needs[user] = need;
    if (greatestNeed() != before)
        restart();
}

FinishedDesigns::Need FinishedDesigns::greatestNeed() const
{
    Need need = Need::Nothing;
    for (const auto& [user, own] : m_needs)
        need = std::max(need, own);
    return need;
}

FinishedDesigns::Design FinishedDesigns::of(const Method& method) const
{
    return m_designs.contains(&method) ? m_designs.at(&method) : Design();
}

const FilterChannel* FinishedDesigns::adoptedFor(const Loudspeaker& loudspeaker) const
{
    const Design design = of(m_document.adoptedMethod());
    const std::size_t index = std::ranges::find(m_loudspeakers, loudspeaker) - m_loudspeakers.begin();
    return design.isCurrent && design.channels && index < design.channels->size() ? &(*design.channels)[index]
                                                                                  : nullptr;
}

void FinishedDesigns::takeLoudspeakers()
{
    const std::vector<Loudspeaker>& ordered = m_document.loudspeakersByOutput();
    if (ordered == m_loudspeakers)
        return;
    if (!std::ranges::equal(ordered, m_loudspeakers, {}, &Loudspeaker::name, &Loudspeaker::name))
        m_designs.clear(); // They would go to the wrong loudspeakers.
    m_loudspeakers = ordered;
    outdate();
}

void FinishedDesigns::outdate()
{
    const std::vector<const Method*> compared = comparedMethods(m_document.settings());
    std::erase_if(m_designs,
                  [&](const auto& entry) { return std::ranges::count(compared, entry.first) == 0; });
    for (auto& [method, design] : m_designs)
        design.isCurrent = false;
    restart();
    emit changed();
}

void FinishedDesigns::restart()
{
    const Need need = greatestNeed();
    std::vector<const Method*> wanted{&m_document.adoptedMethod()};
    if (need == Need::EveryMethod)
        std::ranges::remove_copy(comparedMethods(m_document.settings()), std::back_inserter(wanted),
                                 &m_document.adoptedMethod());
    std::erase_if(wanted, [this](const Method* method) { return of(*method).isCurrent; });
    m_jobs.cancel();
    if (need == Need::Nothing || wanted.empty() || m_document.loudspeakers().empty())
        return;
    m_jobs.add(designing(wanted));
}

void FinishedDesigns::followPoles()
{
    const Method& manual = methodNamed("manual");
    const bool isCompared = std::ranges::count(comparedMethods(m_document.settings()), &manual) > 0;
    if (!isCompared)
        m_designs.erase(&manual);
    else if (m_designs.contains(&manual))
        m_designs[&manual].isCurrent = false;
    if (isCompared && greatestNeed() != Need::Nothing && !m_document.loudspeakers().empty())
        m_poleJobs.coalesce(designing({&manual}));
    emit changed();
}

BackgroundJobs::Job FinishedDesigns::designing(std::vector<const Method*> wanted)
{
    return [this, wanted = std::move(wanted), memo = m_document.memo(),
            edited = m_document.settings().editedPoles](const BackgroundJobs::Context& job) {
        for (std::size_t i = 0; i < wanted.size(); ++i) {
            Design design;
            try {
                design.channels = std::make_shared<const SystemFilter>(
                    memo->channels(*wanted[i], edited, job.cancellation()));
            } catch (const Error& error) {
                design.failure = QString::fromUtf8(error.what());
            }
            job.deliver([this, method = wanted[i], design, memo, edited] {
                take(*method, design, memo.get(), edited);
            });
            job.reportShare(static_cast<double>(i + 1) / static_cast<double>(wanted.size()));
        }
    };
}

void FinishedDesigns::take(const Method& method, Design design, const DesignMemo* memo,
                           const EditedPoles& edited)
{
    design.isCurrent = method.origin != MethodOrigin::User || edited == m_document.settings().editedPoles;
    if (memo != m_document.memo().get() || of(method).isCurrent ||
        (!design.isCurrent && !m_poleJobs.isBusy()))
        return;
    m_designs[&method] = design;
    emit changed();
}

} // namespace polewright
