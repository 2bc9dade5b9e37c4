// The configuration of Convolver, which JRiver and Roon read too, and Roon's zip. Channels count from 0.
#include "core/io/export/writers/syntax.h"
#include "core/io/sound/sound_file.h"
#include "core/signal/curve.h"

#include <zip.h>

#include <map>

namespace polewright {

RenderExport renderFirWav;

namespace {

/// Gains are in the taps, since the format's own weights can be neither 0 nor above 1.
struct ConvolverPath {
    std::vector<std::size_t> inputs;
    std::size_t output = 0;
    Signal taps;
};

std::vector<ConvolverPath> convolverPaths(const ExportJob& job)
{
    const double rateHz = job.target.sampleRateHz;
    std::vector<ConvolverPath> paths;
    for (std::size_t place = 0; !job.hasMixers() && place < job.wholeLayout().size(); ++place) {
        const RealizedChannel* own =
            job.target.others == OtherChannels::Alike ? job.channels.data() : job.numbered(place + 1);
        paths.push_back({{place}, place, {own != nullptr ? own->taps : std::vector{1.0}, rateHz}});
    }
    for (const RealizedChannel& channel :
         job.hasMixers() ? job.channels : std::span<const RealizedChannel>()) {
        std::map<double, std::vector<std::size_t>> inputsByGain;
        for (const InputRoute& route : channel.routes)
            inputsByGain[route.gain].push_back(route.input);
        for (const auto& entry : inputsByGain)
            paths.push_back({entry.second,
                             channel.output - 1U,
                             {mapped(channel.taps, [&](double tap) { return entry.first * tap; }), rateHz}});
    }
    return paths;
}

std::string zipOf(std::span<const FileContents> files)
{
    const std::unique_ptr<zip_source_t, decltype(&zip_source_free)> memory(
        zip_source_buffer_create(nullptr, 0, 0, nullptr), zip_source_free);
    zip_source_keep(memory.get());
    zip_t* archive = zip_open_from_source(memory.get(), ZIP_TRUNCATE, nullptr);
    bool isWhole = archive != nullptr;
    for (const FileContents& file : files) {
        const zip_int64_t index =
            isWhole ? zip_file_add(archive, toUtf8(file.path).c_str(),
                                   zip_source_buffer(archive, file.bytes.data(), file.bytes.size(), 0), 0)
                    : -1;
        isWhole =
            index >= 0 && zip_file_set_dostime(archive, index, 0, 0x21, 0) == 0; // The same bytes each time.
    }
    zip_stat_t status{};
    if (!isWhole || zip_close(archive) != 0 || zip_source_stat(memory.get(), &status) != 0 ||
        zip_source_open(memory.get()) != 0)
        throw std::bad_alloc(); // Nothing else can fail in memory.
    std::string bytes(status.size, '\0');
    zip_source_read(memory.get(), bytes.data(), bytes.size());
    zip_source_close(memory.get());
    return bytes;
}

} // namespace

std::string renderConvolverCfg(const ExportJob& job)
{
    const std::size_t outputs = job.hasMixers() ? job.outputCount() : job.wholeLayout().size();
    const std::size_t inputs = job.hasMixers() ? job.target.inputs.size() : outputs;
    const auto noDelays = [](std::size_t count) {
        return join(std::vector<std::string>(count, "0"), " ") + '\n';
    };
    std::string text = formatNumber(job.target.sampleRateHz, 9) + ' ' + std::to_string(inputs) + ' ' +
                       std::to_string(outputs) + " 0\n" + noDelays(inputs) + noDelays(outputs);
    const auto whole = [](std::size_t channel) { return std::to_string(channel) + ".0"; };
    std::size_t place = 0;
    for (const ConvolverPath& path : convolverPaths(job))
        text += join({toUtf8(job.firPath(job.target.sampleRateHz).filename()), std::to_string(place++),
                      join(mapped(path.inputs, whole), " "), whole(path.output), ""},
                     "\n");
    return text;
}

std::vector<FileContents> renderConvolverWav(const ExportJob& job)
{
    const std::filesystem::path path = job.firPath(job.target.sampleRateHz);
    return {{path, wavBytes(path, mapped(convolverPaths(job), std::mem_fn(&ConvolverPath::taps)),
                            SampleFormat::Float32)}};
}

/// Roon takes a mono file for every channel, and a configuration where there is one.
std::string renderRoonZip(const ExportJob& job)
{
    std::vector<FileContents> files;
    for (const auto& [target, channels] : job.everyRate) {
        const std::string rate = formatNumber(target.sampleRateHz, 9);
        const ExportJob own{target, channels, {}, "polewright"};
        if (own.hasMixers()) {
            files.push_back({"polewright." + rate + ".cfg", renderConvolverCfg(own)});
            files.push_back(renderConvolverWav(own).front());
        } else {
            files.push_back({own.firPath(target.sampleRateHz), renderFirWav(own)});
        }
    }
    return zipOf(files);
}

} // namespace polewright
