// The filters and the pipeline of a CamillaDSP configuration; for a system, all of it. Channels count from 0.
#include "core/io/export/writers/syntax.h"
#include "core/signal/curve.h"

namespace polewright {
namespace {

/// Appends the channel's filters to the text, and returns their names.
std::vector<std::string> addCamillaFilters(std::string& text, const ExportJob& job,
                                           const RealizedChannel& channel)
{
    std::vector<std::string> names;
    const auto add = [&](const std::string& suffix, const char* type, const std::string& parameters) {
        names.push_back("polewright_" + std::to_string(channel.number) + '_' + suffix);
        text += "  " + names.back() + ":\n    type: " + type + "\n    parameters: {" + parameters + "}\n";
    };
    text += channelComment(channel, "  #");
    if (job.target.form == ExportForm::Fir) {
        add("fir", "Conv",
            Message("type: Wav, filename: %1, channel: %2",
                    quotedText(toUtf8(job.firPath(job.target.sampleRateHz).filename())), job.placeOf(channel))
                .text());
        return names;
    }
    add("gain", "Gain", "gain: " + formatFixed(std::max(channel.gainDb(), -150.0), 6));
    const auto addBiquads = [&](const std::string& prefix, const BiquadRows& rows) {
        for (std::size_t k = 0; k < rows.size(); ++k)
            add(prefix + std::to_string(k + 1), "Biquad",
                "type: Free" +
                    namedCoefficients(rows[k], {", b0: ", ", b1: ", ", b2: ", ", a1: ", ", a2: "}));
    };
    addBiquads("crossover_", channel.crossoverRows);
    addBiquads("", channel.rows);
    if (channel.delayFrames() > 0)
        add("delay", "Delay", "delay: " + std::to_string(channel.delayFrames()) + ".0, unit: samples");
    return names;
}

/// The line that names the channels of each step. Version 2 cannot say "all", so it gets a stereo pair.
std::vector<std::string> camillaSelections(const ExportJob& job, const RealizedChannel& channel)
{
    const bool isOld = job.target.settings.camillaVersion == 2;
    if (job.target.others != OtherChannels::Alike)
        return {Message(isOld ? "    channel: %1\n" : "    channels: [%1]\n", channel.number - 1).text()};
    return isOld ? std::vector<std::string>{"    channel: 0\n", "    channel: 1\n"}
                 : std::vector<std::string>{""};
}

std::string camillaMixer(const char* name, std::size_t inputs,
                         const std::vector<std::vector<std::string>>& sources)
{
    std::string text = std::string("  ") + name + ":\n    channels: {in: " + std::to_string(inputs) +
                       ", out: " + std::to_string(sources.size()) + "}\n    mapping:\n";
    for (std::size_t i = 0; i < sources.size(); ++i) {
        if (!sources[i].empty())
            text += "      - {dest: " + std::to_string(i) + ", sources: [" + join(sources[i], ", ") + "]}\n";
    }
    return text;
}

/// One mixer gives each path a channel, and another adds them up.
std::string camillaMixers(const ExportJob& job)
{
    const auto sourceOf = [](const InputRoute& route) {
        return Message("{channel: %1, gain: %2}", route.input, formatFixed(gainToDb(route.gain), 6)).text();
    };
    return "mixers:\n" +
           camillaMixer("polewright_split", job.target.inputs.size(),
                        mapped(job.channels,
                               [&](const RealizedChannel& path) { return mapped(path.routes, sourceOf); })) +
           camillaMixer(
               "polewright_join", job.channels.size(),
               termsByOutput(job, [&](const RealizedChannel& path) { return sourceOf({path.number - 1}); }));
}

/// Pipes are the only devices that every system has, and that cannot be the wrong sound card.
std::string camillaDevices(const ExportJob& job)
{
    return Message("devices:\n  samplerate: %1\n  chunksize: 4096\n"
                   "  capture: {type: Stdin, channels: %2, format: %4}\n"
                   "  playback: {type: Stdout, channels: %3, format: %4}\n",
                   job.target.sampleRateHz, job.target.inputs.size(), job.outputCount(),
                   job.target.settings.camillaVersion < 4 ? "FLOAT32LE" : "F32_LE")
        .text();
}

} // namespace

std::string renderCamillaDsp(const ExportJob& job)
{
    std::string filters = "filters:\n";
    std::string pipeline;
    for (const RealizedChannel& channel : job.channels) {
        const std::vector<std::string> names = addCamillaFilters(filters, job, channel);
        for (const std::string& selection : camillaSelections(job, channel))
            pipeline += "  - type: Filter\n" + selection + "    description: " + quotedText(channel.name) +
                        "\n    names:\n      - " + join(names, "\n      - ") + '\n';
    }
    if (job.hasMixers())
        return headingComment(job, "#") + camillaDevices(job) + filters + camillaMixers(job) +
               "pipeline:\n  - {type: Mixer, name: polewright_split}\n" + pipeline +
               "  - {type: Mixer, name: polewright_join}\n";
    return headingComment(job, "#") + filters + "pipeline:\n" + pipeline;
}

} // namespace polewright
