#pragma once

#include "core/io/project/system_file.h"

namespace polewright {

bool isAudysseyPath(const std::filesystem::path& path);

/// The loudspeakers, subwoofers and seats of the MultEQ Editor's .ady, with a crossover at 80 Hz. @throws
/// Error
SystemFile readAudysseyFile(const std::filesystem::path& path);

} // namespace polewright
