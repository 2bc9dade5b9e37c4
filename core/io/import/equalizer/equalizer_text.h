#pragma once

#include "core/filter/system_filter.h"
#include "core/io/import/read_options.h"

// Other programs' equalizers: REW's filter settings, Equalizer APO's and CamillaDSP's configurations, and
// miniDSP's biquads.
namespace polewright {

struct ImportedEqualizer {
    SystemFilter channels;
    Message kind;
    std::vector<Message> remarks; ///< What was assumed or approximated.
};

/// What kind of equalizer the text is, if it is one.
std::optional<Message> equalizerKindOf(std::string_view text);

/// @param givenRateHz The rate that raw coefficients are made for, unless the text tells it.
/// @param wantedRateHz For filters that hold at any rate, and the last resort for raw ones.
/// @param allowed Files and folders that it may name, beside those under its own folder.
/// @throws Error naming the line.
ImportedEqualizer parseEqualizerText(std::string text, std::optional<double> givenRateHz,
                                     std::optional<double> wantedRateHz, const std::filesystem::path& path,
                                     std::vector<std::filesystem::path> allowed = {});

} // namespace polewright
