#pragma once

#include "core/io/project/project.h"

#include <QStringList>
// How measurements were made, in words.
namespace polewright {

/// Each thing that is known of it, and what is doubtful about it.
QStringList takeFacts(const Measurement& measurement, bool hasNotes = true);

/// Its name, and those facts a line each.
QString takeText(const Measurement& measurement);

/// Where and when it was made and how it came out, and whether that was through an earlier design.
QString verificationText(const KeptVerification& kept, bool isOfPresentDesign);

} // namespace polewright
