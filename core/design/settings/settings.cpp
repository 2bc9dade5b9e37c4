#include "core/design/settings/settings.h"

#include "core/base/message.h"
#include "core/base/text.h"

#include <array>

namespace polewright {
namespace {

void applySafeLimits(DesignSettings& settings)
{
    settings.analysis.dipLimitDb = 6; // As in Bank (2013), section 3.
    settings.findsUsableBand = true;
    settings.outsideBand = OutsideBand::Faded;
    settings.heedsDisagreement = true;
    settings.maxBoostDb = 6;
    settings.maxCutDb = 15;
    settings.maxBoostQ = 3; // Half an octave. What is narrower in a room is a cancellation, which moves.
}

void applyRoom(DesignSettings& settings)
{
    applySafeLimits(settings);
    settings.analysis.gate.lengthMs = 500;
    settings.analysis.smoothing = Stepwise{{6, 3}, {500}};
    settings.target.shape = TargetShape::Natural;
}

void applySpeaker(DesignSettings& settings)
{
    applySafeLimits(settings);
    // So few cycles keep most reflections out of the midrange and the treble, and still reach the bass.
    settings.analysis.gate.cycles = 10;
    settings.analysis.smoothing = Stepwise::constant(12);
    settings.maxBoostQ = 5;
    settings.correctsToCrossover = true;
}

void applySubwoofer(DesignSettings& settings)
{
    applySafeLimits(settings);
    settings.analysis.gate.lengthMs = 1000; // Room modes ring long.
    settings.analysis.smoothing = Stepwise::constant(12);
    settings.widestBand = {15, 200};
    settings.maxCutDb = 20;
    settings.device.frequencyHz.lowest = 10; // The band starts below 20 Hz.
}

void applyHeadphone(DesignSettings& settings)
{
    applySafeLimits(settings);
    // In the treble, the response moves with the fit on the ear. Weak bass is a fault to mend, and no limit.
    settings.analysis.smoothing = Stepwise{{12, 2}, {6000}};
    settings.findsUsableBand = false;
    settings.widestBand = {20, 10'000};
    settings.target.shape = TargetShape::Ear;
}

void applyExact(DesignSettings& settings)
{
    settings.maxCancellationDb.reset();
    settings.analysis.smoothing = Stepwise::constant(6);
}

/// Section 3 of Bank (2013). The high-pass is that of section 7.4.1 of the thesis.
void applyPaper(DesignSettings& settings)
{
    settings.analysis.dipLimitDb = 6;
    settings.analysis.smoothing = Stepwise{{6, 3}, {500}};
    settings.target.highpassHz = 30;
}

constexpr std::array presetTable{
    Preset{"room", "Room",
           "A loudspeaker measured where you listen. Keeps its own slope and range, and leaves narrow dips "
           "alone",
           applyRoom},
    Preset{"speaker", "Loudspeaker",
           "A loudspeaker by itself, measured close up or without a room. Flat, and in finer detail",
           applySpeaker},
    Preset{"subwoofer", "Subwoofer",
           "A subwoofer in a room, from 15 to 200 Hz at most. Flat, with deeper cuts", applySubwoofer},
    Preset{"headphone", "Headphones", "Headphones on an ear simulator, up to 10 kHz", applyHeadphone},
    Preset{"exact", "Exact",
           "For benchmarks: a flat target and no limits. It may boost enough to harm a loudspeaker",
           applyExact},
    Preset{
        "paper", "As in the paper",
        "The set-up of Bank's comparison of the methods. It has no boost limit, and may harm a loudspeaker",
        applyPaper},
};

} // namespace

const char* nameOf(PhaseMode mode)
{
    return std::array{"minimum", "magnitude-only", "mixed", "priority-phase", "priority-magnitude", "best"}
        .at(static_cast<std::size_t>(mode));
}

void DesignSettings::setLimits(const DesignLimits& limits)
{
    device = limits.device;
    maxBoostDb = limits.maxBoostDb;
    maxCutDb = limits.maxCutDb;
    maxBoostQ = limits.maxBoostQ;
    maxCancellationDb = limits.maxCancellationDb;
    hasPreamp = limits.hasPreamp;
    deviceName = limits.deviceName;
}

std::span<const Preset> presets()
{
    return presetTable;
}

DesignSettings presetSettings(std::string_view name)
{
    const auto found = std::ranges::find(presets(), name, &Preset::name);
    if (found == presets().end())
        throw UsageError("There is no preset \"%1\". Choose one of: %2.", excerpt(name), namesOf(presets()));
    DesignSettings settings;
    settings.preset = name;
    found->apply(settings);
    return settings;
}

DesignSettings withPreset(const DesignSettings& settings, std::string_view name)
{
    DesignSettings fresh = presetSettings(name);
    const NumberRange presetsHz = fresh.device.frequencyHz;
    fresh.device = settings.device;
    fresh.deviceName = settings.deviceName;
    if (!settings.deviceName.empty()) {
        fresh.deviceSlots = settings.deviceSlots;
        fresh.sections = std::min(fresh.sections, settings.deviceSlots.value_or(fresh.sections));
        fresh.sampleRateHz = settings.sampleRateHz;
        fresh.method = settings.method;
    }
    fresh.parametricStarts = settings.parametricStarts;
    if (!settings.preset.empty() && settings.deviceName.empty() &&
        settings.device.frequencyHz == presetSettings(settings.preset).device.frequencyHz)
        fresh.device.frequencyHz = presetsHz;
    fresh.hasPreamp = settings.hasPreamp;
    fresh.handEdits = settings.handEdits;
    return fresh;
}

} // namespace polewright
