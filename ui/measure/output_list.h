#pragma once

#include <QTreeWidget>

// The look that the page's lists of a system's outputs share.
namespace polewright {

/// The first column takes what the others leave.
QTreeWidget* makeOutputList(const char* name, const QStringList& headings);

/// Adds or removes rows at the end, so that the chosen one stays chosen.
void setRowCount(QTreeWidgetItem& parent, int count);

/// As high as so many rows, up to ten.
void fitToRows(QTreeWidget& list, int count);

} // namespace polewright
