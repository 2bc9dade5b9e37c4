#include "core/io/sound/ogg_chain.h"

#include "core/io/files.h"

#include <utility>

namespace polewright {

std::vector<std::streamoff> oggLinkBounds(std::istream& stream)
{
    constexpr std::size_t headerBytes = 27;
    std::vector<std::streamoff> bounds{0};
    std::streamoff offset = 0;
    bool wasFirstPage = true;
    for (std::string page; (page = readUpTo(stream.seekg(offset), headerBytes + 255)).size() >= headerBytes &&
                           page.starts_with("OggS");) {
        const bool isFirstPage = (page[5] & 2) != 0;
        if (!std::exchange(wasFirstPage, isFirstPage) && isFirstPage)
            bounds.push_back(offset);
        offset += headerBytes;
        for (const unsigned char segment : page.substr(headerBytes, static_cast<unsigned char>(page[26])))
            offset += 1 + segment;
        stream.clear();
    }
    stream.clear();
    bounds.push_back(stream.seekg(0, std::ios::end).tellg());
    stream.seekg(0);
    return bounds;
}

} // namespace polewright
