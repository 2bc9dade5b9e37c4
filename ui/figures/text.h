#pragma once

#include "core/base/message.h"

#include <QStringList>
#include <QTextDocument>

#include <span>
// The core's words, and users' names, on their way into Qt.
namespace polewright {

inline QString textOf(const Message& message)
{
    return QString::fromStdString(message.text());
}

inline QString linesOf(std::span<const Message> messages, QChar separator = '\n')
{
    QStringList lines;
    for (const Message& message : messages)
        lines << textOf(message);
    return lines.join(separator);
}

/// For a tooltip or a message box, which would read some texts as HTML.
inline QString asLiteral(const QString& text)
{
    return text.isEmpty() ? text : Qt::convertFromPlainText(text, Qt::WhiteSpaceNormal);
}

/// For a button or a menu, which would take an ampersand for the mark of a shortcut.
inline QString withoutMnemonic(QString text)
{
    return text.replace('&', QLatin1String("&&"));
}

} // namespace polewright
