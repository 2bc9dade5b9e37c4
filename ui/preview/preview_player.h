#pragma once

#include "audio/preview/preview_run.h"
#include "ui/model/audio_runner.h"
#include "ui/model/finished_designs.h"

#include <array>
#include <map>

namespace polewright {

/// Something that can be heard: the bypass, a method's design, or a pinned or imported equalizer.
struct ListeningCondition {
    const Method* method = nullptr; ///< Null is the bypass.
    std::string rival;              ///< Its name, if the method is the imported one.

    [[nodiscard]] QString title() const;
    bool operator==(const ListeningCondition&) const = default;
};

/// The window's side of the preview. It plays on while other pages are shown, and follows every redesign.
class PreviewPlayer : public QObject {
    Q_OBJECT

public:
    /// What the user has chosen to hear.
    struct Listening {
        ListeningCondition heard;
        std::array<std::size_t, 2> pair{0, 1}; ///< Of several loudspeakers, those on the left and the right.
        bool isInRoom = false;
        double volumeDb = -20;
        bool loops = true;
    };

    PreviewPlayer(const Document& document, FinishedDesigns& designs, AudioHost& host);

    [[nodiscard]] const PreviewSettings& settings() const { return m_settings; }
    /// Another output or a live input starts no louder than the default, and stops what is playing.
    void setSettings(const PreviewSettings& settings);
    [[nodiscard]] const Listening& listening() const { return m_listening; }
    void change(const std::function<void(Listening&)>& edit);

    /// The bypass, every method, and the rivals.
    [[nodiscard]] std::vector<ListeningCondition> conditions() const;
    /// The filters that are heard for it; null until it is designed.
    [[nodiscard]] Equalization equalizationOf(const ListeningCondition& condition);

    /// From now on it plays only these filters, and none of the document's.
    void playAlone(const Equalization& filters);
    void play();
    void stop() { m_runner.stop(); }
    void seek(double seconds);
    [[nodiscard]] bool isPlaying() const { return m_runner.isRunning(); }
    [[nodiscard]] AudioRunner& runner() { return m_runner; }

signals:
    void changed();
    void played(const PreviewStatus& status);

private:
    /// Loudspeakers may have been removed since the pair was chosen.
    void keepPairInRange();
    void sendChoices();

    const Document& m_document;
    FinishedDesigns& m_designs;
    PreviewSettings m_settings;
    Listening m_listening;
    std::optional<Equalization> m_alone;
    double m_positionSeconds = 0;
    std::map<std::pair<Equalization, std::array<std::size_t, 2>>, Equalization> m_pairs;
    std::shared_ptr<PreviewRemote> m_remote = std::make_shared<PreviewRemote>();
    AudioRunner m_runner;
};

} // namespace polewright
