#include "ui/model/design_task.h"

#include "core/design/system/output_settings.h"

namespace polewright {

DesignTask DesignTask::adopting(const Method& method) const
{
    DesignTask task = *this;
    DesignSettings wanted = shownSettings(system, settings, current);
    if (wanted.method != method.name) {
        wanted.method = method.name;
        setShownSettings(task.system, task.settings, current, wanted);
    }
    return task;
}

DesignSettings shownSettings(const System& system, const DesignSettings& project, OutputId current)
{
    return system.hasSettingsPerOutput() && current != 0 ? settingsOf(system, project, system.output(current))
                                                         : project;
}

void setShownSettings(System& system, DesignSettings& project, OutputId current, const DesignSettings& wanted)
{
    if (system.hasSettingsPerOutput() && current != 0)
        setSettingsOf(system, project, current, wanted);
    else
        project = wanted;
}

QString titleOfOutputs(const System& system, std::span<const OutputId> ids)
{
    QStringList names;
    for (const OutputId id : ids)
        names << titleOf(system.output(id));
    return names.join(QStringLiteral(" + "));
}

QStringList outputNames(std::span<const Output> outputs)
{
    QStringList names;
    for (const Output& output : outputs)
        names << titleOf(output);
    return names;
}

QStringList measurementNames(const Output& output)
{
    QStringList names;
    for (const auto& measurement : output.measurements)
        names << QString::fromStdString(measurement->name);
    return names;
}

} // namespace polewright
