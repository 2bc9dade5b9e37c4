#pragma once

#include "core/io/export/plan.h"

// A system in a miniDSP, which loads biquads from files and takes the rest by hand.
namespace polewright {

inline constexpr std::size_t miniDspCrossoverSlots = 8;

/// Each channel's equalizer and crossover, and then the sheet.
std::vector<FileContents> filesWithSheet(const ExportJob& job, std::span<const Message> crossoversToSet,
                                         std::span<const BiquadRows> inputRows);

std::filesystem::path sheetPathOf(const std::filesystem::path& path);

/// Warns of what the device cannot be set to. @throws Error if a crossover does not fit.
void reviewSheet(ExportPlan& plan);

} // namespace polewright
