#include "ui/measure/output_list.h"

#include <QHeaderView>

#include <algorithm>

namespace polewright {

QTreeWidget* makeOutputList(const char* name, const QStringList& headings)
{
    auto* list = new QTreeWidget;
    list->setObjectName(QLatin1String(name));
    list->setAccessibleName(headings.front());
    list->setHeaderLabels(headings);
    list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    list->header()->setStretchLastSection(false);
    list->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    list->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    return list;
}

void setRowCount(QTreeWidgetItem& parent, int count)
{
    while (parent.childCount() > count)
        delete parent.takeChild(count);
    while (parent.childCount() < count)
        parent.addChild(new QTreeWidgetItem);
}

void fitToRows(QTreeWidget& list, int count)
{
    list.setFixedHeight(list.header()->sizeHint().height() + 2 * list.frameWidth() + 4 +
                        std::clamp(count, 1, 10) * std::max(list.sizeHintForRow(0), 0));
}

} // namespace polewright
