#pragma once

#include "core/filter/system_filter.h"
#include "ui/model/loudspeaker.h"

#include <map>
#include <mutex>

namespace polewright {

/// What has been worked out from one state of the loudspeakers and the settings, so that no page works it out
/// again. Its functions take long, and any background job may call them. They throw Error and Cancelled.
class DesignMemo {
public:
    /// @param loudspeakers In the order of their outputs, by which they are numbered here.
    DesignMemo(std::vector<Loudspeaker> loudspeakers, DesignSettings settings);

    [[nodiscard]] const std::vector<Loudspeaker>& loudspeakers() const { return m_loudspeakers; }

    /// With the target that it shares; or by itself and with a warning, if another loudspeaker is at fault.
    std::shared_ptr<const PreparedResponse> prepared(std::size_t index, const Cancellation& cancellation);
    /// With seat figures only if they are known already.
    Equalizer equalizer(std::size_t index, const Method& method, const EditedPoles& edited,
                        const Cancellation& cancellation);
    Equalizer withSeatFigures(std::size_t index, const Method& method, const EditedPoles& edited,
                              const Cancellation& cancellation);
    /// All loudspeakers, as they are played and exported.
    SystemFilter channels(const Method& method, const EditedPoles& edited, const Cancellation& cancellation);

private:
    struct Known {
        std::vector<PolePlace> poles; ///< The edited ones that it was made from.
        Equalizer equalizer;
    };

    Equalizer designed(std::size_t index, const Method& method, const EditedPoles& edited, bool needsSeats,
                       const Cancellation& cancellation);

    const std::vector<Loudspeaker> m_loudspeakers;
    const DesignSettings m_settings;
    std::mutex m_preparing;
    std::vector<std::shared_ptr<const PreparedResponse>> m_prepared;
    std::string m_jointFailure;
    std::mutex m_remembering;
    std::vector<std::map<const Method*, Known>> m_known;
};

/// The settings without the adopted method and the edited poles, on which nothing else depends.
DesignSettings commonSettings(DesignSettings settings);

} // namespace polewright
