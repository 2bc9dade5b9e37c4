#pragma once

#include "core/filter/speaker_position.h"
#include "core/signal/signal.h"

#include <QMap>
#include <QString>

#include <valarray>

// Readers of whole systems, written from the players' own rules. They follow the exported text in the
// frequency domain, which is quick enough for hundreds of systems. Each throws Error on anything that the
// player would refuse, skip or misread.
namespace polewright::test {

/// What a wire carries: the gain from each of the music's channels, at each frequency.
using Wire = std::valarray<Complex>;

/// The music that a player is given, and the files of the export.
struct Audition {
    double sampleRateHz = 48'000;
    ChannelLayout music;
    std::vector<double> frequenciesHz;
    QMap<QString, QByteArray> files; ///< By name.

    /// Also the place in a wire.
    [[nodiscard]] std::size_t placeOf(std::size_t channel, std::size_t frequency) const
    {
        return channel * frequenciesHz.size() + frequency;
    }
    [[nodiscard]] Wire silence() const { return Wire(music.size() * frequenciesHz.size()); }
    [[nodiscard]] std::vector<Wire> inputs() const;
    [[nodiscard]] QString text(const QString& name) const;
};

/// On a device with the music's channels. Each reader returns the player's outputs.
std::vector<Wire> hearEqualizerApo(const Audition& audition, const QString& name);
std::vector<Wire> hearCamillaDsp(const Audition& audition, const QString& name, int version);
std::vector<Wire> hearPipeWire(const Audition& audition, const QString& name);
std::vector<Wire> hearConvolver(const Audition& audition, const QString& name);
/// Its cascade form.
std::vector<Wire> hearFfmpeg(const Audition& audition, const QString& name);
std::vector<Wire> hearFaust(const Audition& audition, const QString& name);
std::vector<Wire> hearC(const Audition& audition, const QString& name);
/// Set up as the sheet of that name says.
std::vector<Wire> hearMiniDsp(const Audition& audition, const QString& name);
/// The paths of "eq.txt" in any other format, routed and delayed as the remarks say.
std::vector<Wire> hearPathsApart(const Audition& audition, const QString& format, const QStringList& remarks);

} // namespace polewright::test
