#include "ui/widgets/option_form.h"

#include "core/base/message.h"
#include "core/base/text.h"
#include "ui/widgets/notice.h"
#include "ui/widgets/page_layout.h"

#include <QComboBox>
#include <QLineEdit>

namespace polewright {

OptionForm::OptionForm(Document& document) : m_document(document), m_form(makeForm())
{
    setLayout(m_form);
}

void OptionForm::add(std::string_view name, const std::vector<Suggestion>& suggestions)
{
    const DesignOption& option = designOption(name);
    auto* field = new QComboBox;
    field->setEditable(true);
    field->setInsertPolicy(QComboBox::NoInsert);
    field->setCompleter(nullptr);
    for (const Suggestion& suggestion : suggestions)
        field->addItem(suggestion.text, suggestion.value);
    for (const std::string_view alternative : split(option.syntax, '|')) {
        const QString word = QString::fromUtf8(alternative.data(), std::ssize(alternative));
        if (word == word.toLower() && field->findData(word) < 0) // Capitals stand for numbers.
            field->addItem(word, word);
    }
    auto* notice = new Notice;
    addField(*m_form, tr(option.label), field, option.name, tr(option.help));
    m_form->addRow(notice);
    m_form->setRowVisible(notice, false);

    const auto showValue = [this, &option, field, notice] {
        const QString value = QString::fromStdString(option.format(m_document.settings()));
        const int index = field->findData(value);
        field->setCurrentIndex(index);
        field->setEditText(index >= 0 ? field->itemText(index) : value);
        field->lineEdit()->setCursorPosition(0);
        m_form->setRowVisible(notice, false);
    };
    const auto takeValue = [this, &option, field, notice] {
        const int index = field->findText(field->currentText());
        apply(option, index >= 0 ? field->itemData(index).toString() : field->currentText(), *notice);
    };
    showValue();
    connect(&m_document, &Document::settingsChanged, this, showValue);
    connect(field, &QComboBox::activated, this, takeValue);
    connect(field->lineEdit(), &QLineEdit::editingFinished, this, takeValue);
}

void OptionForm::addGroup(OptionGroup group)
{
    for (const DesignOption& option : designOptions()) {
        if (option.group == group)
            add(option.name);
    }
}

void OptionForm::apply(const DesignOption& option, const QString& value, Notice& notice)
{
    try {
        DesignSettings settings = m_document.settings();
        option.parse(settings, value.toStdString());
        m_form->setRowVisible(&notice, false);
        m_document.setSettings(settings);
    } catch (const UsageError& error) {
        notice.report(QString::fromUtf8(error.what()));
        m_form->setRowVisible(&notice, true);
    }
}

} // namespace polewright
