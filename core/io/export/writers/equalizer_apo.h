#pragma once

#include <string>
#include <string_view>

namespace polewright {

inline constexpr std::string_view apoFirstLine = "# Added by Polewright";
inline constexpr std::string_view apoLastLine = "# End of what Polewright added";

/// What includes a file at the end of config.txt, whatever device and channels are chosen there, and keeps it
/// from the microphones. @param leavesStage For a configuration that has chosen a stage.
std::string apoInclusion(const std::string& fileName, bool leavesStage);

} // namespace polewright
