#include "core/design/preparation/direct_sound.h"

#include "core/base/expects.h"
#include "core/signal/curve.h"

namespace polewright {

Spectrum withDirectSound(const Spectrum& room, const Measurement& position, const DesignSettings& settings)
{
    expects(settings.gateMs.has_value());
    Measurement directSound = position;
    directSound.gate = Gate{settings.gateMs, settings.analysis.gate.leadMs, {}, settings.analysis.gate.shape};
    const Spectrum gated = windowedSpectrum({&directSound, 1}, {});
    const double joinHz = settings.gateTransitionHz();
    const auto powerAboveJoin = [&](const Spectrum& spectrum) {
        return smooth(spectrum, Stepwise::constant(1), std::array{1.5 * joinHz}).powers().front();
    };
    const double directGain = powerAboveJoin(room) / std::max(powerAboveJoin(gated), 1e-300);

    const auto direct = interpolateAscending(gated.frequenciesHz, gated.powers(), room.frequenciesHz);
    std::vector<double> powers = room.powers();
    for (std::size_t i = 0; i < powers.size(); ++i) {
        const double share = raisedCosine(std::log2(room.frequenciesHz[i] / joinHz) + 0.5);
        powers[i] = std::lerp(powers[i], directGain * direct[i], share);
    }
    return spectrumFromPowers(room.frequenciesHz, powers);
}

} // namespace polewright
