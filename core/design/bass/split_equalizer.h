#pragma once

#include "core/design/sum/joint_problem.h"
#include "core/design/system/system_design.h"

namespace polewright {

/// An equalizer as sections that the system optimizer may move, and a rest that stays.
class SplitEqualizer {
public:
    /// All of it stays.
    explicit SplitEqualizer(Equalizer equalizer) : m_whole(std::move(equalizer)) {}
    /// Its sections up to this frequency move, as far as its method lets them.
    static SplitEqualizer below(double highestHz, const DesignedOutput& output);
    /// All its sections move, as far as its method lets them. Its gain stays, and so do fixed poles that are
    /// sharper than this, whose effect would lie between the optimizer's frequencies.
    static SplitEqualizer whole(const DesignedOutput& output, double highestQ);
    /// As many sections as it has, all doing nothing as yet.
    static SplitEqualizer afresh(const DesignedOutput& output, const DriveRules& rules);

    [[nodiscard]] const std::vector<DriveSection>& sections() const { return m_sections; }
    [[nodiscard]] std::vector<Complex> restAt(std::span<const double> frequenciesHz) const;
    /// With these in place of its sections, at values that its device can set, and within its limits.
    /// @param shared Further ones, which must stay as they are.
    /// @param mayLower Whether its output's gain can make up for lowering it as a whole. @return Also by how
    /// much.
    [[nodiscard]] std::pair<Equalizer, double> with(std::span<const DriveSection> sections,
                                                    std::span<const DriveSection> shared,
                                                    const PreparedResponse& prepared, bool mayLower,
                                                    const Cancellation& cancellation) const;

private:
    void splitParametric(double highestHz);
    void splitRational(double highestHz, SectionKind kind, double highestQ = 1e9);
    void moveLastPair(SectionKind kind, double highestQ);

    Equalizer m_whole;
    std::vector<DriveSection> m_sections;
    // The rest, if there are sections.
    std::vector<Biquad> m_rest;
    double m_restGainDb = 0;
    std::vector<ParametricFilter> m_restParametric;
};

/// How an output's method lets its sections move.
SectionKind sectionKindOf(const Equalizer& equalizer);

/// Of the sections that correct this band, as the output's method and device let them move.
DriveRules rulesOfMethod(const DesignedOutput& output, Band band, double resolutionHz);

/// The peaks at the nearest values that the device can set.
std::vector<DriveSection> settable(std::vector<DriveSection> sections, const PreparedResponse& prepared);

} // namespace polewright
