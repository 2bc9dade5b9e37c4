// The document's edits of the workbench, and of measurements wherever they are.
#include "ui/model/document.h"

namespace polewright {

void Document::setGate(const std::vector<MeasurementId>& ids, const std::optional<Gate>& gate)
{
    edit(tr("changing a gate"), [&](State& state) {
        for (const auto& [title, measurement, output] : measurementsIn(system(), workbench())) {
            if (std::ranges::count(ids, measurement->id) > 0 && measurement->impulseResponse() != nullptr &&
                measurement->gate != gate)
                polewright::editMeasurement(measurement->id, state.system, state.workbench,
                                            [&](Measurement& own) { own.gate = gate; });
        }
    });
}

void Document::setNotesOf(MeasurementId id, const std::string& notes)
{
    edit(tr("editing the notes"), [&](State& state) {
        polewright::editMeasurement(id, state.system, state.workbench,
                                    [&](Measurement& own) { own.take.notes = notes; });
    });
}

void Document::rename(MeasurementId id, const QString& name)
{
    edit(tr("renaming"), [&](State& state) {
        polewright::renameMeasurement(id, name.toStdString(), state.system, state.workbench);
    });
}

void Document::removeMeasurements(const std::vector<MeasurementId>& ids)
{
    edit(tr("removing measurements"), [&](State& state) {
        for (const MeasurementId id : ids)
            polewright::removeMeasurement(id, state.system, state.workbench);
    });
}

void Document::editWorkbench(const QString& what, const std::function<void(Workbench&)>& change)
{
    edit(what, [&](State& state) { change(state.workbench); });
}

void Document::takeFollowed(const System& followed, const Workbench& bench)
{
    State state = m_state;
    state.system = followed;
    state.workbench.items = bench.items;
    enter(state, true);
}

} // namespace polewright
