#pragma once

#include "core/filter/system_filter.h"
#include "core/io/json.h"

// The fields of a filter file that say where its channels play. Version 1 holds independent channels or a
// plain matrix; version 2 is written only for what that cannot hold.
namespace polewright {

inline constexpr const char* filterFormatName = "polewright-filter";

/// The format, the version and the inputs.
Json filterFileHead(const SystemFilter& filter);
/// What one of its channels needs beside its equalizer, gain and delay.
Json routingJson(const SystemFilter& filter, const FilterChannel& channel);

/// Each of these throws Error, which names the place.
SpeakerPosition readSpeakerPosition(const JsonField& field);
CrossoverType readCrossoverType(const JsonField& field);
/// @param channels One for each of the root's, without their routing.
SystemFilter readRouting(const JsonField& root, std::vector<FilterChannel> channels);

} // namespace polewright
