#pragma once

#include "core/io/import/equalizer/channel_paths.h"

namespace polewright {

/// Equalizer APO's names for a device's channels, and for those that Copy makes. Its members throw Error with
/// the cause alone.
class ApoChannels {
public:
    /// The list after "Channel:". Empty for all.
    std::vector<std::size_t> chosenBy(std::string_view list);
    /// Each of the device's, which has at least so many.
    std::vector<std::size_t> allOf(std::size_t least);
    /// The assignments after "Copy:".
    ChannelPaths::Mixer mixerOf(std::string_view assignments);
    /// The device has so many channels, at least.
    void require(double count);

    /// For the smallest usual device that has every channel that was named.
    [[nodiscard]] SystemFilter filterOf(ChannelPaths& paths) const;

private:
    std::size_t placeOf(std::string_view word, bool mayBeNew);
    std::optional<InputRoute> termOf(std::string_view text);

    std::vector<std::string> m_virtual;
    std::size_t m_count = 0;
    bool m_hasCopy = false;
    bool m_namesCentre = false;
    bool m_namesBack = false; ///< Or a number beyond 4, so that the side pair cannot be 5 and 6.
};

} // namespace polewright
