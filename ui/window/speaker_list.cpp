#include "ui/window/speaker_list.h"

#include "ui/figures/take_text.h"
#include "ui/figures/text.h"
#include "ui/widgets/number_box.h"
#include "ui/widgets/page_layout.h"

#include <QAction>
#include <QInputDialog>
#include <QScopedValueRollback>
#include <QStyle>
#include <QTreeWidget>

namespace polewright {
namespace {

QString positionLabel(const Measurement& position)
{
    const QString name = QString::fromStdString(position.name);
    return position.weight == 1 ? name
                                : QStringLiteral("%1  ×%2").arg(name, QString::number(position.weight));
}

} // namespace

SpeakerList::SpeakerList(Document& document)
    : m_document(document),
      m_tree(new QTreeWidget),
      m_weight(new NumberBox),
      m_remove(new QPushButton(tr("Remove")))
{
    m_tree->setAccessibleName(tr("Loudspeakers"));
    m_tree->setHeaderHidden(true);
    m_tree->setRootIsDecorated(false);
    m_tree->setItemsExpandable(false);
    m_tree->setIndentation(14);
    m_tree->setTextElideMode(Qt::ElideMiddle);
    m_tree->setStyleSheet(QStringLiteral("QTreeView::item { padding: 3px 0; }"));
    m_remove->setObjectName(QStringLiteral("remove"));
    auto* open = new QPushButton(tr("Open…"));
    open->setToolTip(tr("Files that are opened together become the positions of one loudspeaker"));

    m_weight->setRange(0, 10);
    m_weight->setDecimals(1);
    m_weight->setSingleStep(0.5);
    m_weight->setObjectName(QStringLiteral("weight"));
    m_weight->setToolTip(
        tr("How much the selected position counts. Give your own seat more, or 0 to leave it out"));
    QFormLayout* form = makeForm();
    form->addRow(tr("Weight"), m_weight);

    auto* buttons = new QHBoxLayout;
    buttons->addWidget(open);
    buttons->addWidget(m_remove);
    QVBoxLayout* column = makeColumn(*this);
    column->addWidget(makeHeading(tr("Loudspeakers")));
    column->addWidget(m_tree, 1);
    column->addLayout(form);
    column->addLayout(buttons);
    setMinimumWidth(std::max(27 * fontMetrics().averageCharWidth(), buttons->sizeHint().width()));
    const auto offer = [this](const QString& text, const QKeySequence& keys, void (SpeakerList::*act)()) {
        m_tree->addAction(text, keys, this, act)->setShortcutContext(Qt::WidgetShortcut);
    };
    offer(tr("Rename…"), Qt::Key_F2, &SpeakerList::renameSelected);
    offer(tr("Remove"), QKeySequence::Delete, &SpeakerList::removeSelected);
    m_tree->setContextMenuPolicy(Qt::ActionsContextMenu);
    showLoudspeakers();

    connect(open, &QPushButton::clicked, this, &SpeakerList::openChosen);
    connect(m_tree, &QTreeWidget::doubleClicked, this, &SpeakerList::renameSelected, Qt::QueuedConnection);
    connect(m_weight, &QDoubleSpinBox::valueChanged, this, &SpeakerList::setWeight);
    connect(m_remove, &QPushButton::clicked, this, &SpeakerList::removeSelected);
    connect(&document, &Document::outputsChanged, this, &SpeakerList::showLoudspeakers);
    connect(m_tree, &QTreeWidget::currentItemChanged, this, [this](QTreeWidgetItem* item) {
        if (item == nullptr)
            return;
        const QScopedValueRollback selecting(m_isSelecting, true);
        m_document.setCurrent(m_tree->indexOfTopLevelItem(item->parent() != nullptr ? item->parent() : item));
        showWeight();
    });
}

void SpeakerList::showLoudspeakers()
{
    if (m_isSelecting)
        return;
    const QSignalBlocker blocker(m_tree);
    m_tree->clear();
    QFont bold = font();
    bold.setBold(true);
    for (const Output& loudspeaker : m_document.system().outputs) {
        auto* item = new QTreeWidgetItem(m_tree, {titleOf(loudspeaker)});
        item->setFont(0, bold);
        item->setToolTip(0, asLiteral(titleOf(loudspeaker)));
        for (const auto& position : loudspeaker.measurements) {
            auto* child = new QTreeWidgetItem(item, {positionLabel(*position)});
            child->setToolTip(0, asLiteral(takeText(*position)));
            if (!position->take.warnings.empty())
                child->setIcon(0, style()->standardIcon(QStyle::SP_MessageBoxWarning));
        }
        if (m_document.current() != nullptr && loudspeaker.id == m_document.current()->id)
            m_tree->setCurrentItem(item);
    }
    m_tree->expandAll();
    m_remove->setEnabled(m_document.current() != nullptr);
    showWeight();
}

void SpeakerList::showWeight()
{
    const QModelIndex index = m_tree->currentIndex();
    const bool isPosition = index.parent().isValid();
    const QSignalBlocker blocker(m_weight);
    m_weight->setEnabled(isPosition && m_document.current()->measurements.size() > 1);
    m_weight->setValue(isPosition ? m_document.current()->measurements[index.row()]->weight : 1);
}

void SpeakerList::setWeight(double weight)
{
    const QModelIndex index = m_tree->currentIndex();
    if (!index.parent().isValid())
        return;
    const QScopedValueRollback selecting(m_isSelecting, true);
    m_document.setWeight(index.parent().row(), index.row(), weight);
    m_tree->currentItem()->setText(0, positionLabel(*m_document.current()->measurements[index.row()]));
}

void SpeakerList::renameSelected()
{
    const QModelIndex index = m_tree->currentIndex();
    if (!index.isValid())
        return;
    const bool isPosition = index.parent().isValid();
    const int loudspeaker = isPosition ? index.parent().row() : index.row();
    const Output before = m_document.system().outputs.at(loudspeaker);
    const QString name =
        QInputDialog::getText(this, tr("Rename"), tr("Name"), QLineEdit::Normal,
                              isPosition ? QString::fromStdString(before.measurements[index.row()]->name)
                                         : titleOf(before))
            .simplified();
    // A take may have come in meanwhile.
    if (name.isEmpty() || loudspeaker >= std::ssize(m_document.system().outputs) ||
        m_document.system().outputs[loudspeaker] != before)
        return;
    if (isPosition)
        m_document.renameMeasurement(loudspeaker, index.row(), name);
    else
        m_document.renameOutput(loudspeaker, name);
}

void SpeakerList::removeSelected()
{
    const QModelIndex index = m_tree->currentIndex();
    if (index.parent().isValid())
        m_document.removeMeasurement(index.parent().row(), index.row());
    else if (index.isValid())
        m_document.removeOutput(index.row());
}

} // namespace polewright
