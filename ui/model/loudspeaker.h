#pragma once

#include "core/design/channels.h"

#include <QString>

#include <memory>

namespace polewright {

/// Cheap to copy, since measurements never change and are shared.
struct Loudspeaker {
    QString name;
    std::vector<std::shared_ptr<const Measurement>> positions;

    /// Copies, which may be large: call it in a background job.
    [[nodiscard]] std::vector<Measurement> measurements() const
    {
        std::vector<Measurement> copies;
        copies.reserve(positions.size());
        for (const auto& position : positions)
            copies.push_back(*position);
        return copies;
    }
    [[nodiscard]] MeasuredChannel channel() const { return {name.toStdString(), measurements()}; }
    /// From 1, or 0 if it is not known.
    [[nodiscard]] int outputChannel() const { return positions.front()->take.outputChannel; }

    bool operator==(const Loudspeaker&) const = default;
};

} // namespace polewright
