#pragma once

#include "core/design/channels.h"

#include <QStringList>

#include <memory>
#include <span>

namespace polewright {

/// Cheap to copy, since measurements never change and are shared.
struct Loudspeaker {
    QString name;
    std::vector<std::shared_ptr<const Measurement>> positions;

    /// Copies, which may be large: call it in a background job.
    [[nodiscard]] std::vector<Measurement> measurements() const;
    [[nodiscard]] MeasuredChannel channel() const { return {name.toStdString(), measurements()}; }
    /// From 1, or 0 if it is not known.
    [[nodiscard]] int outputChannel() const { return positions.front()->take.outputChannel; }
    [[nodiscard]] QStringList positionNames() const;
    /// By what was played or exported, or by its name: looking at its levels would take too long.
    [[nodiscard]] bool seemsToBeSubwoofer() const;

    bool operator==(const Loudspeaker&) const = default;
};

QStringList loudspeakerNames(std::span<const Loudspeaker> loudspeakers);

} // namespace polewright
