#pragma once

#include "core/base/option.h"
#include "core/io/export/settings.h"

namespace polewright {

using ExportOption = Option<ExportSettings>;

std::span<const ExportOption> exportOptions();

const ExportOption& exportOption(std::string_view name);

} // namespace polewright
