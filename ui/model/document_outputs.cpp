// The document's edits of outputs and their measurements.
#include "core/design/system/grouping.h"
#include "core/design/system/output_settings.h"
#include "core/design/system/templates.h"
#include "ui/model/document.h"

#include <QFileInfo>

namespace polewright {
namespace {

/// In a described system it gets a free channel, and the System step asks for the rest.
OutputId addNew(System& system, Output output)
{
    output.name = unusedName(system, output.name);
    if (!system.isDescribed())
        return system.add(std::move(output)).id;
    std::vector<Measurement> measurements = output.copyMeasurements();
    output.channel = output.deviceChannel();
    while (output.channel == 0 || std::ranges::count(system.outputs, output.channel, &Output::channel) > 0)
        ++output.channel;
    const OutputId id = system.add(std::move(output)).id;
    system.assign(id, std::move(measurements));
    return id;
}

/// @return Its id.
OutputId fillOrAdd(System& system, const Output& output)
{
    const OutputId id = system.isDescribed() ? vacancyFor(system, output) : 0;
    if (id == 0)
        return addNew(system, output);
    system.assign(id, output.copyMeasurements());
    return id;
}

/// Beside the output's own measurements, under a name that none of them has.
void addSeat(System& system, OutputId id, Measurement measurement)
{
    const std::string name = measurement.name;
    for (int number = 2; system.output(id).measurementAt(measurement.name) != nullptr; ++number)
        measurement.name = name + " (" + std::to_string(number) + ')';
    system.setMeasurement(id, std::move(measurement));
}

void applyPreset(System& system, DesignSettings& project, const std::vector<OutputId>& ids,
                 const std::string& preset)
{
    if (ids.size() == system.outputs.size() && !system.hasSettingsPerOutput()) {
        project = project.preset == preset ? project : withPreset(project, preset);
        return;
    }
    for (const OutputId id : ids) {
        if (const DesignSettings own = settingsOf(system, project, system.output(id)); own.preset != preset)
            setSettingsOf(system, project, id, withPreset(own, preset));
    }
}

} // namespace

void Document::addOutputs(const std::vector<Output>& added)
{
    edit(tr("adding measurements"), [&](State& state) {
        for (const Output& output : added) {
            const OutputId id = fillOrAdd(state.system, output);
            state.current = &output == added.data() ? id : state.current;
        }
    });
}

void Document::assignMeasurements(OutputId id, const std::vector<Measurement>& measurements)
{
    if (system().placeOf(id) < system().outputs.size())
        editSystem(tr("adding measurements"), [&](System& edited) { edited.assign(id, measurements); });
}

void Document::setMeasurement(const QString& output, Measurement measurement)
{
    edit(tr("measuring a position"), [&](State& state) {
        const Output* known = state.system.outputNamed(output.toStdString());
        state.current = known != nullptr ? known->id : addNew(state.system, {output.toStdString()});
        state.system.setMeasurement(state.current, std::move(measurement));
    });
}

void Document::removeMeasurement(std::size_t output, std::size_t measurement)
{
    if (system().outputs.at(output).measurements.size() == 1 && !system().isDescribed()) {
        removeOutput(output);
        return;
    }
    editSystem(tr("removing a position"), [&](System& edited) {
        auto& measurements = edited.outputs[output].measurements;
        measurements.erase(measurements.begin() + static_cast<std::ptrdiff_t>(measurement));
    });
}

void Document::removeOutput(std::size_t output)
{
    editSystem(tr("removing a loudspeaker"),
               [&](System& edited) { edited.remove(edited.outputs.at(output).id); });
}

void Document::renameOutput(std::size_t output, const QString& name)
{
    if (system().outputs.at(output).name != name.toStdString())
        editSystem(tr("renaming"), [&](System& edited) {
            edited.outputs[output].name = unusedName(edited, name.toStdString());
        });
}

void Document::renameMeasurement(std::size_t output, std::size_t measurement, const QString& name)
{
    if (system().outputs.at(output).measurements.at(measurement)->name != name.toStdString() &&
        std::ranges::count(system().seats, name.toStdString(), &Seat::name) == 0)
        editMeasurement(tr("renaming"), output, measurement,
                        [&](Measurement& own) { own.name = name.toStdString(); });
}

void Document::setWeight(std::size_t output, std::size_t measurement, double weight)
{
    if (system().outputs.at(output).measurements.at(measurement)->weight != weight)
        editMeasurement(tr("changing a weight"), output, measurement,
                        [=](Measurement& own) { own.weight = weight; });
}

void Document::editMeasurement(const QString& what, std::size_t output, std::size_t measurement,
                               const std::function<void(Measurement&)>& change)
{
    editSystem(what, [&](System& edited) {
        const auto* const chosen = &edited.outputs[output].measurements[measurement];
        const std::string seat = (*chosen)->name;
        for (Output& own : edited.outputs) {
            for (auto& shared : own.measurements) {
                if (&shared != chosen && (!edited.isDescribed() || shared->name != seat))
                    continue;
                Measurement changed = *shared;
                change(changed);
                shared = std::make_shared<const Measurement>(std::move(changed));
            }
        }
        for (Seat& own : edited.seats)
            own.name = own.name == seat ? (*chosen)->name : own.name;
    });
}

std::vector<OutputId> Document::addFiles(const std::vector<Output>& groups)
{
    std::vector<OutputId> added;
    edit(tr("adding measurements"), [&](State& state) {
        std::vector<OutputId> headphones;
        for (const Output& group : groups) {
            const Output* known = outputWithOtherSeats(system(), group.measurements.front()->name);
            const OutputId id =
                known != nullptr ? known->id : added.emplace_back(fillOrAdd(state.system, group));
            for (const auto& measurement :
                 known != nullptr ? group.measurements : decltype(group.measurements)())
                addSeat(state.system, id, *measurement);
            if (known == nullptr && !state.system.isDescribed() && seemsToBeHeadphone(group))
                headphones.push_back(id);
            state.current = &group == groups.data() ? id : state.current;
        }
        if (!headphones.empty())
            applyPreset(state.system, state.settings, headphones, "headphone");
    });
    return added;
}

void Document::mergeOutputs(const std::vector<OutputId>& ids)
{
    editSystem(tr("moving measurements"), [&](System& edited) {
        for (const OutputId id : std::span(ids).subspan(1)) {
            for (const Measurement& measurement : edited.output(id).copyMeasurements())
                addSeat(edited, ids.front(), measurement);
            edited.remove(id);
        }
    });
}

void Document::setPresetOf(const std::vector<OutputId>& ids, const std::string& preset)
{
    editDesign([&](System& edited, DesignSettings& project) { applyPreset(edited, project, ids, preset); });
}

void Document::moveMeasurement(std::size_t output, std::size_t measurement, OutputId to)
{
    const Output from = system().outputs.at(output);
    const Measurement moved = *from.measurements.at(measurement);
    if (to == from.id)
        return;
    editSystem(tr("moving measurements"), [&](System& edited) {
        std::erase(edited.output(from.id).measurements, from.measurements[measurement]);
        if (to == 0) {
            addNew(edited,
                   outputOf(QFileInfo(QString::fromStdString(moved.name)).completeBaseName().toStdString(),
                            {moved}));
        } else if (!edited.isDescribed()) {
            addSeat(edited, to, moved);
        } else {
            if (const Measurement* displaced = system().output(to).measurementAt(moved.name))
                edited.setMeasurement(from.id, *displaced);
            // It is no new take of the other, and so must not get its id.
            std::erase_if(edited.output(to).measurements,
                          [&](const auto& own) { return own->name == moved.name; });
            edited.setMeasurement(to, moved);
        }
        if (!edited.isDescribed() && edited.output(from.id).measurements.empty())
            edited.remove(from.id);
    });
}

} // namespace polewright
