#pragma once

#include "core/design/system/system.h"

namespace polewright {

/// A usual system, not yet measured.
struct SystemTemplate {
    const char* name;
    const char* title;
    System (*make)();
};

std::span<const SystemTemplate> systemTemplates();
/// @throws UsageError if there is no such template.
const SystemTemplate& systemTemplateNamed(std::string_view name);

/// The output of a described system that a loudspeaker stands for, by its name, its kind and its channel; of
/// those that have no measurement yet. 0 if there is none.
OutputId vacancyFor(const System& system, const Output& loudspeaker);

/// The template with all measurements of the old system: each old output takes the place of the one on its
/// channel, or of the one that its name hints at. One that finds no place is added as it is.
System withMeasurementsOf(System fresh, const System& old);

} // namespace polewright
