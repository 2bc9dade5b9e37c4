#include "ui/equalize/filter_list.h"

#include "core/io/reports/design_summary.h"

#include <QAction>
#include <QApplication>
#include <QClipboard>
#include <QHeaderView>

namespace polewright {

FilterList::FilterList()
{
    setObjectName(QStringLiteral("filters"));
    setAccessibleName(tr("Parametric filters"));
    setRootIsDecorated(false);
    setHeaderLabels({tr("Filter"), tr("Hz"), tr("dB"), tr("Q")});
    header()->setDefaultAlignment(Qt::AlignRight);
    headerItem()->setTextAlignment(0, Qt::AlignLeft);
    header()->setStretchLastSection(false);
    header()->setSectionResizeMode(QHeaderView::Stretch);
    header()->setSectionResizeMode(0, QHeaderView::ResizeToContents);
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Ignored);
    setFixedWidth(42 * fontMetrics().averageCharWidth());
    hide();

    auto* copy = new QAction(tr("Copy all filters"), this);
    copy->setShortcut(QKeySequence::Copy);
    copy->setShortcutContext(Qt::WidgetShortcut);
    addAction(copy);
    setContextMenuPolicy(Qt::ActionsContextMenu);
    connect(copy, &QAction::triggered, this, [this] {
        QApplication::clipboard()->setText(QString::fromStdString(parametricTable(m_filters)));
    });
}

void FilterList::setFilters(const std::vector<ParametricFilter>& filters)
{
    setVisible(!filters.empty());
    if (std::exchange(m_filters, filters) == filters)
        return;
    clear();
    const QStringList kinds{tr("Peak"), tr("Low shelf"), tr("High shelf")};
    const auto number = [](double value, int leastDecimals) {
        const QString fixed = QString::number(value, 'f', leastDecimals);
        return fixed.toDouble() == value ? fixed : QString::number(value, 'g', 10);
    };
    for (const ParametricFilter& filter : filters) {
        auto* row =
            new QTreeWidgetItem(this, {kinds[static_cast<int>(filter.kind)], number(filter.frequencyHz, 1),
                                       number(filter.gainDb, 1), number(filter.q, 2)});
        for (int column = 1; column < columnCount(); ++column)
            row->setTextAlignment(column, Qt::AlignRight | Qt::AlignVCenter);
    }
}

} // namespace polewright
