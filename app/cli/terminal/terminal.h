#pragma once

#include "audio/progress.h"
#include "core/base/cancellation.h"
#include "core/base/message.h"

#include <span>

// Results go to the standard output; everything else goes to the standard error.
namespace polewright {

/// @throws Error if the text cannot be written.
void printResult(std::string_view text);
void printLine(const Message& result);
void printNote(const Message& note);
void printWarnings(std::span<const Message> warnings);
void printError(std::string_view text);

/// Rewrites one line, and only on a terminal.
void printStatus(std::string line);
/// The same with a percentage. A share of 1 clears it.
void printProgress(std::string_view activity, double share);
/// A bar for the loudest channel.
std::string meterText(std::span<const MeterReading> meters);

/// From this call on, Ctrl-C asks the work to stop, so that sound fades out and no file is left half written.
const Cancellation& interruption();

/// Stops on Ctrl-C, and shows the progress with a meter of the loudest input.
RunControl terminalControl();

} // namespace polewright
