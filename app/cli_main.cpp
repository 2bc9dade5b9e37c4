#include "app/cli/command_line.h"
#include "app/cli/terminal/terminal.h"
#include "app/cli/terminal/utf8_console.h"

#include <csignal>

int main(int argc, char** argv)
{
    using namespace polewright;
    constexpr int exitFailure = 1;
    constexpr int exitBadUsage = 2;
    [[maybe_unused]] const Utf8Console console;
#ifdef SIGXFSZ
    // A limit on file sizes then is an error like a full disk, and leaves no scrap.
    std::signal(SIGXFSZ, SIG_IGN);
#endif
    try {
        return runCommandLine(argc, argv);
    } catch (const UsageError& error) {
        printError(error.what());
        return exitBadUsage;
    } catch (const std::bad_alloc&) {
        printError("There is not enough memory. Use a shorter input or fewer sections.");
    } catch (const std::exception& error) {
        printError(error.what());
    }
    return exitFailure;
}
