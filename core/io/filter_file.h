#pragma once

#include "core/design/system/system_design.h"
#include "core/filter/structures/hammerstein.h"
#include "core/filter/system_filter.h"
#include "core/io/import/equalizer/equalizer_text.h"

#include <filesystem>

namespace polewright {

/// The JSON of a filter file, whose numbers read back exactly.
std::string filterFileText(const SystemDesign& design);
std::string filterFileText(const SystemFilter& filter,
                           const std::optional<HammersteinBranches>& branches = {});

/// @throws Error if the file is damaged, from a newer version, or holds an unstable or non-finite filter.
SystemFilter readFilterFile(const std::filesystem::path& path);
SystemFilter parseFilterFile(std::string_view text, const std::filesystem::path& path);

/// Of a file that holds a Hammerstein model. Nothing for any other file. @throws Error
std::optional<HammersteinBranches> readHammersteinBranches(const std::filesystem::path& path);

/// A filter file or another program's equalizer, fit to be played or exported. The other arguments are those
/// of parseEqualizerText. @throws Error also if a gain or a delay is absurd.
ImportedEqualizer readEqualizer(const std::filesystem::path& path, std::optional<double> givenRateHz = {},
                                std::optional<double> wantedRateHz = {},
                                std::vector<std::filesystem::path> allowed = {});

} // namespace polewright
