#include "ui/model/comparison.h"

#include "core/signal/curve.h"
#include "ui/figures/text.h"

namespace polewright {

Comparison::Comparison(const Document& document) : m_document(document)
{
    m_jobs.announce(*this, tr("Comparing the methods"), BackgroundJobs::OnCancel::Pause);
    connect(&document, &Document::outputsChanged, this, &Comparison::restart);
    connect(&document, &Document::settingsChanged, this, &Comparison::restart);
    connect(&document, &Document::storedEqualizersChanged, this, [this] {
        m_storedOutcomes.clear();
        restart();
    });
    connect(&document, &Document::editedByHand, this, [this] {
        std::erase_if(m_outcomes, [](const MethodOutcome& outcome) {
            return outcome.method->origin == MethodOrigin::User;
        });
        restart();
    });
    connect(&m_jobs, &BackgroundJobs::failed, this,
            [this](const QString& message) { begin(nullptr, message); });
    connect(&m_jobs, &BackgroundJobs::busyChanged, this, &Comparison::changed);
}

const MethodOutcome* Comparison::outcomeOf(const Method& method) const
{
    const auto found = std::ranges::find(m_outcomes, &method, &MethodOutcome::method);
    return found != m_outcomes.end() ? &*found : nullptr;
}

const Equalizer* Comparison::adopted() const
{
    const MethodOutcome* outcome = outcomeOf(m_document.adoptedMethod());
    return outcome != nullptr && outcome->equalizer && !m_isOutdated ? &*outcome->equalizer : nullptr;
}

void Comparison::restart()
{
    if (m_document.current() == nullptr) {
        m_jobs.cancel();
        m_subject = {};
        begin(nullptr, {});
        return;
    }
    const Subject subject{m_document.revision(), m_document.current()->id};
    m_isOutdated = std::exchange(m_subject, subject) != subject || m_isOutdated;
    m_jobs.replace([this, task = m_document.task(), storedEqualizers = m_document.storedEqualizers(),
                    settings = m_document.settings()](const auto& job) {
        compare(task, settings, storedEqualizers, job);
    });
    emit changed();
}

void Comparison::compare(const DesignTask& task, const DesignSettings& settings,
                         std::span<const StoredEqualizer> storedEqualizers,
                         const BackgroundJobs::Context& job)
{
    const Cancellation& cancellation = job.cancellation();
    const auto prepared = task.designer->prepared(task.system, task.settings, task.current, cancellation);
    job.deliver([this, prepared] { begin(prepared, linesOf(prepared->warnings)); });

    std::vector<const Method*> compared = comparedMethods(settings);
    // Leaving out a seat takes another design.
    const auto seats =
        static_cast<double>(prepared->measured.seatsDb.size() < 3 ? 0 : prepared->measured.seatsDb.size());
    double done = 0;
    const auto design = [&](const Method* method, bool hasSeats) {
        MethodOutcome outcome{method};
        try {
            using Seats = SystemDesigner::Seats;
            outcome.equalizer =
                task.designer->equalizer(task.system, task.settings, task.current, *method,
                                         hasSeats ? Seats::LeftOut : Seats::AsKnown, cancellation);
        } catch (const Error& error) {
            outcome.failure = error.what();
        }
        job.deliver([this, outcome] { take(outcome); });
        done += hasSeats ? seats : 1;
        job.reportShare(done / (1 + seats) / static_cast<double>(compared.size()));
    };
    for (const Method* method : compared)
        design(method, false);
    job.deliver([this, scores = mapped(storedEqualizers, [&](const StoredEqualizer& stored) {
                           return scoreStoredEqualizer(
                               stored, task.system.placeOf(task.current), *prepared,
                               task.system.outputs.at(task.system.placeOf(task.current)).deviceChannel(),
                               cancellation);
                       })] {
        m_storedOutcomes = scores;
        emit changed();
    });
    std::ranges::stable_partition(compared,
                                  [&](const Method* method) { return settings.method == method->name; });
    for (const Method* method : prepared->measured.seats ? compared : std::vector<const Method*>())
        design(method, true);
}

void Comparison::begin(std::shared_ptr<const PreparedResponse> prepared, const QString& notice)
{
    m_isOutdated = false;
    m_notice = notice;
    if (!prepared || prepared != m_prepared) {
        m_prepared = std::move(prepared);
        m_outcomes.clear();
        m_storedOutcomes.clear();
        emit begun();
    }
    emit changed();
}

void Comparison::take(const MethodOutcome& outcome)
{
    const auto found = std::ranges::find(m_outcomes, outcome.method, &MethodOutcome::method);
    const auto progressOf = [](const std::optional<Equalizer>& own) {
        return std::pair(own.has_value(), own && own->seats);
    };
    if (found != m_outcomes.end() && outcome.equalizer &&
        progressOf(found->equalizer) == progressOf(outcome.equalizer))
        return; // It came from the designer's memory once more.
    (found != m_outcomes.end() ? *found : m_outcomes.emplace_back()) = outcome;
    emit changed();
}

} // namespace polewright
