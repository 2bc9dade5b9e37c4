#pragma once

#include "ui/figures/overlay.h"
#include "ui/model/document.h"

#include <QWidget>

class QLineEdit;
class QTreeWidget;
class QTreeWidgetItem;

namespace polewright {

/// All curves that the overlay can show, each with its tick and its look.
class CurveList : public QWidget {
    Q_OBJECT

public:
    explicit CurveList(Document& document);

    [[nodiscard]] const std::vector<OverlayCurve>& curves() const { return m_curves; }
    /// In the order in which they were picked.
    [[nodiscard]] std::vector<OverlayCurve> selected() const;
    void select(TraceKey key);

signals:
    void curvesChanged();
    void selectionChanged();

private:
    void follow();
    void rebuild();
    void filter();
    void setShown(const std::vector<TraceKey>& keys, bool isShown);
    void tick(const QTreeWidgetItem& item);

    Document& m_document;
    QLineEdit* m_filter;
    QTreeWidget* m_tree;
    std::vector<OverlayCurve> m_curves;
    std::vector<QTreeWidgetItem*> m_items; ///< One for each curve.
};

} // namespace polewright
