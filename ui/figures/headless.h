#pragma once

#include <QApplication>

#include <memory>

namespace polewright {

/// For drawing from the command line. Null where an application runs already.
std::unique_ptr<QApplication> applicationWithoutDisplay();

} // namespace polewright
