#include "audio/devices/muted_standard_error.h"

#ifdef __linux__
#include <fcntl.h>
#include <unistd.h>
#endif

namespace polewright {

MutedStandardError::MutedStandardError()
{
#ifdef __linux__
    const int sink = open("/dev/null", O_WRONLY | O_CLOEXEC);
    if (sink >= 0) {
        m_saved = dup(STDERR_FILENO);
        if (m_saved >= 0) // Otherwise it could not be restored.
            dup2(sink, STDERR_FILENO);
        close(sink);
    }
#endif
}

MutedStandardError::~MutedStandardError()
{
#ifdef __linux__
    if (m_saved >= 0) {
        dup2(m_saved, STDERR_FILENO);
        close(m_saved);
    }
#endif
}

} // namespace polewright
