// The filters and the pipeline of a CamillaDSP configuration. Its channels count from 0.
#include "core/io/export/routing.h"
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
                    quotedText(toUtf8(job.firPath(job.target.sampleRateHz).filename())), channel.number - 1)
                .text());
        return names;
    }
    add("gain", "Gain", "gain: " + formatFixed(std::max(channel.gainDb(), -150.0), 6));
    for (std::size_t k = 0; k < channel.rows.size(); ++k)
        add(std::to_string(k + 1), "Biquad",
            "type: Free" +
                namedCoefficients(channel.rows[k], {", b0: ", ", b1: ", ", b2: ", ", a1: ", ", a2: "}));
    if (channel.delayFrames() > 0)
        add("delay", "Delay", "delay: " + std::to_string(channel.delayFrames()) + ".0, unit: samples");
    return names;
}

/// The line that names the channels of each step. Version 2 cannot say "all", so it gets a stereo pair.
std::vector<std::string> camillaSelections(const ExportJob& job, const RealizedChannel& channel)
{
    const bool isOld = job.target.settings.camillaVersion == 2;
    if (job.channels.size() > 1 || isRouted(job))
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
    const auto sourceAt = [](std::size_t number) {
        return "{channel: " + std::to_string(number - 1) + ", gain: 0}";
    };
    return "mixers:\n" +
           camillaMixer(
               "polewright_split", inputsOf(job),
               mapped(job.channels,
                      [&](const RealizedChannel& path) { return std::vector{sourceAt(inputOf(path))}; })) +
           camillaMixer(
               "polewright_join", job.channels.size(),
               termsByOutput(job, [&](const RealizedChannel& path) { return sourceAt(path.number); }));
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
    if (isRouted(job))
        return headingComment(job, "#") + filters + camillaMixers(job) +
               "pipeline:\n  - {type: Mixer, name: polewright_split}\n" + pipeline +
               "  - {type: Mixer, name: polewright_join}\n";
    return headingComment(job, "#") + filters + "pipeline:\n" + pipeline;
}

} // namespace polewright
