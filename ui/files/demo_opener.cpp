#include "ui/files/demo_opener.h"

#include "audio/runs/demo_run.h"
#include "core/base/parallel_for.h"
#include "core/measure/demo_room.h"
#include "ui/widgets/notice.h"

namespace polewright {
namespace {

constexpr int measuredDemoSeats = 3;
constexpr int demoTakes = demo_room::loudspeakers * measuredDemoSeats;

} // namespace

DemoOpener::DemoOpener(Document& document, ProjectStore& store, Notice& notice, QObject& window)
    : QObject(&window), m_document(document), m_store(store)
{
    m_jobs.announce(*this, tr("Measuring the simulated demo room…"));
    connect(&m_jobs, &BackgroundJobs::failed, &notice,
            [&notice](const QString& message) { notice.report(message); });
}

void DemoOpener::open()
{
    if (m_jobs.isBusy())
        return;
    m_jobs.add([this](const BackgroundJobs::Context& job) {
        std::vector<std::shared_ptr<const Measurement>> positions(demoTakes);
        parallelFor(positions.size(), [&](std::size_t i) {
            const auto take = static_cast<int>(i);
            positions[i] = std::make_shared<const Measurement>(measureDemoRoom(
                1 + take / measuredDemoSeats, 1 + take % measuredDemoSeats, job.cancellation()));
        });
        job.deliver([this, positions] { add(positions); });
    });
}

void DemoOpener::add(const std::vector<std::shared_ptr<const Measurement>>& positions)
{
    const bool isAlone = m_document.isEmpty() && m_store.file().isEmpty();
    std::vector<Output> pair{{tr("Left (simulated)").toStdString()}, {tr("Right (simulated)").toStdString()}};
    pair.front().measurements.assign(positions.begin(), positions.begin() + measuredDemoSeats);
    pair.back().measurements.assign(positions.begin() + measuredDemoSeats, positions.end());
    m_document.addOutputs(pair);
    if (isAlone)
        m_store.forgetChanges(); // It can be had again.
    emit opened();
}

} // namespace polewright
