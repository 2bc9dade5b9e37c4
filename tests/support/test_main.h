#pragma once

#include <QTest>

namespace polewright::test {

/// Makes a QtTest class run under its file's name. Used through POLEWRIGHT_TEST.
bool registerTest(const char* file, QObject* (*create)());

/// Empty if the values are close, or else what to report.
QByteArray describeDistance(double actual, double expected, double tolerance);

} // namespace polewright::test

#define POLEWRIGHT_TEST(Class)                                                                               \
    const bool isRegistered##Class =                                                                         \
        polewright::test::registerTest(__FILE__, []() -> QObject* { return new (Class); });

#define VERIFY_NEAR(actual, expected, tolerance)                                                             \
    do {                                                                                                     \
        const QByteArray distance = polewright::test::describeDistance(actual, expected, tolerance);         \
        QVERIFY2(distance.isEmpty(), (#actual + distance).constData());                                      \
    } while (false)

/// For a value that is never negative.
#define VERIFY_AT_MOST(actual, limit) VERIFY_NEAR(actual, 0, limit)
