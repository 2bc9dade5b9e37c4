#pragma once

#include <QIcon>

namespace polewright {

/// @param name "light" or "dark". Any other follows the system.
void applyTheme(const QString& name);

QIcon applicationIcon();

} // namespace polewright
