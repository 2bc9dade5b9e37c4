#include "core/io/export/plan.h"

#include "core/base/text.h"
#include "core/io/export/device_sheet.h"
#include "core/io/export/device_table.h"
#include "core/io/export/review.h"
#include "core/io/export/routing.h"
#include "core/io/export/shared_filters.h"
#include "core/signal/curve.h"

namespace polewright {

RenderExport renderFirBeside;

namespace {

template <class Choice>
Choice offeredChoice(Choice choice, const std::vector<Choice>& offered, const ExportFormat& format)
{
    if (std::ranges::count(offered, choice) == 0)
        throw UsageError(
            "The format \"%1\" cannot be written as %2, only as %3. Choose that, or another format.",
            format.name, nameOf(choice),
            join(mapped(offered, [](Choice each) { return std::string(nameOf(each)); }),
                 ' ' + Message("or").text() + ' '));
    return choice;
}

ExportForm formFor(const SystemFilter& designs, const ExportSettings& settings, const ExportFormat& format)
{
    const bool hasLongFir = std::ranges::any_of(
        designs, [](const FilterChannel& design) { return design.filter.fir.size() > 16; });
    const ExportForm usual = format.forms.front();
    if (usual == ExportForm::Cascade && std::ranges::count(format.forms, ExportForm::Parametric) > 0) {
        const bool isPlain = designs.others != OtherChannels::Silent && !designs.hasProtection() &&
                             std::ranges::none_of(designs, &FilterChannel::isInverted);
        if (settings.form == ExportForm::Parametric && !isPlain)
            throw UsageError("A system with routes or crossovers cannot be written as parametric filters. "
                             "Leave the structure automatic.");
        // Such values can be read, and hold at any rate.
        if (!settings.form && isPlain &&
            std::ranges::none_of(designs, [](const auto& own) { return own.parametric.empty(); }))
            return ExportForm::Parametric;
    }
    return offeredChoice(
        settings.form.value_or(hasLongFir && usual == ExportForm::Cascade ? format.forms.back() : usual),
        format.forms, format);
}

void takeDeviceLimits(ExportTarget& target, const ExportFormat& format)
{
    ExportSettings& settings = target.settings;
    const DeviceProfile& device = deviceProfileNamed(settings.device);
    target.sampleRateHz = settings.sampleRateHz.value_or(device.sampleRateHz.value_or(target.sampleRateHz));
    if (device.hasFixedRate && target.sampleRateHz != device.sampleRateHz)
        throw UsageError(
            "The %1 runs at %2 Hz, not at %3 Hz. Leave the rate out, or choose the custom device.",
            device.title, device.sampleRateHz.value_or(0), target.sampleRateHz);
    const bool isCascade = target.form == ExportForm::Cascade;
    const std::optional<NumberFormat> stored =
        isCascade || (target.form == ExportForm::Fir && device.mostFirTaps) ? device.numberFormat
                                                                            : std::nullopt;
    target.numberFormat =
        offeredChoice(settings.numberFormat.value_or(stored.value_or(format.numberFormats.front())),
                      format.numberFormats, format);
    if (target.form == ExportForm::Fir && format.has(format_trait::firBeside))
        target.numberFormat = NumberFormat::Float32;
    if (settings.firTaps && target.form != ExportForm::Fir)
        throw UsageError("Taps are the length of an FIR filter, but this export is %1. Leave the taps out.",
                         nameOf(target.form));
    if (isCascade || target.form == ExportForm::Parametric)
        target.slotCount = settings.slotCount ? settings.slotCount : device.slotCount;
    else if (settings.slotCount)
        throw UsageError(
            "Slots hold biquads or parametric filters, but this export is %1. Leave the slots out.",
            nameOf(target.form));
    if (target.form == ExportForm::Fir && device.mostFirTaps) {
        settings.firTaps = settings.firTaps.value_or(*device.mostFirTaps);
        if (device.mostFirTaps == 0 || settings.firTaps > device.mostFirTaps)
            throw UsageError(
                "The %1 holds %2 FIR taps for a channel. Export biquads, with the format \"%3\".",
                device.title, *device.mostFirTaps, device.format);
    }
}

std::vector<double> ratesFor(const ExportTarget& target, const ExportFormat& format)
{
    if (target.settings.coversUsualRates && !format.has(format_trait::severalRates | format_trait::everyRate))
        throw UsageError("The format \"%1\" holds one rate. Export it once for each.", format.name);
    std::vector<double> ratesHz{target.sampleRateHz};
    if (target.form == ExportForm::Parametric)
        return ratesHz;
    // Such a player is made to resample a system's music instead.
    if (format.has(format_trait::cascadeAtAnyRate) && target.others == OtherChannels::Silent)
        return ratesHz;
    if (target.settings.coversUsualRates || format.has(format_trait::everyRate) ||
        (format.has(format_trait::cascadeAtAnyRate) && target.form == ExportForm::Cascade))
        std::ranges::remove_copy(std::array{44'100.0, 48'000.0, 88'200.0, 96'000.0, 176'400.0, 192'000.0},
                                 std::back_inserter(ratesHz), target.sampleRateHz);
    return ratesHz;
}

} // namespace

std::vector<Message> ExportPlan::loading(const std::filesystem::path& path) const
{
    const DeviceProfile& device = deviceProfileNamed(main().target.settings.device);
    const bool isParametric = main().target.form == ExportForm::Parametric;
    if (isParametric && device.parametric && !device.readsText && format->has(format_trait::oneChannel))
        return typingAdvice(main(), device);
    const bool isNumbered = format->has(format_trait::oneChannel) && main().channels.size() > 1;
    const ExportJob job{main().target, main().channels};
    std::filesystem::path name = isNumbered ? numberedPath(path, job.channels.front().number) : path;
    name = (job.target.hasSheet ? sheetPathOf(path) : name).filename();
    std::vector<std::string> ratesHz =
        mapped(everyRate, [](const Realization& each) { return formatNumber(each.target.sampleRateHz, 9); });
    constexpr std::array miniDspFir{
        "In the miniDSP console, open the channel's FIR block, and give it as many taps.",
        "Choose Manual mode, and paste the text of %1. It includes the preamp.",
        "The device must run at %2 Hz."};
    const bool isMiniDspFir = main().target.settings.format == "fir-text" && device.mostFirTaps;
    std::array lines = isMiniDspFir ? miniDspFir : format->loading;
    if (isParametric && format->forms.front() != ExportForm::Parametric)
        lines.back() = translatable("The filters work at any sample rate.");
    else if (isParametric && !main().channels.front().limits.hasPreamp &&
             main().channels.front().gainDb() == 0)
        lines[1] = translatable("The filters boost nothing in sum, so nothing can clip.");
    if (job.hasMixers() || job.target.hasSheet)
        std::ranges::transform(
            format->loadingOfSystem, lines, lines.begin(),
            [](const char* own, const char* usual) { return own != nullptr ? own : usual; });
    const std::size_t channels = std::max({job.target.inputs.size(), job.outputCount(), std::size_t{2}});
    return mapped(lines,
                  [&](const char* line) { return Message(line, name, join(ratesHz, ", "), channels); });
}

std::vector<FileContents> ExportPlan::files(const std::filesystem::path& path) const
{
    const ExportJob whole{main().target, main().channels, everyRate, path};
    if (whole.target.hasSheet)
        return filesWithSheet(whole, crossoversToSet, inputRows);
    std::vector<FileContents> all;
    if (format->has(format_trait::oneChannel) && whole.channels.size() > 1) {
        for (const RealizedChannel& channel : whole.channels) {
            const ExportJob own{whole.target, {&channel, 1}, {}, numberedPath(path, channel.number)};
            all.push_back({own.path, format->render(own)});
        }
        return all;
    }
    all.push_back({path, format->render(whole)});
    if (format->renderBeside != nullptr)
        std::ranges::move(format->renderBeside(whole), std::back_inserter(all));
    if (format->has(format_trait::firBeside) && whole.target.form == ExportForm::Fir) {
        for (const auto& [target, channels] : everyRate) {
            const ExportJob beside{target, channels, {}, whole.firPath(target.sampleRateHz)};
            all.push_back({beside.path, renderFirBeside(beside)});
        }
    }
    return all;
}

ExportPlan planExport(const SystemFilter& designs, const ExportSettings& settings,
                      const Cancellation& cancellation)
{
    const ExportFormat& format = exportFormatNamed(settings.format);
    ExportTarget target{.sampleRateHz = designs.front().filter.sampleRateHz,
                        .form = formFor(designs, settings, format),
                        .hasGainField = format.has(format_trait::gainField),
                        .settings = settings};
    if (const DeviceProfile& device = deviceProfileNamed(settings.device);
        device.preamp.empty() && target.form != ExportForm::Parametric)
        throw UsageError("%1 takes only parametric filters. Export with the format \"%2\".", device.title,
                         device.format);
    ExportPlan plan{&format};
    SystemFilter placed = placedInPlayer(designs, target, plan);
    if (settings.format == "easyeffects-fir" && (placed.outputCount() > 2 || placed.size() > 2))
        throw Error("EasyEffects filters two channels, but this equalizer has channel %1. Export it with the "
                    "format \"pipewire\".",
                    placed.outputCount());
    takeDeviceLimits(target, format);
    target.hasWideState = format.has(format_trait::wideState);
    target.clipsInside =
        format.has(format_trait::clipsInside) ||
        (target.numberFormat != NumberFormat::Float64 && target.numberFormat != NumberFormat::Float32);
    if (const std::vector<FilterChannel> shared =
            target.hasSheet && !target.clipsInside ? takeSharedFilters(placed) : std::vector<FilterChannel>();
        !shared.empty()) {
        ExportTarget input = target;
        input.hasSheet = false;
        input.settings.rounding = target.settings.rounding == RoundingChoice::Nearest
                                      ? RoundingChoice::Nearest
                                      : RoundingChoice::Tuned;
        plan.inputRows =
            mapped(realize(shared, input, cancellation).channels, std::mem_fn(&RealizedChannel::rows));
        plan.remarks.emplace_back("The shared filters go on the inputs, and each output has only its own.");
    }
    for (const double rateHz : ratesFor(target, format)) {
        target.sampleRateHz = rateHz;
        plan.everyRate.push_back(realize(placed, target, cancellation));
    }
    review(plan, placed);
    if (target.settings.keepsPathsApart && !target.hasSheet)
        std::ranges::for_each(plan.everyRate, leaveRoutesToUser);
    return plan;
}

} // namespace polewright
