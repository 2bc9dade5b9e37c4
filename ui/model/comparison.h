#pragma once

#include "core/design/method_comparison.h"
#include "ui/model/background_jobs.h"
#include "ui/model/document.h"

namespace polewright {

/// Every method's design for the document's current loudspeaker, kept up to date in the background.
class Comparison : public QObject {
    Q_OBJECT

public:
    explicit Comparison(const Document& document);

    /// Null until the first is ready, and after a failure.
    [[nodiscard]] const std::shared_ptr<const PreparedResponse>& prepared() const { return m_prepared; }
    /// Those of `prepared` that are done so far, in the order of the methods. Their seat figures follow last.
    [[nodiscard]] const std::vector<MethodOutcome>& outcomes() const { return m_outcomes; }
    /// The imported and the pinned equalizers, once they are scored.
    [[nodiscard]] const std::vector<MethodOutcome>& storedOutcomes() const { return m_storedOutcomes; }
    /// Null until it is done.
    [[nodiscard]] const MethodOutcome* outcomeOf(const Method& method) const;
    /// Why nothing can be designed, or what to be careful of.
    [[nodiscard]] const QString& notice() const { return m_notice; }
    [[nodiscard]] bool isBusy() const { return m_jobs.isBusy(); }
    [[nodiscard]] bool isPaused() const { return m_jobs.isPaused(); }
    /// The document has changed since `prepared` was made.
    [[nodiscard]] bool isOutdated() const { return m_isOutdated; }
    /// The adopted method's equalizer; null unless it is there and up to date.
    [[nodiscard]] const Equalizer* adopted() const;

signals:
    /// `prepared` and the notice are new.
    void begun();
    void changed();

private:
    struct Subject {
        int revision = 0;
        OutputId output = 0;

        bool operator==(const Subject&) const = default;
    };

    void restart();
    /// Runs in the job.
    void compare(const DesignTask& task, const DesignSettings& settings,
                 std::span<const StoredEqualizer> storedEqualizers, const BackgroundJobs::Context& job);
    void begin(std::shared_ptr<const PreparedResponse> prepared, const QString& notice);
    void take(const MethodOutcome& outcome);

    const Document& m_document;
    Subject m_subject;
    std::shared_ptr<const PreparedResponse> m_prepared;
    std::vector<MethodOutcome> m_outcomes;
    std::vector<MethodOutcome> m_storedOutcomes;
    QString m_notice;
    bool m_isOutdated = false;
    BackgroundJobs m_jobs;
};

} // namespace polewright
