#include "ui/workbench/overlay_parts.h"

#include "core/base/parallel_for.h"

#include <utility>

namespace polewright {

OverlayParts::OverlayParts(const Document& document) : m_document(document)
{
    m_jobs.announce(*this, tr("Analysing"), BackgroundJobs::OnCancel::Pause);
    // What was ticked or changed meanwhile comes next.
    connect(
        &m_jobs, &BackgroundJobs::busyChanged, this,
        [this](bool isBusy) {
            if (!isBusy)
                emit changed();
        },
        Qt::QueuedConnection);
    for (const auto signal : {&Document::outputsChanged, &Document::settingsChanged, &Document::methodAdopted,
                              &Document::editedByHand})
        connect(&document, signal, this, &OverlayParts::outdateDesigns);
}

void OverlayParts::outdateDesigns()
{
    m_jobs.cancel();
    for (auto& [key, entry] : m_entries)
        entry.isCurrent = entry.isCurrent && key.kind == TraceKey::Kind::Measured;
    emit changed();
}

void OverlayParts::setSettings(const OverlaySettings& settings)
{
    const auto basisOf = [](const OverlaySettings& own) {
        return std::tuple(own.view, own.request.analysis, own.request.spanMs, own.request.bandWidth,
                          own.request.gatesEveryView);
    };
    if (basisOf(std::exchange(m_settings, settings)) == basisOf(settings))
        return;
    m_jobs.cancel();
    m_aheadJobs.cancel();
    m_entries.clear();
}

void OverlayParts::prepare(const std::vector<OverlayCurve>& curves)
{
    std::vector<OverlayCurve> wanted;
    std::vector<OverlayCurve> later;
    std::map<TraceKey, Entry> kept;
    for (const OverlayCurve& curve : curves) {
        const auto known = kept.insert(m_entries.extract(curve.key)).position;
        if (known != kept.end() && known->second.isCurrent && known->second.measurement == curve.measurement)
            continue;
        if (curve.look.isShown)
            wanted.push_back(curve);
        else if (curve.key.kind == TraceKey::Kind::Measured && m_settings.view == overlayViews().data())
            later.push_back(curve);
    }
    m_entries = std::move(kept);
    if (!wanted.empty()) {
        m_aheadJobs.cancel();
        if (!m_jobs.isBusy() && !m_jobs.isPaused())
            m_jobs.add(working(std::move(wanted)));
    } else if (!later.empty() && !m_aheadJobs.isBusy()) {
        m_aheadJobs.add(working(std::move(later)));
    }
}

BackgroundJobs::Job OverlayParts::working(std::vector<OverlayCurve> curves)
{
    return [this, curves = std::move(curves), settings = m_settings,
            task = m_document.task()](const auto& job) mutable {
        settings.request.cancellation = job.cancellation();
        // Many are drawn as they come, and those that nobody waits for leave a core free.
        const std::size_t batch = curves.front().look.isShown ? 16 : 1;
        for (std::size_t first = 0; first < curves.size(); first += batch) {
            std::vector<std::pair<TraceKey, Entry>> done(std::min(batch, curves.size() - first));
            parallelFor(done.size(), [&](std::size_t i) {
                const OverlayCurve& curve = curves[first + i];
                done[i] = {curve.key,
                           {curve.measurement, true,
                            overlayPartOf(curve, settings, {*task.designer, task.system, task.settings})}};
            });
            job.deliver([this, done, batch] {
                for (const auto& [key, entry] : done)
                    m_entries[key] = entry;
                if (batch > 1)
                    emit changed();
            });
        }
    };
}

const OverlayPart* OverlayParts::partOf(TraceKey key) const
{
    const auto found = m_entries.find(key);
    return found != m_entries.end() ? &found->second.part : nullptr;
}

} // namespace polewright
