#pragma once

#include "ui/model/comparison.h"

#include <QTreeWidget>

namespace polewright {

/// The comparison in figures, sortable by any column. The selected row is the adopted method.
class MethodTable : public QTreeWidget {
    Q_OBJECT

public:
    MethodTable(Document& document, const Comparison& comparison);

signals:
    /// The imported equalizer whose row is current, or -1.
    void storedChosen(int index);

private:
    void addRow(const Method& method, const QString& title);
    void showStoredEqualizers();
    void showOutcomes();
    void showAdopted();

    Document& m_document;
    const Comparison& m_comparison;
    std::vector<QTreeWidgetItem*> m_rows; ///< In the order of the methods, however they are sorted.
};

} // namespace polewright
