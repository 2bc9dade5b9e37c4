#pragma once

#include "core/design/system/system_designer.h"

#include <QStringList>

namespace polewright {

/// One state of the document, as a background job designs it. All share the designer, and so its memory.
struct DesignTask {
    std::shared_ptr<SystemDesigner> designer;
    System system; ///< In the order of its channels.
    DesignSettings settings;
    OutputId current = 0;

    /// As it would be if the user chose that method now.
    [[nodiscard]] DesignTask adopting(const Method& method) const;
    /// @throws Error, Cancelled
    [[nodiscard]] SystemDesign design(const Cancellation& cancellation,
                                      SystemDesigner::Seats seats = SystemDesigner::Seats::AsKnown) const
    {
        return designer->design(system, settings, seats, {cancellation});
    }
};

/// What the pages show: those of the current output, where outputs have their own; or else the project's.
DesignSettings shownSettings(const System& system, const DesignSettings& project, OutputId current);
void setShownSettings(System& system, DesignSettings& project, OutputId current,
                      const DesignSettings& wanted);

inline QString titleOf(const Output& output)
{
    return QString::fromStdString(output.name);
}

/// "Woofer + Tweeter"
QString titleOfOutputs(const System& system, std::span<const OutputId> ids);
QStringList outputNames(std::span<const Output> outputs);
QStringList measurementNames(const Output& output);

} // namespace polewright
