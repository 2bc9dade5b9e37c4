#pragma once

namespace polewright {

/// ALSA and JACK print a line for every device that they probe in vain, which would bury our own messages.
class MutedStandardError {
public:
    MutedStandardError();
    ~MutedStandardError();
    MutedStandardError(const MutedStandardError&) = delete;
    MutedStandardError& operator=(const MutedStandardError&) = delete;

private:
    [[maybe_unused]] int m_saved = -1;
};

} // namespace polewright
