#include "ui/files/recent_files.h"

#include "ui/figures/text.h"
#include "ui/model/preferences.h"

#include <QDir>
#include <QFileInfo>

namespace polewright {
namespace {

constexpr int mostRecent = 10;

QList<QStringList> storedRecent()
{
    const Preferences stored("recent");
    QList<QStringList> groups;
    for (int i = 1; i <= mostRecent; ++i) {
        if (const QStringList files = stored.value(QString::number(i)).toStringList(); !files.isEmpty())
            groups << files;
    }
    return groups;
}

} // namespace

RecentFiles::RecentFiles(QWidget* parent) : QMenu(tr("Open &recent"), parent)
{
    setObjectName(QStringLiteral("recent"));
    setToolTipsVisible(true);
    connect(this, &QMenu::aboutToShow, this, &RecentFiles::list);
}

void RecentFiles::remember(const QStringList& files)
{
    QStringList absolute;
    for (const QString& file : files)
        absolute << QFileInfo(file).absoluteFilePath();
    QList<QStringList> groups = storedRecent();
    groups.removeAll(absolute);
    groups.prepend(absolute);
    Preferences stored("recent");
    for (int i = 0; i < std::min<qsizetype>(groups.size(), mostRecent); ++i)
        stored.setValue(QString::number(i + 1), groups[i]);
}

void RecentFiles::list()
{
    clear();
    const QList<QStringList> groups = storedRecent();
    for (const QStringList& files : groups) {
        const QString name = withoutMnemonic(QFileInfo(files.front()).fileName());
        addAction(files.size() > 1 ? tr("%1 and %2 more").arg(name, QString::number(files.size() - 1)) : name,
                  this, [this, files] { emit chosen(files); })
            ->setToolTip(asLiteral(QDir::toNativeSeparators(files.join('\n'))));
    }
    addSeparator();
    addAction(tr("Clear the list"), [] {
        Preferences("recent").remove(QString());
    })->setEnabled(!groups.isEmpty());
}

} // namespace polewright
