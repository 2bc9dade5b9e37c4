#include "ui/window/theme.h"

#include <QApplication>
#include <QPainter>
#include <QProxyStyle>
#include <QStyleHints>
#include <QStyleOption>
#include <QToolTip>
#include <QWidget>
#ifndef POLEWRIGHT_NO_SVG
#include <QSvgRenderer>
#endif

namespace polewright {
namespace {

bool isSystemDark()
{
#if QT_VERSION >= QT_VERSION_CHECK(6, 5, 0)
    return QGuiApplication::styleHints()->colorScheme() == Qt::ColorScheme::Dark;
#else
    static const bool wasDark = QApplication::palette().color(QPalette::Window).lightness() < 128;
    return wasDark;
#endif
}

QPalette themePalette(bool isDark)
{
    const auto pick = [isDark](QRgb light, QRgb dark) { return QColor(isDark ? dark : light); };
    QPalette palette(pick(0xF4F5F7, 0x3A3E45), pick(0xEFF1F4, 0x2A2D32));
    for (const auto role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, pick(0x1B1E22, 0xE6E8EB));
        palette.setColor(QPalette::Disabled, role, pick(0x969BA3, 0x7C828B));
    }
    palette.setColor(QPalette::Base, pick(0xFFFFFF, 0x1B1D21));
    palette.setColor(QPalette::AlternateBase, pick(0xF5F7F9, 0x23262B));
    palette.setColor(QPalette::ToolTipBase, pick(0xFFFFFF, 0x3A3E45));
    palette.setColor(QPalette::PlaceholderText, pick(0x50565E, 0xB0B6BE));
    palette.setColor(QPalette::Highlight, pick(0x0072B2, 0x56B4E9));
    palette.setColor(QPalette::HighlightedText, pick(0xFFFFFF, 0x10141A));
    palette.setColor(QPalette::Link, pick(0x0072B2, 0x56B4E9));
    palette.setColor(QPalette::Disabled, QPalette::Light, palette.color(QPalette::Window));
    return palette;
}

/// Fusion derives the rim of a check box from the window's colour, which hides it in the dark.
class RimmedStyle final : public QProxyStyle {
public:
    RimmedStyle() : QProxyStyle(QStringLiteral("Fusion")) {} // The only one that obeys a palette everywhere.

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override
    {
        const auto* button = qstyleoption_cast<const QStyleOptionButton*>(option);
        if (button == nullptr || (element != PE_IndicatorCheckBox && element != PE_IndicatorRadioButton)) {
            QProxyStyle::drawPrimitive(element, option, painter, widget);
            return;
        }
        QStyleOptionButton rimmed = *button;
        rimmed.palette.setColor(QPalette::Window, QColor(0xB8BDC4));
        QProxyStyle::drawPrimitive(element, &rimmed, painter, widget);
    }
};

/// Qt does not hand a new palette past every widget, and a style sheet keeps the one that it first saw.
void renewPalettes(QWidget& widget)
{
    if (const QString sheet = widget.styleSheet(); !sheet.isEmpty()) {
        widget.setStyleSheet({});
        widget.setPalette({});
        widget.setStyleSheet(sheet);
    } else {
        widget.setPalette({});
    }
    for (QWidget* child : widget.findChildren<QWidget*>(Qt::FindDirectChildrenOnly))
        renewPalettes(*child);
}

} // namespace

void applyTheme(const QString& name)
{
    const bool followsDark = isSystemDark() && name != QLatin1String("light");
    const QPalette palette = themePalette(followsDark || name == QLatin1String("dark"));
    if (dynamic_cast<RimmedStyle*>(QApplication::style()) == nullptr)
        QApplication::setStyle(new RimmedStyle);
    QApplication::setPalette(palette);
    QToolTip::setPalette(palette);
    for (QWidget* window : QApplication::topLevelWidgets())
        renewPalettes(*window);
}

QIcon applicationIcon()
{
#ifdef POLEWRIGHT_NO_SVG
    return QIcon(QStringLiteral(":/icons/256.png"));
#else
    QSvgRenderer drawing(QStringLiteral(":/packaging/icons/polewright.svg"));
    QIcon icon;
    for (const int pixels : {16, 32, 48, 96, 192, 256}) {
        QPixmap pixmap(pixels, pixels);
        pixmap.fill(Qt::transparent);
        QPainter painter(&pixmap);
        drawing.render(&painter);
        painter.end();
        icon.addPixmap(pixmap);
    }
    return icon;
#endif
}

} // namespace polewright
