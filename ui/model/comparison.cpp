#include "ui/model/comparison.h"

#include "core/base/text.h"
#include "core/signal/curve.h"

namespace polewright {

Comparison::Comparison(const Document& document) : m_document(document)
{
    connect(&document, &Document::loudspeakersChanged, this, &Comparison::restart);
    connect(&document, &Document::settingsChanged, this, &Comparison::restart);
    connect(&m_jobs, &BackgroundJobs::failed, this,
            [this](const QString& message) { begin(nullptr, message); });
    connect(&m_jobs, &BackgroundJobs::busyChanged, this, &Comparison::changed);
}

void Comparison::restart()
{
    if (m_document.current() == nullptr) {
        m_jobs.cancel();
        begin(nullptr, {});
        return;
    }
    m_jobs.replace(
        [this, loudspeaker = *m_document.current(), settings = m_document.settings()](const auto& job) {
            const auto prepared =
                std::make_shared<const PreparedResponse>(prepare(loudspeaker.measurements(), settings));
            const std::string warnings = join(mapped(prepared->warnings, std::mem_fn(&Message::text)), "\n");
            job.deliver([this, prepared, warnings] { begin(prepared, QString::fromStdString(warnings)); });
            compareMethods(*prepared, job.cancellation(), [&](const MethodOutcome& outcome) {
                job.deliver([this, outcome] {
                    m_outcomes.push_back(outcome);
                    emit changed();
                });
            });
        });
}

void Comparison::begin(std::shared_ptr<const PreparedResponse> prepared, const QString& notice)
{
    m_prepared = std::move(prepared);
    m_outcomes.clear();
    m_notice = notice;
    emit changed();
}

} // namespace polewright
