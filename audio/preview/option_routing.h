#pragma once

#include "audio/preview/choices.h"

#include <functional>
#include <map>

namespace polewright {

/// The sound that the options are heard with, and the device.
struct PreviewWiring {
    ChannelLayout sound;
    std::string deviceName;
    std::size_t deviceChannels = 0;
    std::size_t openChannels = deviceChannels; ///< Fewer, once a stream runs.
};

struct RoutedOption {
    /// Its inputs are the sound's channels, and its outputs the device's. Empty if it cannot be played.
    SystemFilter filter;
    std::string failure; ///< Why not.
    std::vector<Message> warnings;
};

/// Makes a filter ready, as by a refit. @throws Error if it cannot be played.
using PrepareOption = std::function<SystemFilter(const Equalization&)>;

/// Settles where each option plays. One filter leads: the choices' system, or else the first option with
/// protection, or else the first that knows its outputs. The bypass is that filter without its equalizers,
/// and plain equalizers play on its outputs. No option goes around another's protection.
std::vector<RoutedOption> routeOptions(const PreviewChoices& choices, const PreviewWiring& wiring,
                                       const PrepareOption& prepare);

/// @throws Error with the first cause, unless a filter can be played. The bypass alone is enough if there is
/// no filter, or if the choices name their system.
void requireSomethingToPlay(const PreviewChoices& choices, std::span<const RoutedOption> options);

/// The names of the outputs, by their device channels. One without a name has its number.
std::map<int, std::string> outputNamesOf(const PreviewChoices& choices);

} // namespace polewright
