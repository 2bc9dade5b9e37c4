#pragma once

class QWidget;

namespace polewright {

/// Makes the window's present fields leave to it what is meant for it: dropped files, and Undo and Redo while
/// nothing is being typed.
void tameFields(QWidget& window);

} // namespace polewright
