#include "ui/language/language.h"
#include "ui/model/preferences.h"
#include "ui/window/main_window.h"
#include "ui/window/theme.h"

#include <QApplication>
#include <QCommandLineParser>

int main(int argc, char** argv)
{
    const QApplication application(argc, argv);
    QApplication::setApplicationName(QStringLiteral("Polewright"));
    QApplication::setApplicationVersion(QStringLiteral(POLEWRIGHT_VERSION));
    QApplication::setWindowIcon(polewright::applicationIcon());
    const polewright::Preferences chosen("window");
    polewright::installLanguage(chosen.value("language").toString());
    polewright::applyTheme(chosen.value("theme").toString());

    QCommandLineParser parser;
    parser.setApplicationDescription(
        QObject::tr("Measures loudspeakers and rooms, and designs their equalizers."));
    parser.addHelpOption();
    parser.addVersionOption();
    const QCommandLineOption demo(QStringLiteral("demo"), QObject::tr("Open the simulated demo room."));
    parser.addOption(demo);
    parser.addPositionalArgument(QStringLiteral("FILE..."),
                                 QObject::tr("A project, or the measurements of one loudspeaker."));
    parser.process(application);

    polewright::MainWindow window;
    window.show();
    if (parser.isSet(demo))
        window.openDemoRoom();
    window.openFiles(parser.positionalArguments());
    return QApplication::exec();
}
