#include "ui/widgets/rows_table.h"

#include <QAction>
#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QRegularExpression>

namespace polewright {

RowsTable::RowsTable(const char* name, const QString& description)
{
    setObjectName(QLatin1String(name));
    setAccessibleName(description);
    setRootIsDecorated(false);
    setAlternatingRowColors(true);
    setUniformRowHeights(true);
    header()->setDefaultAlignment(Qt::AlignRight | Qt::AlignVCenter);
    header()->setStretchLastSection(false);
    header()->setMinimumSectionSize(7 * fontMetrics().averageCharWidth());
    setStyleSheet(QStringLiteral("QTreeView::item { padding: 1px 0; }"));
    addAction(tr("Copy the table"), QKeySequence::Copy, this, [this] {
        QApplication::clipboard()->setText(m_text);
    })->setShortcutContext(Qt::WidgetShortcut);
    setContextMenuPolicy(Qt::ActionsContextMenu);
}

void RowsTable::setRows(std::span<const TextRow> rows)
{
    QList<QStringList> lines;
    QString text;
    for (const TextRow& row : rows) {
        QStringList& cells = lines.emplace_back(QStringList{QString::fromStdString(row.title)});
        for (const std::string& figure : row.figures)
            cells << QString::fromStdString(figure);
        text += cells.join('\t') + '\n';
    }
    if (std::exchange(m_text, text) == text)
        return;
    clear();
    if (lines.isEmpty())
        return;
    setColumnCount(static_cast<int>(lines.front().size()));
    const bool hasLongCells = text.contains(QRegularExpression(QStringLiteral("[^\t\n]{16}")));
    header()->setSectionResizeMode(hasLongCells ? QHeaderView::ResizeToContents : QHeaderView::Stretch);
    setHeaderLabels(lines.takeFirst());
    for (const QStringList& cells : lines) {
        auto* item = new QTreeWidgetItem(this, cells);
        for (int column = 0; column < columnCount(); ++column)
            item->setTextAlignment(column, Qt::AlignRight | Qt::AlignVCenter);
    }
}

void RowsTable::fitHeight(int mostRows)
{
    setFixedHeight(header()->sizeHint().height() + 2 * frameWidth() +
                   std::min(topLevelItemCount(), mostRows) * sizeHintForRow(0));
}

} // namespace polewright
