#include "ui/widgets/notice.h"

#include <QAccessible>

#include <array>

namespace polewright {

Notice::Notice(QWidget* parent) : QLabel(parent)
{
    setObjectName(QStringLiteral("notice"));
    setTextFormat(Qt::PlainText);
    setTextInteractionFlags(Qt::TextSelectableByMouse);
    setWordWrap(true);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Maximum);
    hide();
}

void Notice::report(const QString& message, Kind kind)
{
    if (message.isEmpty() && text().isEmpty())
        return;
    m_kind = kind;
    // Translucent, to suit light and dark themes.
    constexpr std::array colours{"0, 158, 115", "230, 159, 0", "213, 60, 0"};
    setStyleSheet(
        QStringLiteral("QLabel { background: rgba(%1, 40); border-left: 4px solid rgb(%1); padding: 8px; }")
            .arg(QLatin1String(colours.at(static_cast<std::size_t>(kind)))));
    if (message != text() && !message.isEmpty()) {
        QAccessibleEvent alert(this, QAccessible::Alert);
        QAccessible::updateAccessibility(&alert);
    }
    setText(message);
    setVisible(!message.isEmpty());
}

void Notice::append(const QString& message, Kind kind)
{
    if (text().isEmpty())
        report(message, kind);
    else if (!message.isEmpty() && !text().contains(message))
        report(text() + '\n' + message, std::max(kind, m_kind));
}

} // namespace polewright
