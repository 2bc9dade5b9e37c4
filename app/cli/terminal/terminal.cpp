#include "app/cli/terminal/terminal.h"

#include "core/base/text.h"

#include <algorithm>
#include <csignal>
#include <iostream>

#ifdef _WIN32
#include <io.h>
#else
#include <unistd.h>
#endif

namespace polewright {

void printResult(std::string_view text)
{
    if (!(std::cout << text << std::flush))
        throw Error("Cannot write to the standard output. Check that the disk has room.");
}

void printLine(const Message& result)
{
    printResult(result.text() + '\n');
}

void printNote(const Message& note)
{
    printProgress("", 1);
    std::cerr << note.text() << '\n';
}

void printWarnings(std::span<const Message> warnings)
{
    for (const Message& warning : warnings)
        printNote(Message("warning: %1", warning));
}

void printError(std::string_view text)
{
    printNote(Message("error: %1", text));
}

void printStatus(std::string line)
{
    if (isatty(2) == 0)
        return;
    line.resize(78, ' ');
    std::cerr << line << '\r';
}

void printProgress(std::string_view activity, double share)
{
    printStatus(share < 1 ? std::string(activity) + ' ' + formatFixed(100 * share, 0) + '%' : "");
}

std::string meterText(std::span<const MeterReading> meters)
{
    if (meters.empty())
        return {};
    const double peakDbfs = std::ranges::max(meters, {}, &MeterReading::peakDbfs).peakDbfs;
    std::string bar(static_cast<std::size_t>(std::clamp(16 + peakDbfs / 5, 0.0, 16.0)), '#');
    bar.resize(16, ' ');
    return " [" + bar + "] " + formatFixed(peakDbfs, 0) + " dBFS";
}

const Cancellation& interruption()
{
    static const Cancellation cancellation;
#ifdef SIGHUP
    // A terminal that closes stops the work too, but not under nohup.
    if (std::signal(SIGHUP, [](int /*number*/) { cancellation.request(); }) == SIG_IGN)
        std::signal(SIGHUP, SIG_IGN);
#endif
    for (const int number : {SIGINT, SIGTERM})
        std::signal(number, [](int /*number*/) { cancellation.request(); });
    return cancellation;
}

RunControl terminalControl()
{
    return {interruption(), [](const Progress& progress) {
                printProgress(progress.activity.text() + meterText(progress.meters), progress.share);
            }};
}

} // namespace polewright
