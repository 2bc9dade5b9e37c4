#include "ui/window/field_habits.h"

#include <QAbstractSpinBox>
#include <QComboBox>
#include <QKeyEvent>
#include <QLineEdit>

namespace polewright {
namespace {

/// A field claims Undo and Redo for its text, even when nothing is being typed in it.
class UndoKeyFilter final : public QObject {
public:
    using QObject::QObject;

    bool eventFilter(QObject* watched, QEvent* event) override
    {
        const auto* key =
            event->type() == QEvent::ShortcutOverride ? dynamic_cast<QKeyEvent*>(event) : nullptr;
        const auto* text = key != nullptr ? watched->findChild<QLineEdit*>() : nullptr;
        return text != nullptr && !text->isModified() &&
               (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo));
    }
};

} // namespace

void tameFields(QWidget& window)
{
    auto* undoKeys = new UndoKeyFilter(&window);
    for (QWidget* field : window.findChildren<QWidget*>()) {
        if (qobject_cast<QComboBox*>(field) != nullptr || qobject_cast<QAbstractSpinBox*>(field) != nullptr)
            field->installEventFilter(undoKeys);
        field->setAcceptDrops(false); // A field would take a dropped file's name for its text.
    }
}

} // namespace polewright
