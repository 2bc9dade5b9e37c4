#include "tests/app/program.h"

#include <QProcess>

namespace polewright::test {

Finished runProgram(const Scratch& scratch, const QStringList& command)
{
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (const char* name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"})
        environment.remove(name);
    environment.insert("PYTHONDONTWRITEBYTECODE", "1");
    QProcess process;
    process.setProcessEnvironment(environment);
    process.setWorkingDirectory(scratch.name(""));
    process.start(command.front(), command.mid(1));
    const bool hasExited = process.waitForFinished(-1) && process.exitStatus() == QProcess::NormalExit;
    return {hasExited ? process.exitCode() : -1, process.readAllStandardOutput(),
            QString::fromUtf8(process.readAllStandardError())};
}

QString commandLineProgram()
{
    return POLEWRIGHT_CLI;
}

Finished runCli(const Scratch& scratch, const QString& line, const QStringList& further)
{
    return runProgram(scratch, QStringList{commandLineProgram()} + QProcess::splitCommand(line) + further);
}

Finished runInShell(const Scratch& scratch, const QString& script)
{
    return runProgram(scratch, {"bash", "-c", script, commandLineProgram()});
}

} // namespace polewright::test
