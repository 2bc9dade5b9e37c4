#include "core/io/import/equalizer/camilla_configuration.h"

#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/io/import/equalizer/camilla_biquads.h"
#include "core/io/import/equalizer/channel_paths.h"
#include "core/io/text_file.h"
#include "core/io/yaml.h"
#include "core/signal/curve.h"
#include "core/signal/signal.h"

#include <set>
#include <utility>

namespace polewright {
namespace {

constexpr int mostCamillaChannels = 256;

bool isSet(const JsonField& field, const char* key)
{
    return field.has(key) && field[key].isTrue();
}

/// Of a Gain filter, or of a mixer's source.
double camillaGainOf(const JsonField& field)
{
    const bool isLinear = field.has("scale") && field["scale"].word() == "linear";
    const double value =
        field.has("gain") ? field["gain"].numberIn(isLinear ? -10 : -150, isLinear ? 10 : 150) : 0;
    const double gain = isLinear ? value : dbToGain(value);
    if (isSet(field, "mute"))
        return 0;
    return isSet(field, "inverted") ? -gain : gain;
}

/// Known where the sound system has an order of its own.
ChannelLayout layoutOn(const JsonField& devices, const char* side, std::size_t count)
{
    const std::string type =
        devices.has(side) && devices[side].hasText("type") ? devices[side]["type"].word() : "";
    if (count == 2 || type == "wasapi" || type == "coreaudio")
        return usualLayout(count, ChannelOrder::Wave);
    return type == "alsa" ? usualLayout(count, ChannelOrder::Alsa) : ChannelLayout(count);
}

class CamillaPipeline {
public:
    /// @param inputs 0 if the configuration does not tell.
    CamillaPipeline(JsonField root, double rateHz, std::size_t inputs, const std::filesystem::path& path,
                    NamedFiles& files)
        : m_root(std::move(root)),
          m_paths(rateHz),
          m_path(path),
          m_files(files),
          m_inputs(inputs),
          m_count(inputs)
    {
    }

    void takeStep(const JsonField& step)
    {
        const std::string type = step["type"].word();
        if (isSet(step, "bypassed"))
            return;
        if (type == "mixer") {
            takeMixer(named("mixers", step["name"]));
            return;
        }
        if (type != "filter")
            step.fail(Message("\"%1\" cannot be imported", excerpt(step["type"].text())));
        std::vector<std::size_t> chosen;
        if (step.has("channels"))
            chosen =
                mapped(step["channels"].items(), [this](const JsonField& own) { return channelOf(own); });
        else if (step.has("channel"))
            chosen = {channelOf(step["channel"])};
        for (const JsonField& name :
             step.has("channels") && chosen.empty() ? std::vector<JsonField>() : step["names"].items())
            takeFilter(named("filters", name), chosen);
    }

    CamillaConfiguration finish()
    {
        const std::size_t inputs = m_inputs > 0 ? m_inputs : m_named;
        const std::size_t outputs = m_count > 0 ? m_count : m_named;
        placed(m_root["pipeline"],
               [&] { m_read.filter = m_paths.filter(inputs, outputs, m_hasMixer || outputs > 2); });
        return m_read;
    }

    [[nodiscard]] std::size_t outputs() const { return m_count; }

private:
    /// Puts the place before a complaint that has none.
    static void placed(const JsonField& field, const std::function<void()>& work)
    {
        try {
            work();
        } catch (const FileOutsideFolder&) {
            throw;
        } catch (const Error& error) {
            if (std::string_view(error.what()).ends_with('.'))
                throw;
            field.fail(Message("%1", error.what()));
        }
    }

    [[nodiscard]] std::string withTokens(const JsonField& field) const
    {
        std::string text = field.json().is_number() ? formatNumber(field.number(), 15) : field.text();
        for (const auto& [token, value] :
             {std::pair<std::string_view, double>("$samplerate$", m_paths.sampleRateHz()),
              {"$channels$", m_inputs}}) {
            for (std::size_t at = text.find(token); at != std::string::npos; at = text.find(token, at))
                text.replace(at, token.size(), formatNumber(value, 9));
        }
        return text;
    }

    [[nodiscard]] JsonField named(const char* section, const JsonField& name) const
    {
        return m_root[section][withTokens(name).c_str()];
    }

    std::size_t channelOf(const JsonField& field)
    {
        const auto channel = static_cast<std::size_t>(
            field.wholeNumberIn(0, (m_count > 0 ? static_cast<int>(m_count) : mostCamillaChannels) - 1));
        m_named = std::max({m_named, channel + 1, std::size_t{2}});
        return channel;
    }

    void takeMixer(const JsonField& field)
    {
        const int inputs = field["channels"]["in"].wholeNumberIn(1, mostCamillaChannels);
        const int outputs = field["channels"]["out"].wholeNumberIn(1, mostCamillaChannels);
        if (m_count == 0)
            m_inputs = m_count = inputs;
        if (std::cmp_not_equal(inputs, m_count))
            field["channels"]["in"].fail(Message("the pipeline has %1 channels there", m_count));
        ChannelPaths::Mixer mixer;
        for (int channel = 0; channel < std::max(inputs, outputs); ++channel)
            mixer[channel] = {};
        for (const JsonField& sum : field["mapping"].items()) {
            for (const JsonField& source :
                 isSet(sum, "mute") ? std::vector<JsonField>() : sum["sources"].items())
                mixer[sum["dest"].wholeNumberIn(0, outputs - 1)].push_back(
                    {channelOf(source["channel"]), camillaGainOf(source)});
        }
        placed(field, [&] { m_paths.mix(mixer); });
        m_count = outputs;
        m_hasMixer = true;
    }

    void takeFilter(const JsonField& filter, ChannelPaths::Chosen chosen)
    {
        const std::string type = filter["type"].word();
        if (++m_filters > 20'000)
            filter.fail(Message("the limit is %1 entries", 20'000));
        if (type == "volume" || type == "loudness" || type == "dither") {
            if (m_leftOut.insert(type).second)
                m_read.remarks.emplace_back("Its %1 filter is left out.", filter["type"].text());
            return;
        }
        placed(filter, [&] { takeParameters(type, filter["parameters"], chosen); });
    }

    void takeParameters(const std::string& type, const JsonField& parameters, ChannelPaths::Chosen chosen)
    {
        std::vector<FilterLine> lines;
        if (type == "biquad")
            lines = {camillaBiquad(parameters, m_paths.sampleRateHz())};
        else if (type == "biquadcombo")
            lines = camillaBiquadCombo(parameters, m_paths.sampleRateHz());
        else if (type == "gain")
            m_paths.amplify(chosen, camillaGainOf(parameters));
        else if (type == "delay")
            lines = takeDelay(parameters, chosen);
        else if (type == "conv")
            m_paths.convolve(chosen, tapsOf(parameters));
        else if (type == "diffeq")
            lines = takeDifferenceEquation(parameters, chosen);
        else
            throw Error("\"%1\" cannot be imported", excerpt(type));
        m_read.dependsOnAssumedRate |= type == "conv" || type == "diffeq";
        for (const FilterLine& line : lines) {
            m_read.dependsOnAssumedRate |= line.isRaw;
            m_paths.add(chosen, line);
        }
    }

    /// @return Thiran's all-pass for a fraction, with the share of the delay that CamillaDSP gives it.
    std::vector<FilterLine> takeDelay(const JsonField& parameters, ChannelPaths::Chosen chosen)
    {
        const double frameMs = 1000 / m_paths.sampleRateHz();
        const std::map<std::string, double> unitsMs{
            {"ms", 1}, {"us", 0.001}, {"mm", 1 / 343.0}, {"samples", frameMs}};
        const auto unit = unitsMs.find(parameters.has("unit") ? parameters["unit"].word() : "ms");
        if (unit == unitsMs.end())
            parameters["unit"].fail(Message("it must be one of: %1", "ms, us, mm, samples"));
        const double frames = parameters["delay"].numberIn(0, 1e9) * unit->second / frameMs;
        const bool hasFraction = isSet(parameters, "subsample") && frames >= 0.1;
        const double whole = hasFraction ? std::max(std::floor(frames - 1.1), 0.0) : std::round(frames);
        m_paths.delay(chosen, whole * frameMs);
        const double d = frames - whole;
        if (!hasFraction)
            return {};
        if (d < 1.1)
            return {{{(1 - d) / (1 + d), 1, 0, (1 - d) / (1 + d), 0}}};
        const double a1 = 2 * (2 - d) / (1 + d);
        const double a2 = (2 - d) / (2 + d) * (1 - d) / (1 + d);
        return {{{a2, a1, 1, a1, a2}}};
    }

    /// CamillaDSP takes the first of a for 1.
    std::vector<FilterLine> takeDifferenceEquation(const JsonField& parameters, ChannelPaths::Chosen chosen)
    {
        const auto side = [&](const char* key) {
            const std::vector<double> given =
                parameters.has(key) ? parameters[key].numbers() : std::vector<double>();
            return given.empty() ? std::vector<double>{1} : given;
        };
        std::vector<double> a = side("a");
        if (a.size() > 3)
            throw Error("only IIR filters of order 1 or 2 can be imported");
        a.resize(3);
        m_paths.convolve(chosen, std::make_shared<const std::vector<double>>(side("b")));
        return {{{1, 0, 0, a[1], a[2]}}};
    }

    NamedFiles::Taps tapsOf(const JsonField& parameters)
    {
        const std::string type = parameters["type"].word();
        std::vector<double> taps{1};
        if (type == "values") {
            taps = parameters["values"].numbers();
        } else if (type == "wav") {
            const auto& channels =
                m_files.responsesIn(m_files.find(withTokens(parameters["filename"]), m_path)).channels;
            return channels[parameters.has("channel") ? parameters["channel"].wholeNumberIn(
                                                            0, static_cast<int>(channels.size()) - 1)
                                                      : 0];
        } else if (type != "dummy") {
            taps = rawTapsOf(parameters, m_files.find(withTokens(parameters["filename"]), m_path));
        }
        if (taps.empty())
            parameters.fail(Message("the list is empty"));
        return std::make_shared<const std::vector<double>>(std::move(taps));
    }

    std::vector<double> rawTapsOf(const JsonField& parameters, const std::filesystem::path& file)
    {
        const std::map<std::string, std::string> formats{
            {"float32le", "f32le"}, {"f32_le", "f32le"}, {"float64le", "f64le"}, {"f64_le", "f64le"},
            {"s16le", "s16le"},     {"s16_le", "s16le"}, {"s24le3", "s24le"},    {"s24_3_le", "s24le"},
            {"s32le", "s32le"},     {"s32_le", "s32le"}};
        const std::string format = parameters.has("format") ? parameters["format"].word() : "text";
        const auto countOf = [&](const char* key) {
            return parameters.has(key) ? parameters[key].wholeNumberIn(0, 1 << 30) : 0;
        };
        std::size_t first = countOf("skip_bytes_lines");
        std::size_t count = countOf("read_bytes_lines");
        std::vector<double> taps;
        if (format == "text") {
            const std::string text = readTextFile(file);
            taps = mapped(split(trim(text), '\n'),
                          [](std::string_view line) { return parseNumber(trim(line)).value_or(NAN); });
        } else {
            const auto raw = formats.find(format);
            const auto bytes =
                raw == formats.end()
                    ? 0
                    : static_cast<std::size_t>(parseNumber(raw->second.substr(1, 2)).value_or(0) / 8);
            if (bytes == 0 || first % bytes != 0)
                parameters.fail(Message("\"%1\" cannot be imported", excerpt(format)));
            taps =
                *m_files.responsesIn(file, {.sampleRateHz = m_paths.sampleRateHz(), .rawFormat = raw->second})
                     .channels.front();
            first /= bytes;
            count /= bytes;
        }
        first = std::min(first, taps.size());
        taps = cutFrames(taps, static_cast<std::ptrdiff_t>(first),
                         std::min(count > 0 ? count : taps.size(), taps.size() - first));
        if (const auto bad = std::ranges::find_if(taps, [](double tap) { return !std::isfinite(tap); });
            bad != taps.end())
            throw Error("%1, line %2: this is no tap. Give one number on each line.", file,
                        first + 1 + (bad - taps.begin()));
        return taps;
    }

    JsonField m_root;
    ChannelPaths m_paths;
    const std::filesystem::path& m_path;
    NamedFiles& m_files;
    std::size_t m_inputs;
    std::size_t m_count;     ///< Of the channels at this step; 0 if unknown.
    std::size_t m_named = 1; ///< As many as the steps name.
    std::size_t m_filters = 0;
    bool m_hasMixer = false;
    std::set<std::string> m_leftOut;
    CamillaConfiguration m_read;
};

} // namespace

bool isCamillaConfiguration(std::string_view text)
{
    const auto hasSection = [&](const std::string& name) {
        return text.starts_with(name) || contains(text, '\n' + name);
    };
    return hasSection("pipeline:") && (hasSection("filters:") || hasSection("mixers:"));
}

CamillaConfiguration parseCamillaConfiguration(const std::string& text, double assumedRateHz,
                                               const std::filesystem::path& path, NamedFiles& files)
{
    const Json json = parseYaml(text, path);
    const JsonField root(json, path);
    const Json nothing = Json::object();
    const JsonField devices = root.has("devices") ? root["devices"] : JsonField(nothing, path);
    const auto channelsOn = [&](const char* side) -> std::size_t {
        return devices.has(side) && devices[side].has("channels")
                   ? devices[side]["channels"].wholeNumberIn(1, mostCamillaChannels)
                   : 0;
    };
    const bool tellsRate = devices.has("samplerate");
    CamillaPipeline pipeline(root,
                             tellsRate
                                 ? devices["samplerate"].numberIn(limits::lowestRateHz, limits::highestRateHz)
                                 : assumedRateHz,
                             channelsOn("capture"), path, files);
    for (const JsonField& step : root["pipeline"].items())
        pipeline.takeStep(step);
    const std::size_t outputs = pipeline.outputs();
    if (outputs > 0 && channelsOn("playback") > 0 && channelsOn("playback") != outputs)
        devices["playback"]["channels"].fail(Message("the pipeline has %1 channels there", outputs));
    CamillaConfiguration read = pipeline.finish();
    read.dependsOnAssumedRate &= !tellsRate;
    SystemFilter& filter = read.filter;
    const ChannelLayout inputs = layoutOn(devices, "capture", filter.inputs.size());
    // More outputs than inputs are drivers or subwoofers, whatever the sound card calls them.
    const ChannelLayout positions =
        outputs == inputs.size() && outputs > 2 ? layoutOn(devices, "playback", outputs) : ChannelLayout();
    for (FilterChannel& channel : filter)
        channel.position = positions.empty() ? std::nullopt : positions[channel.output - 1];
    filter.inputs = filter.others == OtherChannels::Silent ? inputs : filter.outputs();
    return read;
}

} // namespace polewright
