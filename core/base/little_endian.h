#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace polewright {

/// An unsigned number of up to four bytes. What lies beyond the end reads as zeros.
inline std::uint32_t littleEndianAt(std::string_view bytes, std::size_t offset, std::size_t count = 4)
{
    std::uint32_t number = 0;
    for (std::size_t i = 0; i < count && offset + i < bytes.size(); ++i)
        number |= std::uint32_t{static_cast<unsigned char>(bytes[offset + i])} << (8 * i);
    return number;
}

inline std::string littleEndianBytes(std::size_t number)
{
    return {static_cast<char>(number), static_cast<char>(number >> 8), static_cast<char>(number >> 16),
            static_cast<char>(number >> 24)};
}

} // namespace polewright
