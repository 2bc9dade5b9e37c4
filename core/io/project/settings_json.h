#pragma once

#include "core/design/settings/settings.h"
#include "core/io/json.h"

namespace polewright {

/// Its shape, with any points.
Json targetJson(const Target& target);
/// @param target Gives the roll-offs. @throws Error
Target targetFromJson(const JsonField& field, Target target);

/// The preset, the method, each option as it would be typed, and the target with its points.
Json settingsJson(const DesignSettings& settings);

/// An option that is absent keeps the preset's value.
/// @param losses Gets each one that is damaged. @throws Error
DesignSettings settingsFromJson(const JsonField& field, std::vector<Message>& losses);

} // namespace polewright
