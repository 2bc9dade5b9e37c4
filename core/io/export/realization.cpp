#include "core/io/export/realization.h"

#include "core/base/parallel_for.h"
#include "core/base/text.h"
#include "core/design/refit/phase_refit.h"
#include "core/design/refit/rate_refit.h"
#include "core/design/refit/section_refit.h"
#include "core/design/settings/filter_text.h"
#include "core/filter/forms/fir_form.h"
#include "core/io/export/cascade_rounding.h"
#include "core/io/export/crossover_forms.h"
#include "core/io/export/device_sheet.h"
#include "core/io/export/devices.h"
#include "core/io/export/graphic_gains.h"
#include "core/io/export/run_response.h"
#include "core/signal/curve.h"

#include <climits>
#include <functional>

namespace polewright {
namespace {

/// As many decimals as every reader of parametric text takes.
ParametricFilter asWritten(ParametricFilter filter)
{
    return {filter.kind, std::round(100 * filter.frequencyHz) / 100,
            std::round(100 * filter.gainDb) / 100 + 0.0, std::max(std::round(1000 * filter.q), 1.0) / 1000};
}

/// How far its parametric values, at the target's rate, lie from its filter.
double parametricMissDb(const FilterChannel& design, const ExportTarget& target)
{
    const std::vector<double> gridHz = design.filter.revealingFrequenciesHz();
    return worstDifference(gridHz, design.filter.levelsDb(gridHz),
                           parametricLevelsDb(design.parametric, gridHz, target.sampleRateHz),
                           audibleBand(std::min(target.sampleRateHz, design.filter.sampleRateHz)))
        .db;
}

/// Parametric values hold at any rate, but for the warping near Nyquist.
bool keepsItsParametricValues(const FilterChannel& design, const ExportTarget& target)
{
    const auto isTooHigh = [&](const ParametricFilter& filter) {
        return filter.frequencyHz > 0.49 * target.sampleRateHz;
    };
    // An imported equalizer knows no ranges of its own.
    const bool hasRanges = design.limits.device != ParametricDevice();
    const ParametricDevice ranges =
        deviceProfileNamed(target.settings.device)
            .parametric.value_or(hasRanges ? design.limits.device : anyParametricDevice);
    if (design.parametric.empty() || (ranges != anyParametricDevice && !ranges.holds(design.parametric)) ||
        std::ssize(design.parametric) > target.slotCount.value_or(limits::sections) ||
        std::ranges::any_of(design.parametric, isTooHigh))
        return false;
    return target.settings.refusesRefit || parametricMissDb(design, target) < 0.1;
}

/// With the limits of the device beside its own. Without a preamp, the filters themselves must take the gain.
FilterChannel underLimitsOf(const DeviceProfile& device, FilterChannel design)
{
    DesignLimits& limits = design.limits;
    if (device.parametric)
        limits.device = limits.device.within(*device.parametric);
    if (!device.preamp.empty())
        return design;
    limits.hasPreamp = false;
    limits.maxBoostDb = 0;
    if (const double gainDb = std::min(design.gainDb(), preampDbForPeak(design.filter.peakGainDb()));
        gainDb != 0) {
        design.filter.scale(dbToGain(gainDb));
        design.parametric.clear();
        limits.maxCutDb.reset();
    }
    design.preampDb = design.trimDb = 0;
    return design;
}

/// For a device whose low shelf is its first band, and whose high shelf is its last.
void orderByKind(std::vector<ParametricFilter>& filters)
{
    std::ranges::stable_sort(filters, {}, [](const ParametricFilter& filter) {
        return std::array{1, 0, 2}.at(static_cast<std::size_t>(filter.kind));
    });
}

/// PipeWire 1.2 passes over a filter whose frequency has decimals.
bool needsWholeHertz(const ExportTarget& target)
{
    return target.settings.format == "peq" && target.settings.device == "custom" &&
           !target.settings.refusesRefit;
}

RealizedChannel asParametric(FilterChannel design, const ExportTarget& target,
                             const Cancellation& cancellation)
{
    RealizedChannel channel{design};
    bool keepsValues = keepsItsParametricValues(design, target);
    double roundedMissDb = std::numeric_limits<double>::infinity();
    if (needsWholeHertz(target)) {
        for (ParametricFilter& filter : channel.parametric)
            filter.frequencyHz = std::max(std::round(filter.frequencyHz), 1.0);
        roundedMissDb = keepsValues ? parametricMissDb(channel, target) : roundedMissDb;
        keepsValues = keepsValues && (design.keepsPhase || roundedMissDb < 0.1);
        design.limits.device.frequencyStepHz = std::ceil(design.limits.device.frequencyStepHz);
    }
    if (!keepsValues) {
        if (design.keepsPhase)
            throw Error("%1 has a designed phase, which a refit to parametric filters would lose. Design it "
                        "with --method parametric, or choose a format with biquads or an FIR filter.",
                        design.title());
        if (target.settings.refusesRefit)
            throw Error("%1 is not made of parametric filters that fit the target. Design it with --method "
                        "parametric, or allow a refit.",
                        design.title());
        const std::size_t own = design.filter.fir.size() > 2
                                    ? std::max<std::size_t>(design.filter.sections.size(), 20)
                                    : cascadeLength(design.filter);
        const int count = target.slotCount.value_or(static_cast<int>(std::min<std::size_t>(own, 64)));
        FilterChannel fitted =
            refittedToSections(design, RefitKind::Parametric, count, target.sampleRateHz, cancellation);
        design.parametric = fitted.parametric;
        if (std::isinf(roundedMissDb) || parametricMissDb(design, target) < roundedMissDb) {
            channel = {std::move(fitted)};
            channel.isSimplified = true;
        }
    }
    channel.filter.sampleRateHz = target.sampleRateHz;
    channel.parametric = mapped(channel.parametric, asWritten);
    if (channel.limits.device.mostShelves)
        orderByKind(channel.parametric);
    return channel;
}

/// Fewer filters would be minimum-phase, so the all-pass part is set aside first.
RealizedChannel withPhaseInSlots(const FilterChannel& design, int slotCount, double sampleRateHz,
                                 const Cancellation& cancellation)
{
    const std::vector<Biquad> allPass = allPassPartOf(design.filter, sampleRateHz);
    if (std::ssize(allPass) >= slotCount)
        throw Error(
            "%1 takes %2 biquads for its phase alone, but there is room for %3 in all. Design it again "
            "with --for-device NAME, or with fewer --sections.",
            design.title(), allPass.size(), slotCount);
    RealizedChannel channel{refittedAroundAllPass(design, allPass, slotCount, sampleRateHz, cancellation)};
    channel.isSimplified = true;
    return channel;
}

/// At the target's rate and within its slots.
RealizedChannel refitted(const FilterChannel& design, const ExportTarget& target,
                         const Cancellation& cancellation)
{
    if (target.form == ExportForm::Parametric)
        return asParametric(design, target, cancellation);
    if (target.form == ExportForm::Graphic) {
        if (design.keepsPhase)
            throw Error("%1 has a designed phase, which a graphic equalizer would lose. Choose a format with "
                        "biquads or an FIR filter.",
                        design.title());
        return {design};
    }
    const bool isCascade = target.form == ExportForm::Cascade;
    const std::size_t room = isCascade ? target.slotCount.value_or(mostCascadeRows) : limits::filterOrder;
    // The phase of an FIR part, or of a delay, is more than a few all-pass sections can hold.
    const std::vector<double>& taps = design.filter.fir;
    const bool hasPhaseInTaps = design.keepsPhase && (taps.empty() || taps.size() > 2 || taps.front() == 0);
    const bool refusesRefit = target.settings.refusesRefit || hasPhaseInTaps;
    RealizedChannel channel{design};
    channel.filter = refittedToRate(design, target.sampleRateHz, room, cancellation);
    const std::size_t length = isCascade ? cascadeLength(channel.filter) : 0;
    const double missDb = differenceBetween(design.filter, channel.filter).db;
    if (length > room && hasPhaseInTaps)
        throw Error(
            "%1 has its phase in an FIR part, which biquads cannot hold. Export it as an FIR filter, or "
            "design it without linear or mixed phase.",
            design.title());
    if (length > room && (!target.slotCount || refusesRefit))
        throw Error(
            "%1 takes %2 biquads at %3 Hz, but there is room for %4. Export it as an FIR filter, or let "
            "it be refitted to a number of slots.",
            design.title(), length, target.sampleRateHz, room);
    if (length > room && design.keepsPhase)
        return withPhaseInSlots(design, static_cast<int>(room), target.sampleRateHz, cancellation);
    // With no room for sections that mend the treble, moving the poles may do.
    const bool mayGain =
        length == room && missDb > 0.1 && taps.size() == 1 && !refusesRefit && !design.keepsPhase;
    if (length > room || mayGain) {
        RealizedChannel fewer{refittedToSections(design, RefitKind::Biquads, static_cast<int>(room),
                                                 target.sampleRateHz, cancellation)};
        fewer.isSimplified = true;
        if (length > room || differenceBetween(design.filter, fewer.filter).db < missDb)
            return fewer;
    }
    if (missDb > 1)
        throw Error(
            "%1 is designed for %2 Hz, and a refit to %3 Hz is off by %4 dB. Design it again with --rate %3.",
            design.title(), design.filter.sampleRateHz, target.sampleRateHz, formatFixed(missDb, 1));
    return channel;
}

/// Whether the target has a place for the all-pass of an exact delay, beside the crossover's biquads.
bool holdsDelayAllPass(const FilterChannel& channel, const ExportTarget& target)
{
    return !target.holdsOnlyLevels() && !channel.protection.empty() &&
           (!target.hasSheet || channel.exactRows().size() <= miniDspCrossoverSlots);
}

/// From here on its delay is that of the player: whole samples, with any fraction in the rows or the taps.
void settleDelay(RealizedChannel& channel, const ExportTarget& target)
{
    if (!channel.hasExactDelay)
        return;
    if (const std::optional<BiquadRow> allPass = channel.delayAllPass();
        allPass && target.form != ExportForm::Fir)
        channel.crossoverRows.push_back(*allPass);
    channel.delayMs = 1000 * static_cast<double>(channel.delayFrames()) / target.sampleRateHz;
    channel.hasExactDelay = false;
}

/// @param firTaps Of the longest channel, with its delay.
void shape(RealizedChannel& channel, const ExportTarget& target, std::size_t firTaps,
           const Cancellation& cancellation)
{
    if (target.form == ExportForm::Cascade) {
        channel.rows = cascadeOf(channel.filter, cancellation);
        if (std::ssize(channel.rows) > target.slotCount.value_or(INT_MAX))
            throw Error("%1 takes %2 biquads with its delay, more than there are slots. Allow more slots.",
                        channel.title(), channel.rows.size());
        channel.enteredGainDb = target.hasSheet ? std::round(10 * channel.gainDb()) / 10 + 0.0 : 0;
        channel.rows.front().scale(
            (channel.isInverted && !target.hasSheet ? -1 : 1) *
            (target.hasGainField ? 1 : dbToGain(channel.gainDb() - channel.enteredGainDb)));
        channel.crossoverRows = crossoverRowsOf(channel, target.numberFormat);
        roundCascade(channel, target, cancellation);
    } else if (target.form == ExportForm::Parallel) {
        channel.crossoverRows = crossoverRowsOf(channel, NumberFormat::Float64);
    } else if (target.form == ExportForm::Fir) {
        if (channel.delayFrames() >= firTaps)
            throw Error("%1 has a delay of %2 samples, which leaves none of the %3 taps. Allow more taps.",
                        channel.title(), channel.delayFrames(), firTaps);
        const std::size_t taps = firTaps - channel.delayFrames();
        channel.taps = channel.protection.empty() ? firOf(channel.filterWithGain(), taps)
                                                  : protectedFirOf(channel, taps);
        channel.taps.insert(channel.taps.begin(), channel.delayFrames(), 0.0);
    }
}

std::size_t commonFirTaps(std::span<const RealizedChannel> channels, const ExportTarget& target,
                          const Cancellation& cancellation)
{
    if (target.form != ExportForm::Fir || target.settings.firTaps)
        return target.settings.firTaps.value_or(0);
    std::size_t taps = 0;
    const double errorDb = target.settings.firErrorDb;
    for (const RealizedChannel& channel : channels)
        taps =
            std::max(taps, channel.delayFrames() + (channel.protection.empty()
                                                        ? tapsForError(channel.filter, errorDb, cancellation)
                                                        : protectedTapsForError(channel, errorDb)));
    return taps;
}

/// Taps that end too soon let through what the crossover should stop.
void requireProtected(const RealizedChannel& channel, const ExportTarget& target)
{
    if (target.form != ExportForm::Fir || channel.protection.empty())
        return;
    const RunResponse& response = channel.response;
    const double limitDb = channel.filterWithGain().peakGainDb() + 0.1;
    const std::vector<double> passedDb = protectionLevelsDb(channel, response.frequenciesHz);
    for (std::size_t i = 0; i < passedDb.size(); ++i) {
        if (response.runDb[i] > limitDb + std::max(passedDb[i], -stopbandDepthDb))
            throw Error("%1 has a crossover that %2 taps cannot hold at %3 Hz. Allow more taps, or set the "
                        "crossovers in your device (--crossover-in-device).",
                        channel.title(), channel.taps.size(), target.sampleRateHz);
    }
}

void requireFaithful(const RealizedChannel& channel, const ExportTarget& target)
{
    if (target.form == ExportForm::Fir ? std::isfinite(channel.response.roundingDb)
                                       : channel.response.roundingDb <= 3)
        return;
    if (target.numberFormat == NumberFormat::Float64)
        throw Error("%1 cannot be converted exactly to a %2. Export it as an FIR filter.", channel.title(),
                    nameOf(target.form));
    throw Error(
        "%1 would be unstable or more than 3 dB off in %2 numbers at %3 Hz. Design it with fewer sections "
        "or a higher lower edge, or export it for a lower rate.",
        channel.title(), nameOf(target.numberFormat), target.sampleRateHz);
}

/// How far the loudest output lies above full scale, or above its design where that clips already.
double excessOverDesignDb(std::span<const RealizedChannel> channels, const SystemFilter& designs)
{
    double excessDb = 0;
    for (const RealizedChannel& channel : channels) {
        // A design's peak is slow to find, and can only lessen the excess.
        if (const double overDb = -channel.response.headroomDb; overDb > excessDb)
            excessDb = std::max(excessDb, overDb - std::max(designs.peakDb(channel.output), 0.0));
    }
    return excessDb;
}

} // namespace

std::size_t RealizedChannel::size(ExportForm form) const
{
    return std::array{rows.size(), filter.sections.size(), taps.size(), parametric.size(),
                      graphicFrequenciesHz().size()}[static_cast<std::size_t>(form)];
}

BiquadRows RealizedChannel::allRows() const
{
    BiquadRows all = crossoverRows;
    all.insert(all.end(), rows.begin(), rows.end());
    return all;
}

Realization realize(const SystemFilter& designs, const ExportTarget& target, const Cancellation& cancellation)
{
    SystemFilter balanced = designs;
    sharePreamp(balanced);
    std::ranges::for_each(balanced, requirePlayable);
    const DeviceProfile& device = deviceProfileNamed(target.settings.device);
    if (target.form == ExportForm::Parametric)
        std::ranges::transform(balanced, balanced.begin(), std::bind_front(underLimitsOf, device));
    const bool isInPlace = target.others == OtherChannels::Unchanged && !target.settings.keepsPathsApart;
    std::vector<RealizedChannel> channels(designs.size());
    parallelFor(channels.size(), [&](std::size_t i) {
        channels[i] = refitted(balanced[i], target, cancellation);
        channels[i].number = isInPlace ? designs[i].output : i + 1;
        if (target.form != ExportForm::Parametric || channels[i].isSimplified)
            channels[i].delayMs += delayLostInRefitMs(balanced[i], channels[i].filter);
    });
    makeDelaysCausal(channels);
    for (RealizedChannel& channel : channels) {
        if (channel.hasExactDelay && !holdsDelayAllPass(channel, target)) {
            channel.hasExactDelay = false;
            channel.delayMissMs =
                1000 * static_cast<double>(channel.delayFrames()) / target.sampleRateHz - channel.delayMs;
        }
    }
    const std::size_t firTaps = commonFirTaps(channels, target, cancellation);

    // No export is louder than its design: what a refit or rounding adds to the peak comes off the preamp.
    // Rounding anew moves the peak again, so it is allowed a little.
    const bool isRounded = target.form == ExportForm::Cascade && target.numberFormat != NumberFormat::Float64;
    for (int attempt = 0; attempt < 8; ++attempt) {
        for (std::size_t i = 0; i < channels.size(); ++i) {
            shape(channels[i], target, firTaps, cancellation);
            channels[i].response = runResponseOf(channels[i], balanced[i], target);
            requireFaithful(channels[i], target);
            requireProtected(channels[i], target);
        }
        takeHeadroomOfOutputs(channels);
        const double excessDb = excessOverDesignDb(channels, balanced);
        if (excessDb <= (isRounded ? 0.3 : 0.02)) {
            for (RealizedChannel& channel : channels) {
                settleDelay(channel, target);
                channel.response.noise = roundingNoiseOf(channel, target);
            }
            return {target, std::move(channels)};
        }
        for (RealizedChannel& channel : channels)
            channel.preampDb += preampDbForPeak(excessDb);
    }
    throw Error("In %1 numbers at %2 Hz the filter stays louder than its design. Export it for a lower rate.",
                nameOf(target.numberFormat), target.sampleRateHz);
}

} // namespace polewright
