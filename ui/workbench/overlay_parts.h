#pragma once

#include "ui/figures/overlay.h"
#include "ui/model/background_jobs.h"
#include "ui/model/document.h"

namespace polewright {

/// The curves of one view, each worked out once and in the background.
class OverlayParts : public QObject {
    Q_OBJECT

public:
    explicit OverlayParts(const Document& document);

    /// Forgets all, if they would now look otherwise.
    void setSettings(const OverlaySettings& settings);
    /// Works out those that are shown, and then, where that is cheap, the others.
    void prepare(const std::vector<OverlayCurve>& curves);
    /// Null if there is none yet. An outdated one stays until its successor is done.
    [[nodiscard]] const OverlayPart* partOf(TraceKey key) const;

signals:
    /// More of those that are shown are there, or a design has changed.
    void changed();

private:
    struct Entry {
        SharedMeasurement measurement;
        bool isCurrent = true;
        OverlayPart part;
    };

    void outdateDesigns();
    [[nodiscard]] BackgroundJobs::Job working(std::vector<OverlayCurve> curves);

    const Document& m_document;
    OverlaySettings m_settings;
    std::map<TraceKey, Entry> m_entries;
    BackgroundJobs m_jobs;
    BackgroundJobs m_aheadJobs;
};

} // namespace polewright
