#pragma once

class QWidget;
// The window's size and place, and the widths of its columns, from one run to the next.
namespace polewright {

/// From then on, the splitters that have one name also move together.
void restoreLayout(QWidget& window);
void rememberLayout(const QWidget& window);

/// Makes Tab go through a widget's parts as the eye does: along its layouts.
void orderTabsByLayout(QWidget& root);

} // namespace polewright
