#include "ui/preview/preview_player.h"

namespace polewright {

QString ListeningCondition::title() const
{
    if (method == nullptr)
        return QObject::tr("Bypass");
    return method == &importedMethod() ? QString::fromStdString(rival) : QObject::tr(method->title);
}

PreviewPlayer::PreviewPlayer(const Document& document, FinishedDesigns& designs, AudioHost& host)
    : m_document(document),
      m_designs(designs),
      m_settings{.outputDevice = ""},
      m_listening{{&document.adoptedMethod()}},
      m_runner(host)
{
    connect(&designs, &FinishedDesigns::changed, this, &PreviewPlayer::sendChoices);
    const auto hearAdopted = [this] {
        change([this](Listening& listening) { listening.heard = {&m_document.adoptedMethod()}; });
    };
    connect(&document, &Document::methodAdopted, this, hearAdopted);
    connect(&document, &Document::polesEdited, this, hearAdopted);
    connect(&document, &Document::rivalsChanged, this, hearAdopted);
    connect(&document, &Document::outputsChanged, this, [this] {
        std::erase_if(m_pairs, [this](const auto& entry) { // Their channels go by the loudspeakers' names.
            return std::ranges::count(m_document.rivals(), entry.first.first, &Rival::channels) > 0;
        });
        sendChoices();
    });
    connect(&m_runner, &AudioRunner::stateChanged, this, [this] {
        m_designs.setNeed(this, isPlaying() && !m_alone ? FinishedDesigns::Need::EveryMethod
                                                        : FinishedDesigns::Need::Nothing);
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

std::vector<ListeningCondition> PreviewPlayer::conditions() const
{
    std::vector<ListeningCondition> all(1);
    for (const Method& method : methods())
        all.push_back({&method});
    for (const Rival& rival : m_document.rivals())
        all.push_back({&importedMethod(), rival.name});
    return all;
}

Equalization PreviewPlayer::equalizationOf(const ListeningCondition& condition)
{
    const std::vector<Output>& loudspeakers = m_designs.outputs();
    if (condition.method == nullptr || loudspeakers.empty())
        return nullptr;
    const auto rival = std::ranges::find(m_document.rivals(), condition.rival, &Rival::name);
    const bool isRival = condition.method == &importedMethod() && rival != m_document.rivals().end();
    Equalization all = isRival ? rival->channels : m_designs.of(*condition.method).channels;
    if (!all || all->size() == 1)
        return all;
    keepPairInRange();
    // The same pointer each time, by which the preview knows what it has refitted already.
    std::erase_if(m_pairs, [](const auto& entry) { return entry.first.first.use_count() == 1; });
    Equalization& pair = m_pairs[{all, m_listening.pair}];
    const auto channelOn = [&](std::size_t side) {
        const std::size_t index = std::min(m_listening.pair.at(side), loudspeakers.size() - 1);
        return isRival ? rival->channelFor(loudspeakers[index].name, index) : all->at(index);
    };
    if (!pair)
        pair = std::make_shared<const SystemFilter>(std::vector{channelOn(0), channelOn(1)});
    return pair;
}

void PreviewPlayer::keepPairInRange()
{
    if (std::ranges::max(m_listening.pair) >= m_designs.outputs().size())
        m_listening.pair = Listening().pair;
}

void PreviewPlayer::playAlone(const Equalization& filters)
{
    m_alone = filters;
    sendChoices();
}

void PreviewPlayer::sendChoices()
{
    if (m_alone) {
        m_remote->choose(
            {.options = {*m_alone}, .volumeDb = m_listening.volumeDb, .loops = m_listening.loops});
        emit changed();
        return;
    }
    const std::vector<Output>& loudspeakers = m_designs.outputs();
    keepPairInRange();
    PreviewChoices choices{.volumeDb = m_listening.volumeDb, .loops = m_listening.loops};
    // While the first edited poles are being fitted, the design that they came from plays on.
    const std::string& startMethod = m_document.settings().editedPoles.startMethod;
    ListeningCondition heard = m_listening.heard;
    if (heard.method == &methodNamed("manual") && !equalizationOf(heard) && !startMethod.empty())
        heard = {&methodNamed(startMethod)};
    for (const ListeningCondition& condition : conditions()) {
        if (const Equalization option = equalizationOf(condition)) {
            choices.chosen = condition == heard ? choices.options.size() : choices.chosen;
            choices.options.push_back(option);
        }
    }
    for (std::size_t side = 0; m_listening.isInRoom && side < std::min<std::size_t>(loudspeakers.size(), 2);
         ++side)
        choices.room.push_back(loudspeakers[m_listening.pair.at(side)].measurements.front());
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
