#include "ui/widgets/save_dialog.h"

#include <QFileDialog>

#include <algorithm>

namespace polewright {

QString askWhereToSave(QWidget& parent, const QString& title, const std::vector<SavedKind>& kinds,
                       const QString& suggestion)
{
    const bool isWholePath = QDir::isAbsolutePath(suggestion);
    QFileDialog dialog(&parent, title, isWholePath ? suggestion : QString());
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    QStringList filters;
    for (const SavedKind& kind : kinds)
        filters << kind.filter;
    dialog.setNameFilters(filters);
    dialog.setDefaultSuffix(QLatin1String(kinds.front().suffix));
    if (!isWholePath)
        dialog.selectFile(suggestion);
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog, [&](const QString& filter) {
        if (const auto kind = std::ranges::find(kinds, filter, &SavedKind::filter); kind != kinds.end())
            dialog.setDefaultSuffix(QLatin1String(kind->suffix));
    });
    return dialog.exec() == QDialog::Accepted ? dialog.selectedFiles().front() : QString();
}

} // namespace polewright
