#pragma once

#include "app/cli/terminal/keyboard.h"
#include "audio/preview/abx_trials.h"
#include "audio/preview/preview_run.h"

namespace polewright {

/// The terminal's side of `play`: it turns keys and the clock into choices, and shows what plays.
class Listener {
public:
    /// @param names One for each option. @param trials If given, option 1 is A and option 2 is B; or, with
    /// only one filter, the bypass is.
    Listener(PreviewRemote& remote, std::vector<std::string> names, std::optional<double> switchSeconds,
             std::optional<int> trials);

    /// @return Whether to go on.
    bool hear(const PreviewStatus& status);
    [[nodiscard]] const std::optional<AbxTrials>& trials() const { return m_trials; }

private:
    /// Names what cannot be played, and moves on from it. @throws Error if a blind test needs it.
    void takeOptions(const std::vector<OptionStatus>& options);
    void takeKey(char key, const PreviewStatus& status);
    void takeTrialKey(char key, AbxTrials& trials);
    /// From none through each output in turn, and back to none.
    void stepOutput(std::set<int>& channels) const;
    [[nodiscard]] std::string outputsText() const;
    void show(const PreviewStatus& status);

    PreviewRemote& m_remote;
    PreviewChoices m_choices;
    std::vector<std::shared_ptr<const Measurement>> m_otherRoom; ///< Changes places with the one in use.
    std::vector<std::string> m_names;
    std::map<int, std::string> m_outputs;
    bool m_hasWarned = false;
    std::optional<double> m_switchSeconds;
    int m_switches = 0;
    std::optional<AbxTrials> m_trials;
    char m_letter = 'A';
    std::size_t m_limitedFrames = 0;
    double m_limitedUntilSeconds = 0;
    Keyboard m_keyboard;
};

} // namespace polewright
