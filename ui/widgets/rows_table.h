#pragma once

#include "core/io/reports/text_table.h"

#include <QTreeWidget>

namespace polewright {

/// A table of figures to read. Copying gives all of it, with tabs between the cells, as a spreadsheet takes
/// it.
class RowsTable : public QTreeWidget {
public:
    RowsTable(const char* name, const QString& description);

    /// @param rows The first holds the headings.
    void setRows(std::span<const TextRow> rows);
    /// As high as its rows, up to so many.
    void fitHeight(int mostRows);

private:
    QString m_text;
};

} // namespace polewright
