#include "ui/model/comparison.h"

#include "core/base/text.h"
#include "core/design/seat_figures.h"
#include "core/signal/curve.h"

namespace polewright {
namespace {

/// As it will be saved, with the target that it shares. Another loudspeaker's fault must not hide this one.
PreparedResponse preparedAmong(const std::vector<MeasuredChannel>& channels, std::size_t index,
                               const DesignSettings& settings)
{
    try {
        return std::move(prepareChannels(channels, settings)[index]);
    } catch (const Error& error) {
        PreparedResponse alone = prepare(channels[index].positions, settings);
        alone.warnings.emplace_back("Another loudspeaker cannot be equalized with these settings. %1",
                                    error.what());
        return alone;
    }
}

} // namespace

Comparison::Comparison(const Document& document) : m_document(document)
{
    connect(&document, &Document::loudspeakersChanged, this, &Comparison::restart);
    connect(&document, &Document::settingsChanged, this, &Comparison::restart);
    connect(&document, &Document::rivalsChanged, this, &Comparison::restart);
    connect(&m_jobs, &BackgroundJobs::failed, this,
            [this](const QString& message) { begin(nullptr, message); });
    connect(&m_jobs, &BackgroundJobs::busyChanged, this, &Comparison::changed);
}

const MethodOutcome* Comparison::outcomeOf(const Method& method) const
{
    const auto found = std::ranges::find(m_outcomes, &method, &MethodOutcome::method);
    return found != m_outcomes.end() ? &*found : nullptr;
}

double Comparison::doneShare() const
{
    if (m_isOutdated || m_prepared == nullptr)
        return 0;
    // Leaving out a seat takes another design.
    const auto seats = static_cast<double>(m_prepared->seatsDb.size());
    const auto scored = std::ranges::count_if(m_outcomes, [](const MethodOutcome& outcome) {
        return outcome.equalizer && outcome.equalizer->seats;
    });
    return (static_cast<double>(m_outcomes.size()) + seats * static_cast<double>(scored)) / (1 + seats) /
           static_cast<double>(comparedMethods(m_prepared->settings).size());
}

void Comparison::restart()
{
    if (m_document.current() == nullptr) {
        m_jobs.cancel();
        begin(nullptr, {});
        return;
    }
    m_isOutdated = true;
    const std::vector<Loudspeaker> loudspeakers = m_document.loudspeakersByOutput();
    const std::size_t index = std::ranges::find(loudspeakers, *m_document.current()) - loudspeakers.begin();
    m_jobs.replace([this, index, loudspeakers, rivals = m_document.rivals(),
                    settings = m_document.settings()](const auto& job) {
        const auto prepared = std::make_shared<const PreparedResponse>(
            preparedAmong(mapped(loudspeakers, std::mem_fn(&Loudspeaker::channel)), index, settings));
        const std::string warnings = join(mapped(prepared->warnings, std::mem_fn(&Message::text)), "\n");
        job.deliver([this, prepared, warnings] { begin(prepared, QString::fromStdString(warnings)); });

        const auto scores = mapped(rivals, [&](const Rival& rival) {
            return scoreRival(rival, index, *prepared, job.cancellation());
        });
        job.deliver([this, scores] { m_rivalOutcomes = scores; });

        const auto deliver = [&](const MethodOutcome& outcome) {
            job.deliver([this, outcome] { take(outcome); });
        };
        std::vector<MethodOutcome> outcomes = compareMethods(*prepared, job.cancellation(), deliver);
        std::ranges::stable_partition(
            outcomes, [&](const MethodOutcome& outcome) { return settings.method == outcome.method->name; });
        for (MethodOutcome& outcome : outcomes) {
            if (outcome.equalizer && prepared->seats) {
                outcome.equalizer->seats = seatFigures(*prepared, *outcome.equalizer, job.cancellation());
                deliver(outcome);
            }
        }
    });
    emit changed();
}

void Comparison::begin(std::shared_ptr<const PreparedResponse> prepared, const QString& notice)
{
    m_prepared = std::move(prepared);
    m_outcomes.clear();
    m_rivalOutcomes.clear();
    m_notice = notice;
    m_isOutdated = false;
    emit begun();
    emit changed();
}

void Comparison::take(const MethodOutcome& outcome)
{
    const auto found = std::ranges::find(m_outcomes, outcome.method, &MethodOutcome::method);
    (found != m_outcomes.end() ? *found : m_outcomes.emplace_back()) = outcome;
    emit changed();
}

} // namespace polewright
