#pragma once

#include <optional>
#include <string>
#include <vector>

namespace polewright {

struct ProgramResult {
    std::string output;
    bool hasSucceeded = false;
};

/// Runs a program from the PATH, with no shell between, and waits for its end. Its errors are not shown.
/// Reading stops once the output is longer than the limit. @return Nothing if it could not be started.
std::optional<ProgramResult> runProgram(std::vector<std::string> words, std::size_t mostBytes = 1 << 16);

} // namespace polewright
