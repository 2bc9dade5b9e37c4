#pragma once

#include <QString>

#include <vector>

class QWidget;

namespace polewright {

struct SavedKind {
    QString filter;     ///< As the dialog lists it.
    const char* suffix; ///< For a name that is typed without one.
};

/// @param kinds At least one. @param suggestion A name, or a whole path.
/// @return Empty if the user cancels.
QString askWhereToSave(QWidget& parent, const QString& title, const std::vector<SavedKind>& kinds,
                       const QString& suggestion = {});

} // namespace polewright
