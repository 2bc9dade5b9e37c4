#pragma once

#include "ui/lab/lab_draft.h"

#include <QWidget>

namespace polewright {

/// A tool's options. Those that the chosen job or structure does not read are hidden.
QWidget* makeLabForm(LabDraft& draft);

} // namespace polewright
