#pragma once

#include <QSettings>

namespace polewright {

/// One group of the file in which the window remembers things from one run to the next.
class Preferences : public QSettings {
public:
    explicit Preferences(const char* group)
        : QSettings(IniFormat, UserScope, QStringLiteral("Polewright"), QStringLiteral("Polewright"))
    {
        beginGroup(QLatin1String(group));
    }
};

} // namespace polewright
