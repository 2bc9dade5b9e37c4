#include "app/cli/terminal.h"

#include "core/base/text.h"

#include <csignal>
#include <iostream>

#ifdef _WIN32
#include <io.h>
#else
#include <algorithm>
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

void printProgress(std::string_view activity, double share)
{
    if (isatty(2) == 0)
        return;
    std::string line = share < 1 ? std::string(activity) + ' ' + formatFixed(100 * share, 0) + '%' : "";
    line.resize(78, ' ');
    std::cerr << line << '\r';
}

const Cancellation& interruption()
{
    static const Cancellation cancellation;
    for (const int number : {SIGINT, SIGTERM})
        std::signal(number, [](int /*number*/) { cancellation.request(); });
    return cancellation;
}

RunControl terminalControl()
{
    return {interruption(), [](const Progress& progress) {
                std::string line = progress.activity.text();
                if (!progress.meters.empty()) {
                    const double peakDbfs =
                        std::ranges::max(progress.meters, {}, &MeterReading::peakDbfs).peakDbfs;
                    std::string bar(static_cast<std::size_t>(std::clamp(16 + peakDbfs / 5, 0.0, 16.0)), '#');
                    bar.resize(16, ' ');
                    line += " [" + bar + "] " + formatFixed(peakDbfs, 0) + " dBFS";
                }
                printProgress(line, progress.share);
            }};
}

} // namespace polewright
