#pragma once

#include "app/cli/command.h"

#include <span>

// The table of commands in the forms that a system's own tools read.
namespace polewright {

/// polewright-cli(1), which lists the commands. @param date As 2026-01-31.
std::string overviewManPage(std::span<const Command> commands, const std::string& date);
/// polewright-cli-NAME(1)
std::string commandManPage(const Command& command, const std::string& date);

std::string bashCompletion(std::span<const Command> commands);
std::string zshCompletion(std::span<const Command> commands);
std::string fishCompletion(std::span<const Command> commands);

} // namespace polewright
