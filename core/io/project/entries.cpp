#include "core/io/project/entries.h"

#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/base/utf8.h"

#include <algorithm>

namespace polewright {

void requireInnerName(std::string_view name, const std::filesystem::path& path)
{
    std::string plain(name);
    std::ranges::replace(plain, '\\', '/');
    if (plain.starts_with('/') || contains(plain, ":") || std::ranges::count(split(plain, '/'), "..") > 0)
        throw ProjectRefused("%1 has an entry \"%2\", whose name leads out of the project, so Polewright did "
                             "not save it. It is refused.",
                             path, asValidUtf8(excerpt(name)));
}

void requireRoomFor(std::string_view name, std::uint64_t bytes, std::uint64_t& totalBytes,
                    const std::filesystem::path& path)
{
    constexpr std::uint64_t longestWavBytes = 8 * limits::frames + (32 << 20);
    totalBytes += std::min(bytes, limits::projectBytes + 1);
    if (totalBytes > limits::projectBytes)
        throw ProjectRefused(
            "%1 unpacks to more than the limit of 4 GB. Keep fewer measurements in one project.", path);
    if (name.ends_with(".wav") && bytes > longestWavBytes)
        throw ProjectRefused("%1: \"%2\" is longer than the limit of %3 frames. Trim it.", path,
                             asValidUtf8(excerpt(name)), limits::frames);
    if (!name.ends_with(".wav") && bytes > limits::textBytes)
        throw ProjectRefused("%1: \"%2\" is larger than the limit of %3 MB of text. Use fewer points.", path,
                             asValidUtf8(excerpt(name)), limits::textBytes >> 20);
}

} // namespace polewright
