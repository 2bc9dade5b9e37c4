#pragma once

#include "app/cli/command.h"
#include "core/io/json.h"
#include "core/measure/sweeps/sweep_analysis.h"

#include <span>

namespace polewright {

// What measure and deconvolve make of their results.

/// --out, --split, --details and --json
Parameters sweepOutputParameters(Parameter::Kind kind = Parameter::Kind::Required);

/// @param channel Of the file, from 1.
Json sweepResultJson(const SweepResult& result, const std::filesystem::path& path, std::size_t channel);

/// Prints a written take's warnings, and returns its verdict.
std::string reportTake(const SweepResult& result, const Message& place, const Arguments& arguments);

/// Writes the impulse responses, and prints the verdict on each.
void saveSweepResults(std::span<const SweepResult> results, const Arguments& arguments);

/// Writes NAME-1.EXT and so on, and returns those names.
std::vector<std::filesystem::path> saveOneFileEach(std::span<const SweepResult> results,
                                                   const Arguments& arguments);

} // namespace polewright
