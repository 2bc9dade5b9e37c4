#pragma once

#include "core/workbench/workbench.h"

#include <QWidget>

namespace polewright {

/// Asks where, in a format that suits them. Empty if the user cancels.
QString askWhereToSaveMeasurements(QWidget& parent, std::span<const SharedMeasurement> positions);

/// One position, or their average, in the format that the name ends in. On any thread.
/// @return What the user should know. @throws Error
QString saveMeasurements(const std::vector<SharedMeasurement>& positions, const QString& file);

} // namespace polewright
