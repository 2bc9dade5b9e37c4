#include "ui/listen/preview_player.h"

namespace polewright {

PreviewPlayer::PreviewPlayer(const Document& document, FinishedDesigns& designs, AudioHost& host)
    : m_document(document),
      m_designs(designs),
      m_settings{.outputDevice = ""},
      m_listening{&methodNamed(document.settings().method)},
      m_runner(host)
{
    connect(&designs, &FinishedDesigns::changed, this, &PreviewPlayer::sendChoices);
    connect(&document, &Document::methodAdopted, this, [this] {
        change(
            [this](Listening& listening) { listening.method = &methodNamed(m_document.settings().method); });
    });
    connect(&m_runner, &AudioRunner::stateChanged, this, [this] {
        m_designs.setNeed(this,
                          isPlaying() ? FinishedDesigns::Need::EveryMethod : FinishedDesigns::Need::Nothing);
        emit changed();
    });
}

void PreviewPlayer::setSettings(const PreviewSettings& settings)
{
    const PreviewSettings before = std::exchange(m_settings, settings);
    const bool isRisky =
        before.outputDevice != settings.outputDevice || before.inputDevice != settings.inputDevice;
    const bool goesOn = isPlaying() && !isRisky;
    if (!isRisky && before.file == settings.file)
        return;
    stop();
    if (before.file != settings.file)
        m_positionSeconds = 0;
    if (before.outputDevice != settings.outputDevice || !settings.inputDevice.empty())
        m_listening.volumeDb = std::min(m_listening.volumeDb, Listening().volumeDb);
    if (goesOn)
        play();
    emit changed();
}

void PreviewPlayer::change(const std::function<void(Listening&)>& edit)
{
    edit(m_listening);
    sendChoices();
}

Equalization PreviewPlayer::equalizationOf(const Method* method)
{
    Equalization all = method != nullptr ? m_designs.of(*method).channels : nullptr;
    if (!all || all->size() == 1)
        return all;
    if (std::ranges::max(m_listening.pair) >= all->size())
        m_listening.pair = Listening().pair;
    // The same pointer each time, by which the preview knows what it has refitted already.
    std::erase_if(m_pairs, [](const auto& entry) { return entry.first.first.use_count() == 1; });
    Equalization& pair = m_pairs[{all, m_listening.pair}];
    if (!pair)
        pair = std::make_shared<const std::vector<FilterChannel>>(
            std::vector{all->at(m_listening.pair[0]), all->at(m_listening.pair[1])});
    return pair;
}

void PreviewPlayer::sendChoices()
{
    const std::vector<Loudspeaker>& loudspeakers = m_designs.loudspeakers();
    if (std::ranges::max(m_listening.pair) >= loudspeakers.size())
        m_listening.pair = Listening().pair;
    PreviewChoices choices{.volumeDb = m_listening.volumeDb, .loops = m_listening.loops};
    for (const Method& method : methods()) {
        if (const Equalization option = equalizationOf(&method)) {
            choices.chosen = &method == m_listening.method ? choices.options.size() : choices.chosen;
            choices.options.push_back(option);
        }
    }
    for (std::size_t side = 0; m_listening.isInRoom && side < std::min<std::size_t>(loudspeakers.size(), 2);
         ++side)
        choices.room.push_back(loudspeakers[m_listening.pair.at(side)].positions.front());
    // Without any design, the bypass would have nothing to match, and jump up.
    if (choices.options.size() == 1)
        stop();
    m_remote->choose(choices);
    emit changed();
}

void PreviewPlayer::play()
{
    m_remote = std::make_shared<PreviewRemote>();
    sendChoices();
    m_remote->seek(m_positionSeconds);
    m_runner.run([this, settings = m_settings,
                  remote = m_remote](AudioSystem& audio, const RunControl& control, const auto& job) {
        playPreview(audio, settings, *remote, control.cancellation, [&](const PreviewStatus& status) {
            job.deliver([this, status] {
                m_positionSeconds = status.positionSeconds;
                emit played(status);
            });
            return true;
        });
        job.deliver([this] { m_positionSeconds = 0; });
    });
}

void PreviewPlayer::seek(double seconds)
{
    m_positionSeconds = seconds;
    m_remote->seek(seconds);
}

} // namespace polewright
