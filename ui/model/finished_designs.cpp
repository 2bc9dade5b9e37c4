#include "ui/model/finished_designs.h"

#include "core/design/method_comparison.h"
#include "core/io/filter_file.h"
#include "core/signal/curve.h"

namespace polewright {

FinishedDesigns::FinishedDesigns(const Document& document) : m_document(document)
{
    connect(&document, &Document::loudspeakersChanged, this, &FinishedDesigns::takeLoudspeakers);
    connect(&document, &Document::settingsChanged, this, &FinishedDesigns::outdate);
    connect(&document, &Document::methodAdopted, this, &FinishedDesigns::restart);
    // A project's own design is what was heard and exported, even if this machine would round another way.
    connect(&document, &Document::loaded, this, [this](const Equalization& design) {
        m_designs.clear();
        if (design)
            m_designs[&methodNamed(m_document.settings().method)] = {design, {}, true};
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

void FinishedDesigns::takeLoudspeakers()
{
    const std::vector<Loudspeaker> ordered = m_document.loudspeakersByOutput();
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
    std::vector<const Method*> wanted{&methodNamed(m_document.settings().method)};
    if (need == Need::EveryMethod)
        std::ranges::remove_copy(comparedMethods(m_document.settings()), std::back_inserter(wanted),
                                 &methodNamed(m_document.settings().method));
    std::erase_if(wanted, [this](const Method* method) { return of(*method).isCurrent; });
    m_jobs.cancel();
    if (need == Need::Nothing || wanted.empty() || m_loudspeakers.empty())
        return;
    m_jobs.add([this, wanted, loudspeakers = m_loudspeakers,
                settings = m_document.settings()](const auto& job) {
        const std::vector<MeasuredChannel> measured =
            mapped(loudspeakers, std::mem_fn(&Loudspeaker::channel));
        std::vector<PreparedResponse> prepared;
        for (const Method* method : wanted) {
            Design design{.isCurrent = true};
            try {
                if (prepared.empty())
                    prepared = prepareChannels(measured, settings);
                design.channels = std::make_shared<const std::vector<FilterChannel>>(
                    mapped(designPrepared(measured, prepared, *method, job.cancellation()), filterChannelOf));
            } catch (const Error& error) {
                design.failure = QString::fromUtf8(error.what());
            }
            job.deliver([this, method, design] {
                m_designs[method] = design;
                emit changed();
            });
        }
    });
}

} // namespace polewright
