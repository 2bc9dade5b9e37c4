#pragma once

#include <istream>
#include <vector>

namespace polewright {

/// Where each of the streams begins that follow one another in an Ogg file (RFC 3533), and then where the
/// file ends. It leaves the stream at its start.
std::vector<std::streamoff> oggLinkBounds(std::istream& stream);

} // namespace polewright
