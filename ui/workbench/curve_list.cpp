#include "ui/workbench/curve_list.h"

#include "core/signal/curve.h"
#include "ui/figures/text.h"
#include "ui/widgets/page_layout.h"

#include <QLineEdit>
#include <QPainter>
#include <QPushButton>
#include <QTreeWidget>

namespace polewright {
namespace {

QIcon sampleOf(const TraceLook& look, const QWidget& list)
{
    const double ratio = list.devicePixelRatioF();
    QPixmap sample(QSize(22, 12) * ratio);
    sample.setDevicePixelRatio(ratio);
    sample.fill(Qt::transparent);
    if (look.isShown) {
        QPainter painter(&sample);
        painter.setPen(
            QPen(legibleOn(list.palette().color(QPalette::Base), colourOf(look)), 2, dashesOf(look)));
        painter.drawLine(0, 6, 22, 6);
    }
    QIcon icon(sample);
    icon.addPixmap(sample, QIcon::Selected);
    return icon;
}

QString groupTitleOf(const OverlayCurve& curve)
{
    if (curve.key.kind == TraceKey::Kind::Measured)
        return curve.output != 0 ? CurveList::tr("Loudspeakers") : CurveList::tr("Workbench");
    return curve.key.kind == TraceKey::Kind::Target ? CurveList::tr("Targets") : CurveList::tr("Predictions");
}

} // namespace

CurveList::CurveList(Document& document)
    : m_document(document), m_filter(new QLineEdit), m_tree(new QTreeWidget)
{
    m_filter->setPlaceholderText(tr("Find a curve"));
    m_filter->setAccessibleName(m_filter->placeholderText());
    m_filter->setClearButtonEnabled(true);
    m_tree->setObjectName(QStringLiteral("curves"));
    m_tree->setAccessibleName(tr("The curves"));
    m_tree->setHeaderHidden(true);
    m_tree->setUniformRowHeights(true);
    m_tree->setIndentation(10);
    m_tree->setIconSize({22, 12});
    m_tree->setTextElideMode(Qt::ElideMiddle);
    m_tree->setSelectionMode(QAbstractItemView::ExtendedSelection);
    auto* row = new QHBoxLayout;
    for (const bool isShown : {true, false}) {
        auto* button = new QPushButton(isShown ? tr("Show all") : tr("Hide all"));
        button->setToolTip(tr("Of the curves that can be seen in the list"));
        row->addWidget(button);
        connect(button, &QPushButton::clicked, this, [this, isShown] {
            std::vector<TraceKey> keys;
            for (std::size_t i = 0; i < m_curves.size(); ++i) {
                if (!m_items[i]->isHidden() && (!isShown || m_items[i]->parent()->isExpanded()))
                    keys.push_back(m_curves[i].key);
            }
            setShown(keys, isShown);
        });
    }
    QVBoxLayout* column = makeColumn(*this);
    column->addWidget(m_filter);
    column->addWidget(m_tree, 1);
    column->addLayout(row);
    setMinimumWidth(30 * fontMetrics().averageCharWidth());
    connect(m_filter, &QLineEdit::textChanged, this, &CurveList::filter);
    connect(m_tree, &QTreeWidget::itemSelectionChanged, this, &CurveList::selectionChanged);
    connect(m_tree, &QTreeWidget::itemChanged, this, [this](const QTreeWidgetItem* item) { tick(*item); });
    connect(&document, &Document::workbenchChanged, this, &CurveList::follow);
    connect(&document, &Document::outputsChanged, this, &CurveList::follow);
    follow();
}

std::vector<OverlayCurve> CurveList::selected() const
{
    std::vector<OverlayCurve> picked;
    for (const QTreeWidgetItem* item : m_tree->selectedItems())
        picked.push_back(m_curves.at(item->data(0, Qt::UserRole).toInt()));
    return picked;
}

void CurveList::select(TraceKey key)
{
    if (const auto found = std::ranges::find(m_curves, key, &OverlayCurve::key); found != m_curves.end())
        m_tree->setCurrentItem(m_items[found - m_curves.begin()], 0, QItemSelectionModel::ClearAndSelect);
}

void CurveList::tick(const QTreeWidgetItem& item)
{
    // A tick holds for all that are selected with it.
    const std::vector<OverlayCurve> curves =
        item.isSelected() ? selected() : std::vector{m_curves.at(item.data(0, Qt::UserRole).toInt())};
    setShown(mapped(curves, std::mem_fn(&OverlayCurve::key)), item.checkState(0) == Qt::Checked);
}

void CurveList::setShown(const std::vector<TraceKey>& keys, bool isShown)
{
    m_document.editWorkbench(isShown ? tr("showing curves") : tr("hiding curves"), [&](Workbench& bench) {
        for (const TraceKey key : keys) {
            if (isShown || bench.looks.contains(key))
                bench.lookOf(key).isShown = isShown;
        }
    });
}

void CurveList::follow()
{
    const std::vector<TraceKey> picked = mapped(selected(), std::mem_fn(&OverlayCurve::key));
    std::vector<OverlayCurve> before =
        std::exchange(m_curves, overlayCurvesOf(m_document.system(), m_document.workbench()));
    {
        const QSignalBlocker blocker(m_tree);
        if (!std::ranges::equal(before, m_curves, {}, &OverlayCurve::key, &OverlayCurve::key)) {
            before.clear();
            rebuild();
            for (const TraceKey key : picked) {
                if (const auto found = std::ranges::find(m_curves, key, &OverlayCurve::key);
                    found != m_curves.end())
                    m_items[found - m_curves.begin()]->setSelected(true);
            }
        }
        for (std::size_t i = 0; i < m_curves.size(); ++i) {
            const OverlayCurve& curve = m_curves[i];
            if (!before.empty() && before[i].look == curve.look && before[i].name == curve.name)
                continue;
            m_items[i]->setText(0, curve.name);
            m_items[i]->setToolTip(0, asLiteral(curve.name));
            m_items[i]->setCheckState(0, curve.look.isShown ? Qt::Checked : Qt::Unchecked);
            m_items[i]->setIcon(0, sampleOf(curve.look, *this));
        }
    }
    filter();
    emit curvesChanged();
}

void CurveList::rebuild()
{
    QMap<QString, bool> wasOpen;
    for (int i = 0; i < m_tree->topLevelItemCount(); ++i)
        wasOpen.insert(m_tree->topLevelItem(i)->text(0), m_tree->topLevelItem(i)->isExpanded());
    m_tree->clear();
    m_items.clear();
    QTreeWidgetItem* group = nullptr;
    for (const OverlayCurve& curve : m_curves) {
        if (const QString title = groupTitleOf(curve); group == nullptr || group->text(0) != title) {
            group = new QTreeWidgetItem(m_tree, {title});
            group->setFlags(Qt::ItemIsEnabled);
            group->setFont(0, makeHeadingFont(font(), 1));
            group->setExpanded(wasOpen.value(title, curve.key.kind == TraceKey::Kind::Measured));
        }
        auto* item = new QTreeWidgetItem(group);
        item->setData(0, Qt::UserRole, static_cast<int>(m_items.size()));
        m_items.push_back(item);
    }
}

void CurveList::filter()
{
    for (std::size_t i = 0; i < m_curves.size(); ++i) {
        if (const bool isHidden = !m_curves[i].name.contains(m_filter->text(), Qt::CaseInsensitive);
            isHidden != m_items[i]->isHidden())
            m_items[i]->setHidden(isHidden);
    }
}

} // namespace polewright
