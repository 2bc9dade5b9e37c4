#include "app/cli/listen/listener.h"

#include "app/cli/terminal/terminal.h"
#include "core/base/text.h"
#include "core/signal/curve.h"

#include <algorithm>
#include <utility>

namespace polewright {

Listener::Listener(PreviewRemote& remote, std::vector<std::string> names, std::optional<double> switchSeconds,
                   std::optional<int> trials)
    : m_remote(remote),
      m_choices(remote.choices()),
      m_names(std::move(names)),
      m_outputs(outputNamesOf(m_choices)),
      m_switchSeconds(switchSeconds),
      m_trials(trials),
      m_keyboard(trials.has_value())
{
    if (m_trials)
        printNote(Message(
            "A is %1 and B is %2. Keys: a, b and x listen; 1 says that X is A, 2 that X is B; q gives up.",
            m_names[1], m_names[2 % m_names.size()]));
    else if (m_keyboard.isOpen())
        printNote(Message("Keys: 0 bypass, 1 to 9 a filter, space the next, r the room, s solo, m mute, "
                          "+ and - volume, < and > seek, q quit."));
}

bool Listener::hear(const PreviewStatus& status)
{
    if (const std::optional<char> key = m_keyboard.nextKey()) {
        if (*key == 'q')
            return false;
        takeKey(*key, status);
    }
    if (m_switchSeconds && status.playedSeconds >= (m_switches + 1) * *m_switchSeconds) {
        ++m_switches;
        takeKey(' ', status);
    }
    takeOptions(status.options);
    m_remote.choose(m_choices);
    show(status);
    return !m_trials || !m_trials->isOver();
}

void Listener::takeOptions(const std::vector<OptionStatus>& options)
{
    for (const std::size_t i : {std::size_t{1}, 2 % m_names.size()}) {
        if (m_trials && !options[i].canPlay())
            throw Error("%1 cannot be played. %2", m_names[i], options[i].failure);
    }
    for (std::size_t i = 0; i < options.size() && !m_hasWarned; ++i) {
        if (!options[i].canPlay())
            printNote(Message("warning: %1 cannot be played. %2", m_names[i], options[i].failure));
        for (const Message& warning : i > 0 ? options[i].warnings : std::vector<Message>())
            printNote(Message("warning: %1", Message("%1: %2", m_names[i], warning)));
    }
    m_hasWarned = true;
    while (!options[m_choices.chosen].canPlay())
        m_choices.chosen = (m_choices.chosen + 1) % options.size();
}

void Listener::takeKey(char key, const PreviewStatus& status)
{
    const auto digit = static_cast<std::size_t>(key - '0');
    if (contains("<,>.", {&key, 1}))
        m_remote.seek(status.positionSeconds + (key == '<' || key == ',' ? -5 : 5));
    else if (key == '+' || key == '-')
        m_choices.volumeDb = std::clamp(m_choices.volumeDb + (key == '+' ? 1 : -1), -100.0, 0.0);
    else if (key == 'r')
        std::swap(m_choices.room, m_otherRoom);
    else if (key == 's' || key == 'm')
        stepOutput(key == 's' ? m_choices.soloed : m_choices.muted);
    else if (m_trials)
        takeTrialKey(key, *m_trials);
    else if (key == ' ')
        m_choices.chosen = (m_choices.chosen + 1) % m_names.size();
    else if (digit < std::min<std::size_t>(m_names.size(), 10) && status.options[digit].canPlay())
        m_choices.chosen = digit;
}

void Listener::takeTrialKey(char key, AbxTrials& trials)
{
    if (key == '1' || key == '2') {
        trials.answer(key == '1');
        m_letter = 'A'; // Staying on X would tell whether it has changed.
    } else if (contains("abx", {&key, 1})) {
        m_letter = static_cast<char>(key - 'a' + 'A');
    }
    const bool isA = m_letter == 'X' ? trials.isXTheSameAsA() : m_letter == 'A';
    m_choices.chosen = isA ? 1 : 2 % m_names.size();
}

void Listener::stepOutput(std::set<int>& channels) const
{
    const auto next = m_outputs.upper_bound(channels.empty() ? 0 : *channels.rbegin());
    channels.clear();
    if (next != m_outputs.end())
        channels.insert(next->first);
}

std::string Listener::outputsText() const
{
    const bool isSolo = !m_choices.soloed.empty();
    const std::string names = join(mapped(isSolo ? m_choices.soloed : m_choices.muted,
                                          [this](int channel) { return excerpt(m_outputs.at(channel)); }),
                                   ", ");
    if (names.empty())
        return {};
    return " " + (isSolo ? Message("(only %1)", names) : Message("(without %1)", names)).text();
}

void Listener::show(const PreviewStatus& status)
{
    if (std::exchange(m_limitedFrames, status.limitedFrames) != status.limitedFrames)
        m_limitedUntilSeconds = status.playedSeconds + 1;
    // In a trial, the meter could give X away.
    const Message what = m_trials
                             ? Message("Trial %1 of %2: %3", m_trials->answered() + 1, m_trials->trials(),
                                       std::string(1, m_letter))
                             : Message("%1%2%3", excerpt(m_names[m_choices.chosen]), meterText(status.meters),
                                       status.playedSeconds < m_limitedUntilSeconds ? " LIMITED" : "");
    printStatus(Message("%1 s, %2 dB: %3",
                        formatFixed(status.lengthSeconds ? status.positionSeconds : status.playedSeconds, 0),
                        m_choices.volumeDb, what)
                    .text() +
                outputsText());
}

} // namespace polewright
