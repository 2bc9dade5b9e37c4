#include "ui/system/system_form.h"

#include "ui/widgets/page_layout.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QScopedValueRollback>
#include <QSpinBox>
#include <QToolButton>

namespace polewright {

TickList::TickList(QString noneText) : m_noneText(std::move(noneText))
{
    setMenu(new QMenu(this));
    setStyleSheet(QStringLiteral("QPushButton { text-align: left; padding: 4px 18px 4px 5px; }"));
    // Queued, since the edit rebuilds the menu.
    connect(menu(), &QMenu::triggered, this, [this](const QAction* action) {
        QMetaObject::invokeMethod(
            this, [this, index = action->data().toInt()] { emit toggledAt(index); }, Qt::QueuedConnection);
    });
}

void TickList::setChoices(const QStringList& titles, const std::function<bool(std::size_t)>& isTicked)
{
    menu()->clear();
    QStringList ticked;
    for (int i = 0; i < titles.size(); ++i) {
        QAction* action = menu()->addAction(QString(titles[i]).replace('&', QLatin1String("&&")));
        action->setData(i);
        action->setCheckable(true);
        action->setChecked(isTicked(i));
        if (isTicked(i))
            ticked << action->text();
    }
    m_text = ticked.empty() ? m_noneText : ticked.join(QStringLiteral(", "));
    showText();
}

void TickList::showText()
{
    setText(fontMetrics().elidedText(m_text, Qt::ElideRight, width() - 28));
}

SystemForm::SystemForm(Document& document) : m_document(document), m_form(makeForm())
{
    QVBoxLayout* column = makeColumn(*this);
    column->addLayout(m_form);
    column->addStretch();
    connect(&document, &Document::outputsChanged, this, &SystemForm::follow);
}

void SystemForm::follow()
{
    const QScopedValueRollback following(m_isFollowing, true);
    refresh();
}

void SystemForm::edit(const std::function<void(System&)>& change)
{
    if (m_isFollowing)
        return;
    try {
        System system = m_document.system();
        change(system);
        m_document.setSystem(system);
    } catch (const Error& error) {
        emit refused(QString::fromUtf8(error.what()));
    }
    follow();
}

QComboBox* SystemForm::addChooser(const QString& heading, const char* name,
                                  const std::function<void(System&)>& add,
                                  const std::function<void(System&, std::size_t)>& remove)
{
    auto* list = new QComboBox;
    list->setObjectName(QLatin1String(name));
    list->setAccessibleName(heading);
    list->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_chooserRow = new QHBoxLayout;
    m_chooserRow->addWidget(makeHeading(heading, 1));
    m_chooserRow->addWidget(list, 1);
    addButton(tr("Add"), "add-" + list->objectName(), [this, list, add] {
        edit(add);
        list->setCurrentIndex(list->count() - 1);
    });
    QToolButton* remover = addButton(tr("Remove"), "remove-" + list->objectName(), [this, list, remove] {
        edit([&](System& system) { remove(system, list->currentIndex()); });
    });
    remover->setEnabled(false);
    m_form->addRow(m_chooserRow);
    connect(list, &QComboBox::currentIndexChanged, this, [this, remover](int index) {
        remover->setEnabled(index >= 0);
        if (!m_isFollowing)
            follow();
    });
    return list;
}

QToolButton* SystemForm::addButton(const QString& text, const QString& name, const std::function<void()>& act)
{
    auto* button = new QToolButton;
    button->setText(text);
    button->setObjectName(name);
    m_chooserRow->addWidget(button);
    connect(button, &QToolButton::clicked, this, act);
    return button;
}

QLineEdit* SystemForm::addText(const QString& label, const char* name, const QString& toolTip,
                               const std::function<void(System&, const std::string&)>& change)
{
    auto* field = new QLineEdit;
    addField(*m_form, label, field, name, toolTip);
    connect(field, &QLineEdit::editingFinished, this, [this, field, change] {
        if (field->isModified())
            edit([&](System& system) { change(system, field->text().simplified().toStdString()); });
    });
    return field;
}

QComboBox* SystemForm::addChoice(const QString& label, const char* name, const QString& toolTip,
                                 const std::function<void(System&, int)>& change)
{
    auto* field = new QComboBox;
    addField(*m_form, label, field, name, toolTip);
    connect(field, &QComboBox::activated, this,
            [this, change](int index) { edit([&](System& system) { change(system, index); }); });
    return field;
}

QSpinBox* SystemForm::addNumber(const QString& label, const char* name, const QString& toolTip,
                                const std::function<void(System&, int)>& change)
{
    auto* field = new QSpinBox;
    field->setKeyboardTracking(false);
    field->setRange(1, 64);
    addField(*m_form, label, field, name, toolTip);
    connect(field, &QSpinBox::valueChanged, this,
            [this, change](int value) { edit([&](System& system) { change(system, value); }); });
    return field;
}

TickList* SystemForm::addTicks(const QString& label, const char* name, const QString& toolTip,
                               const QString& noneText, const std::function<void(System&, int)>& change)
{
    auto* field = new TickList(noneText);
    addField(*m_form, label, field, name, toolTip);
    connect(field, &TickList::toggledAt, this,
            [this, change](int index) { edit([&](System& system) { change(system, index); }); });
    return field;
}

} // namespace polewright
