#include "ui/preview/preview_player.h"

#include "core/design/system/signal_flow.h"
#include "core/design/system/validation.h"
#include "core/signal/curve.h"
#include "ui/figures/text.h"

namespace polewright {

QString ListeningCondition::title() const
{
    if (method == nullptr)
        return QObject::tr("Bypass");
    return method == &importedMethod() ? QString::fromStdString(stored) : QObject::tr(method->title);
}

PreviewPlayer::PreviewPlayer(const Document& document, FinishedDesigns& designs, AudioHost& host)
    : m_document(document),
      m_designs(designs),
      m_settings{.outputDevice = ""},
      m_listening{{&document.adoptedMethod()}},
      m_runner(host)
{
    const auto follow = [this] {
        takeSystem();
        sendChoices();
    };
    connect(&designs, &FinishedDesigns::changed, this, follow);
    connect(&document, &Document::outputsChanged, this, follow);
    const auto hearAdopted = [this] {
        change([this](Listening& listening) { listening.heard = {&m_document.adoptedMethod()}; });
    };
    connect(&document, &Document::methodAdopted, this, hearAdopted);
    connect(&document, &Document::editedByHand, this, hearAdopted);
    connect(&document, &Document::storedEqualizersChanged, this, hearAdopted);
    connect(&document, &Document::labChanged, this, hearAdopted);

    connect(&m_runner, &AudioRunner::stateChanged, this, [this] {
        m_designs.setNeed(this, isPlaying() && !m_alone ? FinishedDesigns::Need::EveryMethod
                                                        : FinishedDesigns::Need::Nothing);
        emit changed();
    });
    takeSystem();
}

void PreviewPlayer::takeSystem()
{
    const System system = m_document.task().system;
    SystemFilter unequalized;
    m_refusal.clear();
    try {
        requireValid(system);
        if (!system.outputs.empty())
            unequalized = unequalizedFilter(system, 48'000);
    } catch (const Error& error) {
        m_refusal = QString::fromUtf8(error.what());
    }
    const SystemFilter before = m_unequalized ? *m_unequalized : SystemFilter();
    if (unequalized == before)
        return;
    const auto cablingOf = [](const FilterChannel& channel) {
        return std::pair(channel.output, channel.routes);
    };
    if (mapped(unequalized, cablingOf) != mapped(before, cablingOf)) {
        stop();
        m_listening.pair = Listening().pair;
    }
    m_needsPair =
        !system.isDescribed() && unequalized.size() > 2 &&
        std::ranges::any_of(unequalized, [](const auto& each) { return each.outputChannel != each.output; });
    m_unequalized =
        unequalized.empty() ? nullptr : std::make_shared<const SystemFilter>(std::move(unequalized));
    m_placed.clear();
    m_failures.clear();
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
    m_failures.clear();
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
    for (const StoredEqualizer& stored : m_document.finishedEqualizers())
        all.push_back({&importedMethod(), stored.name});
    return all;
}

Equalization PreviewPlayer::equalizationOf(const ListeningCondition& condition)
{
    if (condition.method == nullptr || !m_unequalized)
        return nullptr;
    const std::vector<StoredEqualizer> finished = m_document.finishedEqualizers();
    const auto stored = std::ranges::find(finished, condition.stored, &StoredEqualizer::name);
    const bool isStored = condition.method == &importedMethod() && stored != finished.end();
    Equalization all = isStored ? stored->channels : m_designs.of(*condition.method).channels;
    const auto isPlain = [](const SystemFilter& filter) { return filter.others != OtherChannels::Silent; };
    if (!all || !isPlain(*all) || !isPlain(*m_unequalized) || all->size() == 1 || (!isStored && !m_needsPair))
        return all;
    // The same pointer each time, by which the preview knows what it has refitted already.
    std::erase_if(m_placed, [](const auto& entry) { return entry.first.first.use_count() == 1; });
    Equalization& placed = m_placed[{all, m_listening.pair}];
    if (!placed)
        placed = std::make_shared<const SystemFilter>(onLoudspeakers(*all, isStored ? &*stored : nullptr));
    return placed;
}

SystemFilter PreviewPlayer::onLoudspeakers(const SystemFilter& filter, const StoredEqualizer* stored) const
{
    const SystemFilter& loudspeakers = *m_unequalized;

    std::vector<FilterChannel> channels;
    for (std::size_t i = 0; i < (m_needsPair ? 2 : loudspeakers.size()); ++i) {
        const std::size_t place = m_needsPair ? m_listening.pair.at(i) : i;
        const FilterChannel& loudspeaker = loudspeakers[place];
        FilterChannel& channel = channels.emplace_back(
            stored != nullptr ? *stored->channelFor(loudspeaker.name, place) : filter[place % filter.size()]);
        channel.name = loudspeaker.name;
        channel.outputChannel = m_needsPair ? 0 : loudspeaker.outputChannel;
        channel.position = m_needsPair ? std::nullopt : loudspeaker.position;
    }
    return channels;
}

QString PreviewPlayer::failureOf(const ListeningCondition& condition)
{
    const Equalization option = equalizationOf(condition);
    const auto found = m_failures.find(option);
    return found != m_failures.end() && (option || condition.method == nullptr) ? found->second : QString();
}

bool PreviewPlayer::offersRoom() const
{
    const std::vector<Output>& outputs = m_designs.outputs();
    return m_switchedOutputs.empty() && m_unequalized && outputs.size() == m_unequalized->size() &&
           std::ranges::none_of(outputs, [](const Output& output) { return output.measurements.empty(); });
}

std::string PreviewPlayer::measuredDevice() const
{
    const std::vector<Output>& measured = m_document.measuredOutputs();
    return measured.empty() ? std::string() : measured.front().measurements.front()->take.outputDevice;
}

void PreviewPlayer::playAlone(const Equalization& filters)
{
    m_alone = filters;
    sendChoices();
}

void PreviewPlayer::addConditionsTo(PreviewChoices& choices)
{
    // While the first edited poles are being fitted, the design that they came from plays on.
    const std::string& startMethod = m_document.settings().handEdits.startMethod;
    ListeningCondition heard = m_listening.heard;
    if (heard.method == &methodNamed("manual") && !equalizationOf(heard) && !startMethod.empty())
        heard = {&methodNamed(startMethod)};
    for (const ListeningCondition& condition : conditions()) {
        if (const Equalization option = equalizationOf(condition)) {
            choices.chosen = condition == heard ? choices.options.size() : choices.chosen;
            choices.options.push_back(option);
        }
    }
    for (const auto& [tool, work] : m_document.lab())
        choices.guests.insert(work.channels);
    // Without any design, the bypass would have nothing to match, and jump up.
    if (choices.options.size() == 1 && (!choices.system || m_sent.options.size() > 1))
        stop();
}

void PreviewPlayer::sendChoices()
{
    PreviewChoices choices{.volumeDb = m_listening.volumeDb, .loops = m_listening.loops};
    if (m_unequalized && m_document.system().isDescribed() && (!m_alone || m_unequalized->hasProtection())) {
        const Equalization adopted = m_designs.of(m_document.adoptedMethod()).channels;
        choices.system = adopted ? adopted : m_unequalized;
    }
    if (m_alone)
        choices.options = {*m_alone};
    else
        addConditionsTo(choices);

    m_switchedOutputs = outputNamesOf(choices);
    const bool isSummed = choices.system && hasSums(m_document.system());
    if (m_switchedOutputs.size() <= 2 && !choices.hasProtection() && !isSummed)
        m_switchedOutputs.clear();
    for (std::set<int>* channels : {&m_listening.soloed, &m_listening.muted})
        std::erase_if(*channels, [this](int channel) { return !m_switchedOutputs.contains(channel); });
    choices.soloed = m_listening.soloed;
    choices.muted = m_listening.muted;

    const std::vector<Output>& loudspeakers = m_designs.outputs();
    const bool isInRoom = m_listening.isInRoom && !m_alone && offersRoom();
    for (std::size_t side = 0; isInRoom && side < std::min<std::size_t>(loudspeakers.size(), 2); ++side)
        choices.room.push_back(loudspeakers.at(m_listening.pair.at(side)).measurements.front());
    m_sent = choices;
    if (m_refusal.isEmpty())
        m_remote->choose(choices);
    else
        stop();
    emit changed();
}

void PreviewPlayer::takeStatus(const PreviewStatus& status)
{
    m_positionSeconds = status.positionSeconds;
    std::map<Equalization, QString> failures;
    for (const OptionStatus& option : status.options) {
        if (!option.canPlay())
            failures[option.option] = QString::fromStdString(option.failure);
        else if (!option.warnings.empty() && !std::exchange(m_hasWarned, true))
            emit m_runner.reported(linesOf(option.warnings), NoticeKind::Warning);
    }
    if (std::exchange(m_failures, failures) != failures) {
        if (!failureOf(m_listening.heard).isEmpty())
            m_listening.heard = {};
        sendChoices();
    }
    emit played(status);
}

void PreviewPlayer::play()
{
    if (!m_refusal.isEmpty()) {
        emit m_runner.reported(m_refusal, NoticeKind::Error);
        return;
    }
    m_remote = std::make_shared<PreviewRemote>();
    m_hasWarned = false;
    sendChoices();
    m_remote->seek(m_positionSeconds);
    m_runner.run([this, settings = m_settings,
                  remote = m_remote](AudioSystem& audio, const RunControl& control, const auto& job) {
        playPreview(audio, settings, *remote, control.cancellation, [&](const PreviewStatus& status) {
            job.deliver([this, status] { takeStatus(status); });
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
