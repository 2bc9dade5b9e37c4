#include "tests/core/io/export/export_misses.h"

#include "core/signal/curve.h"
#include "tests/support/random_systems.h"

namespace polewright::test {
namespace {

using enum SpeakerPosition;

/// How much of the music's channel an input gets.
double shareOf(const ChannelLayout& music, std::size_t channel, const ChannelLayout& inputs,
               std::size_t input)
{
    if (inputs.size() == 1)
        return music.size() == 1 ? 1 : 0.5 * (channel < 2 ? 1 : 0);
    return placeIn(music, inputs[input].value_or(TC), inputs) == channel ? 1 : 0;
}

void addMissesOfOutput(Misses& misses, const SystemFilter& filter, const Audition& audition, int output,
                       const Wire& heard)
{
    const std::vector<double>& frequenciesHz = audition.frequenciesHz;
    std::vector<double> together(frequenciesHz.size());
    for (std::size_t channel = 0; channel < audition.music.size(); ++channel) {
        std::vector<Complex> wanted(frequenciesHz.size());
        std::vector<double> allowed(frequenciesHz.size());
        double routed = 0;
        for (const FilterChannel& path : filter) {
            double gain = 0;
            for (const InputRoute& route : path.routes)
                gain += path.output == output
                            ? route.gain * shareOf(audition.music, channel, filter.inputs, route.input)
                            : 0;
            if (gain == 0)
                continue;
            routed += gain * dbToGain(path.gainDb());
            const std::vector<Complex> response = path.responseAt(frequenciesHz);
            const BiquadRows crossover = protectionRows(path.protection, audition.sampleRateHz);
            for (std::size_t k = 0; k < wanted.size(); ++k) {
                wanted[k] += gain * response[k];
                allowed[k] += gain * dbToGain(path.gainDb() + randomBoostLimitDb) *
                              std::abs(responseOf(crossover, frequenciesHz[k], audition.sampleRateHz));
            }
        }
        for (std::size_t k = 0; k < wanted.size(); ++k) {
            misses.add(heard[audition.placeOf(channel, k)], wanted[k], allowed[k], routed);
            together[k] += std::abs(heard[audition.placeOf(channel, k)]);
        }
    }
    misses.peakDb = std::max(misses.peakDb, gainToDb(std::ranges::max(together)));
}

} // namespace

QString toldBy(const ExportPlan& plan)
{
    QStringList lines;
    for (const std::vector<Message>* messages : {&plan.warnings, &plan.remarks}) {
        for (const Message& message : *messages)
            lines << QString::fromStdString(message.text());
    }
    return lines.join('\n');
}

Audition auditionOf(const ExportPlan& plan, ChannelLayout music)
{
    // Rounding errs most in a narrow band around a pole. Taps cost too much time for so close a grid.
    const int pointsPerOctave = plan.main().target.form == ExportForm::Fir ? 2 : 12;
    Audition audition{plan.main().target.sampleRateHz, std::move(music),
                      logGridHz({10, 18'000}, pointsPerOctave)};
    for (const FileContents& file : plan.files("eq.txt"))
        audition.files[QString::fromStdString(file.path.string())] = QByteArray::fromStdString(file.bytes);
    return audition;
}

ChannelLayout musicFor(const SystemFilter& filter, const std::string& format)
{
    if (format != "equalizer-apo")
        return filter.inputs.size() > 1 || format == "faust" || format == "c" ? filter.inputs
                                                                              : ChannelLayout{FL, FR};
    const bool isSurround = filter.inputs.size() > 2;
    const std::size_t fewest = filter.outputCount() > 6 ? 8 : 6;
    const std::size_t count = isSurround ? std::max(fewest, filter.inputs.size()) : 2;
    ChannelLayout device = usualLayout(count, ChannelOrder::Wave);
    device.resize(std::max(count, filter.outputCount()));
    return device;
}

std::vector<Wire> heardFrom(const ExportPlan& plan, const Audition& audition)
{
    const ExportSettings& settings = plan.main().target.settings;
    if (settings.format == "camilladsp")
        return hearCamillaDsp(audition, "eq.txt", settings.camillaVersion);
    if (settings.format == "minidsp")
        return hearMiniDsp(audition, "eq-sheet.txt");
    const QMap<std::string, decltype(&hearC)> readers{{"equalizer-apo", hearEqualizerApo},
                                                      {"pipewire", hearPipeWire},
                                                      {"ffmpeg", hearFfmpeg},
                                                      {"faust", hearFaust},
                                                      {"convolver", hearConvolver},
                                                      {"c", hearC}};
    return readers.contains(settings.format)
               ? readers[settings.format](audition, "eq.txt")
               : hearPathsApart(audition, QString::fromStdString(settings.format), toldBy(plan).split('\n'));
}

void addMisses(Misses& misses, SystemFilter filter, const ExportPlan& plan)
{
    const Audition audition = auditionOf(plan, musicFor(filter, plan.format->name));
    const std::vector<Wire> heard = heardFrom(plan, audition);
    // Where a stage would clip, the export lowers the preamp, and says so.
    if (plan.main().target.clipsInside && toldBy(plan).contains("lower than the design's")) {
        for (FilterChannel& channel : filter)
            channel.preampDb = plan.main().channels.front().preampDb;
    }
    for (std::size_t i = 0; i < std::max(heard.size(), filter.outputCount()); ++i) {
        // Equalizer APO leaves alone what the system neither reads nor writes.
        if (i < filter.outputCount() || std::string_view(plan.format->name) != "equalizer-apo")
            addMissesOfOutput(misses, filter, audition, static_cast<int>(i) + 1,
                              i < heard.size() ? heard[i] : audition.silence());
    }
}

ExportSettings settingsForSystem(const QString& format, bool isFir, double rateHz)
{
    const ExportFormat& player = exportFormatNamed(format.toStdString());
    return {.format = player.name,
            .sampleRateHz = rateHz,
            .form = isFir ? ExportForm::Fir : player.forms[format == "pipewire" ? 1 : 0],
            .slotCount = format == "minidsp" ? std::optional(10) : std::nullopt,
            .keepsPathsApart = !player.has(format_trait::mixers)};
}

} // namespace polewright::test
