#pragma once

#include "ui/model/document.h"

#include <QPushButton>

class QComboBox;
class QFormLayout;
class QHBoxLayout;
class QLineEdit;
class QSpinBox;
class QToolButton;

namespace polewright {

/// A button that shows which of some things are chosen, and lists all of them with ticks.
class TickList : public QPushButton {
    Q_OBJECT

public:
    /// @param noneText What it shows when nothing is ticked.
    explicit TickList(QString noneText);
    void setChoices(const QStringList& titles, const std::function<bool(std::size_t)>& isTicked);

signals:
    void toggledAt(int index);

protected:
    void resizeEvent(QResizeEvent* /*event*/) override { showText(); }

private:
    void showText();

    QString m_noneText;
    QString m_text;
};

/// Adds the value, or takes it out.
template <class Value>
void toggle(std::vector<Value>& values, Value value)
{
    if (std::erase(values, value) == 0)
        values.insert(std::ranges::find_if(values, [&](Value other) { return other > value; }), value);
}

/// A form on a part of the system. It follows the document, and each of its fields makes one edit.
class SystemForm : public QWidget {
    Q_OBJECT

public:
    explicit SystemForm(Document& document);

signals:
    /// What was typed could not be taken.
    void refused(const QString& cause);

protected:
    virtual void refresh() = 0;
    /// @param change May throw Error.
    void edit(const std::function<void(System&)>& change);
    /// A heading, and a list of things with buttons to add and to remove one.
    QComboBox* addChooser(const QString& heading, const char* name, const std::function<void(System&)>& add,
                          const std::function<void(System&, std::size_t)>& remove);
    /// At the end of the chooser's row.
    QToolButton* addButton(const QString& text, const QString& name, const std::function<void()>& act);
    QLineEdit* addText(const QString& label, const char* name, const QString& toolTip,
                       const std::function<void(System&, const std::string&)>& change);
    QComboBox* addChoice(const QString& label, const char* name, const QString& toolTip,
                         const std::function<void(System&, int)>& change);
    QSpinBox* addNumber(const QString& label, const char* name, const QString& toolTip,
                        const std::function<void(System&, int)>& change);
    TickList* addTicks(const QString& label, const char* name, const QString& toolTip,
                       const QString& noneText, const std::function<void(System&, int)>& change);

    Document& m_document;
    QFormLayout* m_form;

private:
    void follow();

    QHBoxLayout* m_chooserRow = nullptr;
    bool m_isFollowing = false;
};

} // namespace polewright
