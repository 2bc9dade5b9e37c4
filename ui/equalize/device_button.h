#pragma once

#include "ui/model/document.h"

class QWidget;

namespace polewright {

/// Offers the devices that a system can be designed for.
QWidget* makeDeviceButton(Document& document);

} // namespace polewright
