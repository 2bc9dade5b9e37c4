#include "ui/language/language.h"

#include "core/base/expects.h"
#include "core/base/message.h"

#include <QCoreApplication>
#include <QDir>
#include <QLocale>
#include <QTranslator>

namespace polewright {
namespace {

constexpr const char* onlyContext = "Polewright";

/// A text has one translation wherever it is used, since many come from tables in `core`.
class OneContextTranslator final : public QTranslator {
public:
    using QTranslator::QTranslator;

    QString translate(const char* /*context*/, const char* text, const char* /*disambiguation*/,
                      int count) const override
    {
        return QTranslator::translate(onlyContext, text, nullptr, count);
    }
};

QString systemLanguage()
{
    for (const QString& preferred : QLocale::system().uiLanguages()) {
        if (QString code = preferred.section('-', 0, 0); languageCodes().contains(code))
            return code;
    }
    return languageCodes().front();
}

} // namespace

QStringList languageCodes()
{
    QStringList codes{QStringLiteral("en")};
    for (const QFileInfo& file : QDir(QStringLiteral(":/translations")).entryInfoList())
        codes << file.baseName().section('_', 1);
    codes.removeDuplicates();
    return codes;
}

QString languageName(const QString& code)
{
    const QString name = code == QLatin1String("en") ? QLocale::languageToString(QLocale::English)
                                                     : QLocale(code).nativeLanguageName();
    return name.left(1).toUpper() + name.mid(1);
}

void installLanguage(const QString& code)
{
    expects(QCoreApplication::instance() != nullptr);
    const QString chosen = languageCodes().contains(code) ? code : systemLanguage();
    QCoreApplication* application = QCoreApplication::instance();
    qDeleteAll(application->findChildren<QTranslator*>(Qt::FindDirectChildrenOnly));
    if (auto* own = new OneContextTranslator(application); own->load(":/translations/polewright_" + chosen))
        QCoreApplication::installTranslator(own);
    // The one installed last is asked first, and Qt's knows only its own dialogs.
    if (auto* qt = new QTranslator(application);
        qt->load("qtbase_" + chosen, QStringLiteral(":/qt-translations")))
        QCoreApplication::installTranslator(qt);
    QLocale::setDefault(QLocale::system().language() == QLocale(chosen).language() ? QLocale::system()
                                                                                   : QLocale(chosen));
    setMessageTranslation(
        [](const char* pattern) { return QCoreApplication::translate(onlyContext, pattern).toStdString(); });
}

} // namespace polewright
