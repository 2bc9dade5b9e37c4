#include "core/lab/fitting/memory.h"

#include "core/base/message.h"
#include "core/base/text.h"

#include <algorithm>
#include <cmath>

#ifdef _WIN32
#include <windows.h>
#else
#include <sys/resource.h>
#include <unistd.h>
#endif

namespace polewright {
namespace {

/// What this process could get at most; not positive if the system does not tell.
double reachableBytes()
{
#ifdef _WIN32
    MEMORYSTATUSEX status{};
    status.dwLength = sizeof(status);
    if (GlobalMemoryStatusEx(&status) == 0)
        return 0;
    return static_cast<double>(std::min(status.ullTotalPhys, status.ullTotalVirtual));
#else
    rlimit limit{RLIM_INFINITY, RLIM_INFINITY};
    getrlimit(RLIMIT_AS, &limit);
    const double installedBytes =
        static_cast<double>(sysconf(_SC_PHYS_PAGES)) * static_cast<double>(sysconf(_SC_PAGESIZE));
    return std::min(installedBytes, static_cast<double>(limit.rlim_cur));
#endif
}

double usableBytes()
{
    const double bytes = reachableBytes();
    return bytes > 0 ? bytes / 2 : 4e9;
}

} // namespace

void requireMemoryFor(std::size_t unknowns, std::size_t problems)
{
    // LeastSquares holds four rows for each unknown, and two copies of twice that triangle while it solves.
    const double bytes =
        8 * sizeof(double) * std::pow(static_cast<double>(unknowns), 2) * static_cast<double>(problems);
    if (bytes > usableBytes())
        throw Error(
            "The fit has %1 unknowns and would take %2 GB of memory, but the limit on this machine is %3 GB. "
            "Use fewer sections, taps or sources.",
            unknowns, formatFixed(bytes / 1e9, 1), formatFixed(usableBytes() / 1e9, 1));
}

} // namespace polewright
