#pragma once

#include <QJsonValue>
#include <QSysInfo>
#include <QTest>

namespace polewright::test {

inline bool isLinux()
{
    return QSysInfo::kernelType() == "linux";
}

/// It reserves terabytes of addresses, and holds on to freed memory.
inline bool hasAddressSanitizer()
{
#if defined(__SANITIZE_ADDRESS__)
    return true;
#elif defined(__has_feature)
    return __has_feature(address_sanitizer) != 0;
#else
    return false;
#endif
}

/// A missing field is not a number, and so fails every comparison. Qt's own default of 0 would pass many.
inline double numberIn(const QJsonValue& field)
{
    return field.toDouble(qQNaN());
}

} // namespace polewright::test

/// On Linux nothing is skipped, so a tool that is missing there fails the test.
#define NEEDS_LINUX_FOR(tools)                                                                               \
    do {                                                                                                     \
        if (!polewright::test::isLinux())                                                                    \
            QSKIP("It needs Linux, for " tools);                                                             \
    } while (false)
