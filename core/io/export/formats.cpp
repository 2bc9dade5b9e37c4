#include "core/io/export/formats.h"

#include "core/base/text.h"

#include <cctype>

namespace polewright {

RenderExport renderEqualizerApo, renderPeq, renderGraphicEq, renderCamillaDsp, renderPipeWire, renderMiniDsp,
    renderSigmaDsp, renderFirWav, renderFirText, renderSox, renderFfmpeg, renderFaust, renderC, renderCmsis,
    renderSos, renderCsv, renderConvolverCfg, renderRoonZip, renderEasyEffects;
RenderBeside renderConvolverWav, renderEasyEffectsRates;

std::filesystem::path ExportJob::firPath(double sampleRateHz) const
{
    // No two names give the same one, or an export would change what another plays.
    std::string name;
    for (const unsigned char c : toUtf8(path.filename())) {
        constexpr std::string_view digits = "0123456789ABCDEF";
        const bool isSafe = c >= 128 || std::isalnum(c) != 0 || c == '-' || c == '.';
        name +=
            isSafe ? std::string(1, static_cast<char>(c)) : std::string{'_', digits[c / 16], digits[c % 16]};
    }
    return path.parent_path() / pathFromUtf8(name + '.' + formatNumber(sampleRateHz, 9) + ".wav");
}

std::size_t ExportJob::outputCount() const
{
    return std::ranges::max_element(channels, {}, &FilterChannel::output)->output;
}

const RealizedChannel* ExportJob::numbered(std::size_t number) const
{
    const auto found = std::ranges::find(channels, number, &RealizedChannel::number);
    return found == channels.end() ? nullptr : &*found;
}

ChannelLayout ExportJob::wholeLayout() const
{
    const std::size_t least = std::max<std::size_t>(outputCount(), 2);
    const bool hasPositions =
        std::ranges::any_of(channels, [](const RealizedChannel& each) { return each.position.has_value(); });
    for (std::size_t count = least; hasPositions && count <= 8; ++count) {
        for (const ChannelOrder order : {ChannelOrder::Wave, ChannelOrder::Alsa}) {
            const ChannelLayout usual = usualLayout(count, order);
            ChannelLayout layout = usual;
            bool fits = true;
            for (const RealizedChannel& channel : channels) {
                if (const auto& position = channel.position) {
                    fits = fits && placeIn(usual, *position) == channel.output - 1U;
                    layout[channel.output - 1] = position;
                }
            }
            if (fits)
                return layout;
        }
    }
    return ChannelLayout(least);
}

std::span<const ExportFormat> exportFormats()
{
    using enum ExportForm;
    using enum NumberFormat;
    using namespace format_trait;
    static const std::vector<ExportFormat> table{
        {"equalizer-apo",
         "Equalizer APO",
         "txt",
         renderEqualizerApo,
         {Cascade, Parametric, Fir},
         {Float64},
         gainField | firBeside | severalRates | comments | mixers | namesChannels | waveOrder |
             inputsAreOutputs,
         {"Copy what was written into Equalizer APO's config folder.",
          "In config.txt there, add the line: Include: %1",
          "In Windows' sound settings, set the device to %2 Hz. At other rates the file does nothing."},
         {nullptr, nullptr,
          "In Windows' sound settings, set the device to %2 Hz and %3 channels. Otherwise a system with "
          "crossovers is muted."}},
        {"peq",
         "Parametric filters (REW, AutoEq)",
         "txt",
         renderPeq,
         {Parametric},
         {Float64},
         oneChannel | noDelay | slotCount | noProtection,
         {"Import %1 as a parametric or AutoEq preset, or type its lines in.",
          "Set the preamp as its first line says, or loud music will clip.",
          "LSC and HSC are shelves by their centre frequency and Q. The values are fitted for %2 Hz."}},
        {"graphic-eq",
         "GraphicEQ (Wavelet, JamesDSP)",
         "txt",
         renderGraphicEq,
         {Graphic},
         {Float64},
         oneChannel | noDelay | noProtection,
         {"Copy %1 to your phone.",
          "In Wavelet, import it under AutoEq. In JamesDSP, paste it as the arbitrary response.",
          "Leave its frequencies as they are: Wavelet takes no others."}},
        {"camilladsp",
         "CamillaDSP",
         "yml",
         renderCamillaDsp,
         {Cascade, Fir},
         {Float64},
         gainField | firBeside | comments | mixers | namesChannels,
         {"Merge the filters and the pipeline of %1 into your configuration.",
          "Keep your own devices section, with samplerate: %2.",
          "Test it with camilladsp --check, and reload."},
         {"%1 is a whole configuration, which reads and writes pipes.",
          "Put in your own capture and playback devices. Keep their numbers of channels, and samplerate: "
          "%2."}},
        {"pipewire",
         "PipeWire",
         "conf",
         renderPipeWire,
         {Fir, Cascade},
         {Float32},
         firBeside | severalRates | comments | cascadeAtAnyRate | mixers | namesChannels | waveOrder,
         {"Copy %1 into ~/.config/pipewire/pipewire.conf.d. Leave any WAV file where it is.",
          "Run: systemctl --user restart pipewire", "Choose \"Polewright equalizer\" as the output."},
         {nullptr, nullptr,
          "Choose \"Polewright equalizer\" as the output. Check in a patchbay that its outputs reach the "
          "right channels."}},
        {"minidsp",
         "miniDSP",
         "txt",
         renderMiniDsp,
         {Cascade},
         {Float32, Fixed5Dot23},
         oneChannel | noDelay | slotCount | sheet | wideState,
         {"In the miniDSP console, open the channel's PEQ.",
          "Choose Advanced, and load %1. It includes the preamp.",
          "The device must run at %2 Hz: the file does not say so, and is wrong at any other rate."},
         {"In the miniDSP console, enter the routing, gains, delays and polarities of %1.",
          "In each output's PEQ and crossover, choose Advanced, and load the files that it names."}},
        {"sigmadsp",
         "SigmaDSP (ADAU)",
         "txt",
         renderSigmaDsp,
         {Cascade},
         {Fixed8Dot24, Fixed5Dot23},
         oneChannel | noDelay | slotCount | comments | wideState,
         {"Give your schematic, at %2 Hz, a double-precision biquad for each one in %1.",
          "Write the words to parameter RAM in the file's order, from the first biquad's address on.",
          "The feedback words are negated already. Check the order against your schematic's parameter "
          "list."}},
        {"fir-wav",
         translatable("Convolution, as one WAV file"),
         "wav",
         renderFirWav,
         {Fir},
         {Float32},
         comments | listsPaths | namesChannels | waveOrder,
         {"Load %1 in your player's convolver.",
          "Switch its automatic gain or normalizing off: the file includes the preamp.",
          "It is made for %2 Hz. Export it again for other rates: a player that resamples it may change its "
          "gain."}},
        {"roon-zip",
         translatable("Roon, convolution at every rate"),
         "zip",
         renderRoonZip,
         {Fir},
         {Float32},
         everyRate | mixers | namesChannels | waveOrder,
         {"In Roon's MUSE, add a convolution filter, and choose %1. Do not unpack it.",
          "It includes the preamp, so leave the headroom adjustment at 0 dB.",
          "Roon picks the filter for the music's rate: %2 Hz."},
         {nullptr, nullptr,
          "Give the zone %3 channels, and convert any rate but %2 Hz. Without a filter that fits, there are "
          "no crossovers."}},
        {"convolver",
         translatable("Convolver configuration (JRiver)"),
         "cfg",
         renderConvolverCfg,
         {Fir},
         {Float32},
         mixers | namesChannels | waveOrder,
         {"Keep the WAV file beside %1, and choose %1 in your player's convolution.",
          "Switch its automatic gain or normalizing off: the file includes the preamp.",
          "Let the player put out %2 Hz and %3 channels."},
         {},
         renderConvolverWav},
        {"easyeffects-fir",
         translatable("EasyEffects, convolution"),
         "irs",
         renderEasyEffects,
         {Fir},
         {Float32},
         everyRate | namesChannels,
         {"%1 is for the first of these rates, and a file beside it for each other: %2 Hz.",
          "In EasyEffects' convolver, import the one for the rate in its status bar. With another, the gain "
          "is wrong by up to 13 dB.",
          "Switch Autogain off: the file includes the preamp."},
         {},
         renderEasyEffectsRates},
        {"fir-text",
         translatable("FIR taps as text (BruteFIR)"),
         "txt",
         renderFirText,
         {Fir},
         {Float64, Float32},
         oneChannel | listsPaths,
         {R"(In BruteFIR: coeff "eq" { filename: "%1"; format: "text"; };)",
          "Set sampling_rate: %2; and float_bits: 64;",
          "Make filter_length, size times partitions, no less than the number of taps."}},
        {"sox",
         "SoX",
         "sox",
         renderSox,
         {Cascade, Fir},
         {Float64},
         oneChannel | clipsInside,
         {"Run: sox in.wav out.wav --effects-file \"%1\"",
          "It filters every channel alike, at %2 Hz, and resamples other music.",
          "For a file for each channel, split the music with remix, and join it with sox -M."}},
        {"ffmpeg",
         "FFmpeg",
         "txt",
         renderFfmpeg,
         {Cascade, Parallel},
         {Float64},
         gainField | mixers | namesChannels | waveOrder | ownInputs,
         {"Run: ffmpeg -i in.wav -filter_script:a \"%1\" out.wav",
          "From FFmpeg 7 on, write -/filter:a in place of -filter_script:a.",
          "The result has %2 Hz: other music is resampled."}},
        {"faust",
         "Faust",
         "dsp",
         renderFaust,
         {Parallel},
         {Float32, Float64},
         comments | mixers | ownInputs,
         {"Compile %1 with a faust2 script, such as faust2jack or faust2lv2.",
          "It has an input and an output for each channel, and must run at %2 Hz.",
          "Its sections are state variable filters, which are accurate without -double."},
         {nullptr, "It has the system's inputs and outputs, in their order, and must run at %2 Hz."}},
        {"c",
         "C source",
         "h",
         renderC,
         {Parallel},
         {Float64},
         comments | mixers | ownInputs,
         {"Include %1 in a C99 or C++ file. It needs no library.",
          "Keep a polewright_eq for each channel, and set it up with polewright_eq_init(&eq, channel).",
          "For each sample at %2 Hz, call polewright_eq_process(&eq, sample)."},
         {nullptr, "Keep one polewright_matrix, and set it up with polewright_matrix_init(&matrix).",
          "For each frame at %2 Hz, call polewright_matrix_process(&matrix, input, output)."}},
        {"cmsis",
         "CMSIS-DSP (ARM)",
         "h",
         renderCmsis,
         {Cascade},
         {Float32, Float64, Q31},
         noDelay | slotCount | comments | wideState,
         {"Include %1 in your firmware, which must run at %2 Hz.",
          "Hand a channel's stages and coefficients to the init function that the file names.",
          "The feedback coefficients are negated already, as CMSIS-DSP wants them."}},
        {"sos",
         translatable("Second-order sections (SciPy, MATLAB)"),
         "csv",
         renderSos,
         {Cascade},
         {Float64, Float32, Fixed5Dot23, Fixed8Dot24, Q31},
         oneChannel | slotCount | comments,
         {R"(In Python: sos = numpy.loadtxt("%1", delimiter=",", ndmin=2))",
          "Then: y = scipy.signal.sosfilt(sos, x), with x at %2 Hz.",
          "Keep the rows in their order, in which none clips."}},
        {"csv",
         "The parallel filter as a table",
         "csv",
         renderCsv,
         {Parallel},
         {Float64},
         noProtection,
         {"Open %1 in a spreadsheet or your own code. It is made for %2 Hz.",
          "Add up the taps and the sections, with the sections delayed by the number of taps.",
          "The preamp, the trim and the delay are columns, and are not in the coefficients."}},
    };
    return table;
}

const ExportFormat& exportFormatNamed(std::string_view name)
{
    const auto found = std::ranges::find(exportFormats(), name, &ExportFormat::name);
    if (found == exportFormats().end())
        throw UsageError("There is no export format \"%1\". Choose one of: %2.", excerpt(name),
                         namesOf(exportFormats()));
    return *found;
}

} // namespace polewright
