#pragma once

namespace polewright {

/// Parses the arguments, which are UTF-8, and runs the command that they name.
/// @return The exit code of --help or --version, or 0. @throws UsageError, Error, Cancelled
int runCommandLine(int argc, char** argv);

} // namespace polewright
