#pragma once

#include <QStringList>

namespace polewright {

/// Those that there are words for, such as "de". English is the first.
QStringList languageCodes();

/// In that language itself.
QString languageName(const QString& code);

/// From now on, the window's texts and the messages of `core` and `audio` are in this language.
/// @param code If it is none of ours, the first of the system's languages that is, or else English.
/// No job may run meanwhile. @pre An application runs.
void installLanguage(const QString& code);

} // namespace polewright
