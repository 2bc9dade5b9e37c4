#include "ui/model/design_memo.h"

#include "core/design/assessment/seat_figures.h"
#include "core/design/settings/consistency.h"
#include "core/io/filter_file.h"
#include "core/signal/curve.h"

namespace polewright {

DesignSettings commonSettings(DesignSettings settings)
{
    settings.method = DesignSettings().method;
    settings.editedPoles = {};
    return settings;
}

DesignMemo::DesignMemo(std::vector<Loudspeaker> loudspeakers, DesignSettings settings)
    : m_loudspeakers(std::move(loudspeakers)),
      m_settings(commonSettings(std::move(settings))),
      m_prepared(m_loudspeakers.size()),
      m_known(m_loudspeakers.size())
{
}

std::shared_ptr<const PreparedResponse> DesignMemo::prepared(std::size_t index,
                                                             const Cancellation& cancellation)
{
    const std::scoped_lock lock(m_preparing);
    cancellation.throwIfRequested();
    if (!m_prepared[index] && m_jointFailure.empty()) {
        try {
            m_prepared = mapped(
                prepareChannels(mapped(m_loudspeakers, std::mem_fn(&Loudspeaker::channel)), m_settings,
                                cancellation),
                [](const PreparedResponse& own) { return std::make_shared<const PreparedResponse>(own); });
        } catch (const Error& error) {
            m_jointFailure = error.what();
        }
    }
    if (!m_prepared[index]) {
        PreparedResponse alone =
            prepareChannels(std::array{m_loudspeakers[index].channel()}, m_settings, cancellation).front();
        alone.warnings.emplace_back("Another loudspeaker cannot be equalized with these settings. %1",
                                    m_jointFailure);
        m_prepared[index] = std::make_shared<const PreparedResponse>(std::move(alone));
    }
    return m_prepared[index];
}

Equalizer DesignMemo::designed(std::size_t index, const Method& method, const EditedPoles& edited,
                               bool needsSeats, const Cancellation& cancellation)
{
    const std::shared_ptr<const PreparedResponse> own = prepared(index, cancellation);
    DesignSettings settings = *own->settings;
    settings.editedPoles = edited;
    const Method& acting = actingMethod(method, settings, own->loudspeaker);
    settings.method = acting.name;
    requireConsistent(settings);
    Known wanted;
    if (acting.origin == MethodOrigin::User && edited.byLoudspeaker.contains(own->loudspeaker))
        wanted.poles = edited.byLoudspeaker.at(own->loudspeaker);

    std::unique_lock lock(m_remembering);
    const std::map<const Method*, Known> known = m_known[index];
    lock.unlock();
    const bool isKnown = known.contains(&acting) && known.at(&acting).poles == wanted.poles;
    wanted.equalizer =
        isKnown ? known.at(&acting).equalizer
                : designEqualizer(*own, settings, acting, cancellation,
                                  mapped(known, [](const auto& entry) { return entry.second.equalizer; }));
    const bool lacksSeats = needsSeats && !(isKnown && wanted.equalizer.seats);
    if (!isKnown || lacksSeats) {
        // The optimizer may hand back another method's equalizer, whose seat figures are not its own.
        wanted.equalizer.seats =
            lacksSeats ? seatFigures(*own, settings, wanted.equalizer, cancellation) : std::nullopt;
        lock.lock();
        m_known[index][&acting] = wanted;
    }
    wanted.equalizer.method = &method;
    return wanted.equalizer;
}

Equalizer DesignMemo::equalizer(std::size_t index, const Method& method, const EditedPoles& edited,
                                const Cancellation& cancellation)
{
    return designed(index, method, edited, false, cancellation);
}

Equalizer DesignMemo::withSeatFigures(std::size_t index, const Method& method, const EditedPoles& edited,
                                      const Cancellation& cancellation)
{
    return designed(index, method, edited, true, cancellation);
}

SystemFilter DesignMemo::channels(const Method& method, const EditedPoles& edited,
                                  const Cancellation& cancellation)
{
    std::vector<PreparedResponse> responses(m_loudspeakers.size());
    for (std::size_t i = 0; i < responses.size(); ++i)
        responses[i] = *prepared(i, cancellation);
    if (const std::scoped_lock lock(m_preparing); !m_jointFailure.empty())
        throw Error("%1", m_jointFailure);
    std::vector<Equalizer> equalizers(responses.size());
    for (std::size_t i = 0; i < responses.size(); ++i)
        equalizers[i] = equalizer(i, method, edited, cancellation);
    return mapped(joinChannels(std::move(responses), std::move(equalizers)), filterChannelOf);
}

} // namespace polewright
