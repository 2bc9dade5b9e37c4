#pragma once

#include "tests/support/fixtures.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace polewright::test {

struct Finished {
    int exitCode = -1; ///< -1 after a crash.
    QByteArray output;
    QString errors;

    [[nodiscard]] QJsonDocument json() const { return QJsonDocument::fromJson(output); }
};

/// Runs in the scratch folder, with no display.
Finished runProgram(const Scratch& scratch, const QStringList& command);

QString commandLineProgram();

/// polewright-cli with the words of the line, and then the further arguments as they are.
Finished runCli(const Scratch& scratch, const QString& line, const QStringList& further = {});

/// In the script, $0 is polewright-cli.
Finished runInShell(const Scratch& scratch, const QString& script);

} // namespace polewright::test

#define VERIFY_SUCCEEDS(call)                                                                                \
    do {                                                                                                     \
        const Finished& ended = call;                                                                        \
        QVERIFY2(ended.exitCode == 0, qPrintable(ended.errors));                                             \
    } while (false)
