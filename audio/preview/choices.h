#pragma once

#include "core/filter/system_filter.h"
#include "core/signal/measurement.h"

#include <mutex>
#include <utility>

namespace polewright {

/// A filter for each channel, or one for all, or a matrix. Null is the bypass.
using Equalization = std::shared_ptr<const SystemFilter>;

/// What can change while the preview plays.
struct PreviewChoices {
    std::vector<Equalization> options{nullptr}; ///< They are all played as loud as the quietest.
    std::size_t chosen = 0;
    /// Unless empty, the sound passes through these as well: one for each channel, or one for all.
    std::vector<std::shared_ptr<const Measurement>> room;
    double volumeDb = 0;
    bool loops = false;

    [[nodiscard]] bool soundsLike(const PreviewChoices& other) const
    {
        return options == other.options && chosen == other.chosen && room == other.room;
    }
};

/// The way to a running preview, from any thread but the audio callback.
class PreviewRemote {
public:
    [[nodiscard]] PreviewChoices choices() const
    {
        const std::scoped_lock lock(m_mutex);
        return m_choices;
    }

    void choose(const PreviewChoices& choices)
    {
        const std::scoped_lock lock(m_mutex);
        m_choices = choices;
    }

    void seek(double seconds)
    {
        const std::scoped_lock lock(m_mutex);
        m_seekSeconds = seconds;
    }

    [[nodiscard]] std::optional<double> takeSeekSeconds()
    {
        const std::scoped_lock lock(m_mutex);
        return std::exchange(m_seekSeconds, std::nullopt);
    }

private:
    mutable std::mutex m_mutex;
    PreviewChoices m_choices;
    std::optional<double> m_seekSeconds;
};

} // namespace polewright
