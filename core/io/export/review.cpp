#include "core/io/export/review.h"

#include "core/base/text.h"
#include "core/design/refit/rate_refit.h"
#include "core/io/export/device_sheet.h"
#include "core/io/export/devices.h"

#include <utility>

namespace polewright {
namespace {

constexpr double mattersDb = 0.1;

/// A channel that adds up with others is held to a closer tolerance, and in phase too.
bool missesItsSum(const RealizedChannel& channel)
{
    return (!channel.protection.empty() || channel.keepsPhase) &&
           channel.roundingMiss.shareOf(summingTolerance) > 1;
}

Message remedyForSum(const RealizedChannel& channel, const ExportTarget& target)
{
    if (!channel.isTuned)
        return Message("Tuned rounding comes closer.");
    return !channel.protection.empty() && target.slotCount == std::ssize(channel.rows)
               ? Message("Fewer sections in the bass, a free slot, or a lower rate come closer.")
               : Message("Fewer sections in the bass, or a lower rate, come closer.");
}

void reviewRounding(ExportPlan& plan, const RealizedChannel& channel, const ExportTarget& target)
{
    const std::string costDb = formatFixed(channel.response.roundingDb, 2);
    if (target.form == ExportForm::Fir) {
        if (channel.response.roundingDb > std::max(1.5 * target.settings.firErrorDb, 0.001))
            plan.warnings.emplace_back(
                "%1: %2 taps at %3 Hz are too few for the bass, and leave up to %4 dB. "
                "Export biquads, or more taps if your player holds them.",
                labelOf(channel), channel.taps.size(), target.sampleRateHz, costDb);
    } else if (missesItsSum(channel)) {
        plan.warnings.emplace_back(
            "%1: rounding to %2 at %3 Hz changes the response by up to %4 dB and %5 degrees. %6",
            labelOf(channel), nameOf(target.numberFormat), target.sampleRateHz,
            formatFixed(channel.roundingMiss.db, 2), formatFixed(channel.roundingMiss.degrees, 1),
            remedyForSum(channel, target));
    } else if (channel.response.roundingDb > mattersDb) {
        const bool mayTune = !channel.isTuned && target.numberFormat != NumberFormat::Float64;
        plan.warnings.emplace_back(
            mayTune
                ? "%1: rounding to %2 at %3 Hz changes the response by up to %4 dB. Tuned rounding comes "
                  "closer."
                : "%1: rounding to %2 at %3 Hz changes the response by up to %4 dB. Fewer sections in the "
                  "bass, or a lower rate, come closer.",
            labelOf(channel), nameOf(target.numberFormat), target.sampleRateHz, costDb);
    }
}

/// With full scale at 105 dB SPL, a steady noise is heard in a quiet room from 15 dB(A). One that follows the
/// music is heard from 60 dB below it. The volume is turned up by what the preamp takes.
void reviewNoise(ExportPlan& plan, const RealizedChannel& channel, const ExportTarget& target)
{
    const bool isFloating = target.numberFormat == NumberFormat::Float32;
    const double heardFromDbfs =
        (isFloating ? referenceProgrammeDbfs - 60 : -90) + std::min(channel.preampDb, 0.0);
    if (const std::optional<RoundingNoise>& noise = channel.response.noise;
        noise && noise->aWeightedDbfs > heardFromDbfs)
        plan.warnings.emplace_back(
            "%1: rounding the samples to %2 at %3 Hz makes a noise of %4 dBFS, or %5 A-weighted, which may "
            "be "
            "heard. Fewer sections in the bass, a lower rate or wider numbers lower it.",
            labelOf(channel), nameOf(target.numberFormat), target.sampleRateHz, formatFixed(noise->dbfs, 0),
            formatFixed(noise->aWeightedDbfs, 0));
}

void reviewPolarity(ExportPlan& plan, const RealizedChannel& channel, const FilterChannel& design,
                    const ExportTarget& target)
{
    if (target.holdsOnlyLevels() &&
        (channel.isSimplified && invertsPolarity(design.filter)) != design.isInverted)
        plan.warnings.emplace_back(
            "%1 inverts the polarity, which parametric filters cannot. Invert that channel yourself.",
            labelOf(channel));
}

void reviewDelay(ExportPlan& plan, const RealizedChannel& channel, const ExportTarget& target)
{
    constexpr double mattersMs = 0.0005;
    const bool isTyped = plan.format->has(format_trait::noDelay) && !target.hasSheet;
    if (std::abs(channel.delayMissMs) < mattersMs || isTyped)
        return;
    plan.warnings.emplace_back(
        "%1: this export has only whole samples at %2 Hz, so the delay is %3 µs off. That "
        "turns the phase by %4 degrees at 2 kHz.",
        labelOf(channel), target.sampleRateHz, formatFixed(1000 * std::abs(channel.delayMissMs), 1),
        formatFixed(720 * std::abs(channel.delayMissMs), 1));
}

/// Subwoofers add up several inputs, so it is mostly they that set the preamp.
void reviewSubwooferLevel(ExportPlan& plan)
{
    double subwoofersDb = INFINITY;
    double othersDb = INFINITY;
    for (const RealizedChannel& channel : plan.main().channels) {
        double& headroomDb = channel.position == SpeakerPosition::LFE ? subwoofersDb : othersDb;
        headroomDb = std::min(headroomDb, channel.response.headroomDb);
    }
    const double regainedDb = std::min(othersDb - subwoofersDb, -plan.main().channels.front().preampDb);
    if (std::isfinite(othersDb) && regainedDb >= 1)
        plan.remarks.emplace_back("The subwoofer sets the preamp. Turning its own amplifier up by %1 dB, and "
                                  "measuring again, would give the other outputs as much back.",
                                  formatFixed(regainedDb, 1));
}

void reviewRefit(ExportPlan& plan, const RealizedChannel& channel, const FilterChannel& design,
                 const ExportTarget& target)
{
    const RunResponse& response = channel.response;
    const bool missesBass = response.bassRefit.shareOf(summingTolerance) > 1;
    if (target.form == ExportForm::Graphic) {
        if (response.refitDb > 1)
            plan.warnings.emplace_back(
                "%1 has narrower filters than a graphic equalizer can follow, and is up to %2 dB off.",
                labelOf(channel), formatFixed(response.refitDb, 1));
    } else if (channel.isSimplified && design.keepsPhase) {
        (missesBass || response.refitDb > 1 ? plan.warnings : plan.remarks)
            .emplace_back(
                "%1 was refitted to %2 filters, which adds %3 dB of error on average and %4 dB at most. "
                "Below %5 Hz, it is up to %6 dB and %7 degrees off. A design for the device is closer.",
                labelOf(channel), channel.size(target.form), formatFixed(response.meanDb, 2),
                formatFixed(response.refitDb, 2), phaseKeepingBand.highHz,
                formatFixed(response.bassRefit.db, 2), formatFixed(response.bassRefit.degrees, 1));
    } else if (channel.isSimplified) {
        (response.refitDb > 1 ? plan.warnings : plan.remarks)
            .emplace_back(
                "%1 was refitted to %2 filters, which adds %3 dB of error on average and %4 dB at most.",
                labelOf(channel), channel.size(target.form), formatFixed(response.meanDb, 2),
                formatFixed(response.refitDb, 2));

        if (design.filter.fir.size() > 2)
            plan.warnings.emplace_back(
                "%1 loses its FIR part, and any correction of the phase with it. Export it "
                "as an FIR filter to keep that.",
                labelOf(channel));
    } else if (target.settings.format == "peq" && design.filter.sampleRateHz == target.sampleRateHz) {
        if (response.refitDb > mattersDb)
            plan.remarks.emplace_back(
                "%1: whole hertz, which PipeWire needs, cost up to %2 dB. Without a refit, "
                "the decimals stay.",
                labelOf(channel), formatFixed(response.refitDb, 2));
    } else if (missesBass) {
        plan.warnings.emplace_back(
            "%1: the refit to %2 Hz is up to %3 dB off, and below %4 Hz up to %5 degrees. A "
            "design for that rate is closer.",
            labelOf(channel), target.sampleRateHz, formatFixed(response.refitDb, 2), phaseKeepingBand.highHz,
            formatFixed(response.bassRefit.degrees, 1));
    } else if (response.refitDb > mattersDb) {
        plan.warnings.emplace_back(
            "%1: the refit to %2 Hz is up to %3 dB off. A design for that rate is closer.", labelOf(channel),
            target.sampleRateHz, formatFixed(response.refitDb, 2));
    }
}

void reviewChannel(ExportPlan& plan, const RealizedChannel& channel)
{
    const auto& [target, channels] = plan.main();
    if (channel.response.headroomDb < -0.3)
        plan.warnings.emplace_back(
            "%1 boosts by %2 dB even with its preamp, so loud music will clip. Lower its preamp.",
            labelOf(channel), formatFixed(-channel.response.headroomDb, 1));
    if (const std::optional<double> limitDb = channel.limits.maxBoostDb;
        limitDb && !channel.parametric.empty() && !channel.isSimplified &&
        channel.filter.peakGainDb() > *limitDb + 0.1)
        plan.warnings.emplace_back("%1 boosts by %2 dB, beyond its limit of %3 dB.", labelOf(channel),
                                   formatFixed(channel.filter.peakGainDb(), 1), *limitDb);
    if (channels.size() > 1 && channel.outputChannel > 0 &&
        std::cmp_not_equal(channel.outputChannel, channel.number))
        plan.warnings.emplace_back("%1 was measured on output %2, but is channel %3 of this export. "
                                   "Route it to the right loudspeaker.",
                                   labelOf(channel), channel.outputChannel, channel.number);
    if (target.slotCount && !target.hasSheet && !channel.crossoverRows.empty())
        plan.remarks.emplace_back("%1: its crossover takes the first %2 biquads, beyond the slots.",
                                  labelOf(channel), channel.crossoverRows.size());
    if (target.slotCount && !plan.format->has(format_trait::noDelay) && channel.delayFrames() > 0)
        plan.remarks.emplace_back("%1: its delay takes %2 more rows, beyond the slots.", labelOf(channel),
                                  delayRows(channel.delayFrames()).size());
    if (plan.format->has(format_trait::noDelay) && !target.hasSheet && channel.delayMs > 0)
        plan.remarks.emplace_back(
            deviceProfileNamed(target.settings.device).parametric
                ? "%1: its delay of %2 ms is not in the filters. Enter it if your device has a delay."
                : "%1: enter a delay of %2 ms yourself, since this format cannot carry one.",
            labelOf(channel), channel.delayMs);
}

} // namespace

void review(ExportPlan& plan, const SystemFilter& designs)
{
    for (const auto& [target, channels] : plan.everyRate) {
        for (std::size_t i = 0; i < channels.size(); ++i) {
            reviewRefit(plan, channels[i], designs[i], target);
            reviewPolarity(plan, channels[i], designs[i], target);
            reviewRounding(plan, channels[i], target);
            reviewNoise(plan, channels[i], target);
            reviewDelay(plan, channels[i], target);
        }
    }
    const auto& [target, channels] = plan.main();
    for (const RealizedChannel& channel : channels)
        reviewChannel(plan, channel);
    if (target.hasSheet)
        reviewSheet(plan);
    reviewSubwooferLevel(plan);
    if (const double loweredDb =
            std::ranges::min(designs, {}, &FilterChannel::preampDb).preampDb - channels.front().preampDb;
        loweredDb > 0.05 && !deviceProfileNamed(target.settings.device).preamp.empty())
        plan.remarks.emplace_back(
            "The preamp is %1 dB lower than the design's, to cover a higher peak. Export loudspeakers "
            "together, so that they keep their balance.",
            formatFixed(loweredDb, 2));
    if (std::ranges::any_of(channels, &RealizedChannel::isTuned))
        plan.remarks.emplace_back("The coefficients are tuned to %1, so that their rounding errors cancel.",
                                  nameOf(target.numberFormat));
    const bool hasProfiles =
        target.form == ExportForm::Cascade &&
        std::ranges::count(deviceProfiles(), target.settings.format, &DeviceProfile::format) > 0;
    const DeviceProfile& device = deviceProfileNamed(target.settings.device);
    if (!device.format.empty() && (device.source.empty() || !device.unconfirmed.empty()))
        plan.remarks.emplace_back("%1: %2", Message(device.title.c_str()), device.provenance());
    if (hasProfiles && !device.sampleRateHz && !target.settings.sampleRateHz)
        plan.warnings.emplace_back(
            "No device was chosen, so this is right only for one that runs at %1 Hz and holds "
            "%2 biquads. Choose your device, or give its rate.",
            target.sampleRateHz, channels.front().rows.size());
}

Message summaryOf(const RealizedChannel& channel, const ExportTarget& target)
{
    constexpr std::array patterns{"%1 biquads at %2 Hz, in %3", "%1 parallel sections at %2 Hz, in %3",
                                  "%1 taps at %2 Hz, in %3", "%1 parametric filters at %2 Hz",
                                  "%1 graphic gains"};
    const Message structure(patterns[static_cast<std::size_t>(target.form)], channel.size(target.form),
                            target.sampleRateHz, nameOf(target.numberFormat));
    const Message summary("%1: %2. At most %3 dB from the design, with %4 dB of headroom.", labelOf(channel),
                          structure, formatFixed(channel.response.worst.db, 3),
                          formatFixed(channel.response.headroomDb, 2));
    const std::optional<RoundingNoise>& noise = channel.response.noise;
    return noise ? Message("%1 Rounding noise: %2 dBFS.", summary, formatFixed(noise->dbfs, 0)) : summary;
}

std::string labelOf(const FilterChannel& channel, std::size_t number)
{
    return channel.name.empty() ? Message("Channel %1", number).text() : excerpt(channel.name);
}

std::string labelOf(const RealizedChannel& channel)
{
    return labelOf(channel, channel.number);
}

} // namespace polewright
