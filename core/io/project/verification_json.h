#pragma once

#include "core/io/json.h"
#include "core/io/project/project.h"

namespace polewright {

Json verificationJson(const KeptVerification& kept);

/// @throws Error
KeptVerification verificationFromJson(const JsonField& field);

} // namespace polewright
