#include "tests/core/io/export/system_readers.h"

#include "core/base/message.h"
#include "core/io/sound/sound_file.h"
#include "core/signal/curve.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace polewright::test {
namespace {

using Wires = std::vector<Wire>;

void insist(bool isMet, const QString& what)
{
    if (!isMet)
        throw Error("The player would not take: %1", what.left(200).toStdString());
}

/// The captures of every match. In the pattern, NUM captures a number.
QList<QStringList> matchesIn(const QString& text, const QString& pattern)
{
    static QHash<QString, QRegularExpression> compiled;
    if (!compiled.contains(pattern))
        compiled[pattern] =
            QRegularExpression(QString(pattern).replace("NUM", R"((-?\d+(?:\.\d+)?(?:e[-+]\d+)?))"),
                               QRegularExpression::DotMatchesEverythingOption);
    QList<QStringList> all;
    for (const QRegularExpressionMatch& match : compiled[pattern].globalMatch(text))
        all << match.capturedTexts();
    return all;
}

/// Nothing unless the whole text fits.
QStringList wholly(const QString& text, const QString& pattern)
{
    return matchesIn(text, "^(?:" + pattern + ")$").value(0);
}

QStringList firstIn(const QString& text, const QString& pattern)
{
    const QStringList match = matchesIn(text, pattern).value(0);
    insist(!match.empty(), pattern + " in " + text);
    return match;
}

std::vector<double> numbersIn(const QString& text)
{
    return mapped(matchesIn(text, R"((?<![\w.])NUM)"),
                  [](const QStringList& each) { return each[1].toDouble(); });
}

QStringList linesWithout(const QString& text, const QString& marker)
{
    QStringList lines = text.split('\n', Qt::SkipEmptyParts);
    lines.removeIf([&](const QString& line) { return line.trimmed().startsWith(marker); });
    return lines;
}

/// @param response Of z^-1.
Wire gainsOf(const Audition& audition, const std::function<Complex(Complex)>& response)
{
    Wire gains = audition.silence();
    const std::size_t count = audition.frequenciesHz.size();
    for (std::size_t k = 0; k < count; ++k)
        gains[std::slice(k, audition.music.size(), count)] =
            response(std::polar(1.0, -2 * pi * audition.frequenciesHz[k] / audition.sampleRateHz));
    return gains;
}

/// b0, b1, b2, a1, a2, where a 1 may stand before a1. @param sign -1 where the feedback is negated.
template <class Number = double>
Wire biquadGains(const Audition& audition, std::vector<double> c, double sign = 1)
{
    if (c.size() == 6 && c[3] == 1)
        c.erase(c.begin() + 3);
    insist(c.size() == 5 && std::abs(c[4]) < 1 && std::abs(c[3]) < 1 + sign * c[4], "this biquad");
    c = mapped(c, [](double value) -> double { return static_cast<Number>(value); });
    return gainsOf(audition, [&](Complex z) {
        return (c[0] + z * (c[1] + z * c[2])) / (1.0 + sign * z * (c[3] + z * c[4]));
    });
}

Wire delayGains(const Audition& audition, double frames)
{
    return gainsOf(audition, [&](Complex z) { return std::pow(z, frames); });
}

Wire tapGains(const Audition& audition, const std::vector<double>& taps)
{
    return gainsOf(audition, [&](Complex z) {
        Complex sum;
        for (auto tap = taps.rbegin(); tap != taps.rend(); ++tap)
            sum = sum * z + *tap;
        return sum;
    });
}

Wire wavGains(const Audition& audition, const QString& name, qsizetype channel)
{
    const Signal taps = parseSoundFile(audition.files[QFileInfo(name).fileName()].toStdString(), "taps.wav",
                                       {static_cast<int>(channel) + 1})
                            .channels.front();
    insist(taps.sampleRateHz == audition.sampleRateHz, name);
    return tapGains(audition, taps.samples);
}

Complex gainOfDb(const QString& text)
{
    return dbToGain(text.toDouble());
}

/// Such as "a+0.5*b".
Wire sumOfTerms(const Audition& audition, const QString& sum,
                const std::function<Wire(const QString&)>& wireNamed)
{
    Wire wire = audition.silence();
    for (const QString& term : sum.split('+')) {
        const QStringList parts = wholly(term.trimmed(), R"((?:NUM ?\* ?)?([\w\[\]]+))");
        insist(!parts.empty(), term);
        wire += wireNamed(parts[2]) * Complex(parts[1].isEmpty() ? 1 : parts[1].toDouble());
    }
    return wire;
}

const Wire& wireAt(const Wires& wires, qsizetype place)
{
    insist(place >= 0 && place < std::ssize(wires), "a channel that does not exist");
    return wires[place];
}

/// Numbers beyond the device's channels are refused, since they would mean virtual ones.
class ApoDevice {
public:
    explicit ApoDevice(const Audition& audition) : m_audition(audition), m_wires(audition.inputs())
    {
        for (std::size_t i = 0; i < m_wires.size(); ++i)
            m_names << QString::number(i + 1);
        m_chosen = m_names;
    }

    void take(const QString& line)
    {
        if (const auto copy = wholly(line, "Copy: (.*)"); !copy.empty()) {
            takeCopy(copy[1]);
        } else if (const auto chosen = wholly(line, "Channel: (.*)"); !chosen.empty()) {
            m_chosen = m_names;
            m_chosen.removeIf([&](const QString& name) {
                return chosen[1] != "all" && !chosen[1].split(' ').contains(name);
            });
        } else {
            for (qsizetype k = 0; k < m_chosen.size(); ++k)
                m_wires[m_names.indexOf(m_chosen[k])] *= gainsOfLine(line, k);
        }
    }

    [[nodiscard]] Wires outputs() const
    {
        return {m_wires.begin(), m_wires.begin() + std::ssize(m_audition.music)};
    }

private:
    void takeCopy(const QString& assignments)
    {
        const Wires before = m_wires;
        for (const QString& assignment : assignments.split(' ')) {
            const QString target = assignment.section('=', 0, 0);
            const QString sum = assignment.section('=', 1);
            if (!m_names.contains(target)) {
                insist(target.front().isLetter(), assignment);
                m_names << target;
                m_wires.emplace_back();
            }
            m_wires[m_names.indexOf(target)] =
                sum == "0.0" ? m_audition.silence() : sumOfTerms(m_audition, sum, [&](const QString& name) {
                    return wireAt(before, m_names.indexOf(name));
                });
        }
    }

    [[nodiscard]] Wire gainsOfLine(const QString& line, qsizetype place) const
    {
        if (const auto iir = wholly(line, "Filter: ON IIR Order 2 Coefficients((?: \\S+){6})"); !iir.empty())
            return biquadGains(m_audition, numbersIn(iir[1]));
        if (const auto preamp = wholly(line, "Preamp: NUM dB"); !preamp.empty())
            return m_audition.silence() + gainOfDb(preamp[1]);
        if (const auto delay = wholly(line, "Delay: NUM samples"); !delay.empty())
            return delayGains(m_audition, delay[1].toDouble());
        return wavGains(m_audition, firstIn(line, "^Convolution: (.+)")[1], place);
    }

    const Audition& m_audition;
    Wires m_wires;
    QStringList m_names;
    QStringList m_chosen;
};

Wire camillaGains(const Audition& audition, const QString& type, const QString& parameters)
{
    if (type == "Biquad")
        return biquadGains(
            audition,
            numbersIn(firstIn(parameters, "^type: Free, b0: NUM, b1: NUM, b2: NUM, a1: NUM, a2: NUM$")[0]));
    if (type == "Gain")
        return audition.silence() + gainOfDb(firstIn(parameters, "^gain: NUM$")[1]);
    if (type == "Delay")
        return delayGains(audition, firstIn(parameters, "^delay: NUM, unit: samples$")[1].toDouble());
    const QStringList file =
        firstIn(type + ' ' + parameters, R"re(^Conv type: Wav, filename: "(.*)", channel: NUM$)re");
    return wavGains(audition, file[1], file[2].toInt());
}

Wires throughCamillaMixer(const Audition& audition, const QString& text, const QString& name,
                          const Wires& wires)
{
    const QStringList mixer =
        firstIn(text, "\n  " + name +
                          R"(:\n    channels: \{in: NUM, out: NUM\}\n    mapping:\n((?:      - [^\n]*\n)+))");
    insist(mixer[1].toULong() == wires.size(), "a mixer for other channels");
    Wires mixed(mixer[2].toInt(), audition.silence());
    for (const QStringList& mapping : matchesIn(mixer[3], R"(\{dest: NUM, sources: \[(.*?)\]\})")) {
        for (const QStringList& source : matchesIn(mapping[2], R"(\{channel: NUM, gain: NUM\})"))
            mixed.at(mapping[1].toInt()) += wireAt(wires, source[1].toInt()) * gainOfDb(source[2]);
    }
    return mixed;
}

struct PipeWireText {
    const Audition& audition;
    QMap<QString, QString> labels;
    QMap<QString, QString> links; ///< By input port.
    QMap<QString, Wire> known;

    Wire at(const QString& port)
    {
        if (!known.contains(port)) {
            const QString node = port.section(':', 0, 0);
            insist(links.contains(port) || (port == node + ":Out" && labels.contains(node)), port);
            const Wire wire = links.contains(port) ? at(links[port]) : outputOf(node, labels[node]);
            known[port] = wire;
        }
        return known[port];
    }

    Wire outputOf(const QString& node, const QString& label)
    {
        if (label.startsWith("mixer")) {
            Wire sum = audition.silence();
            for (const QStringList& gain : matchesIn(label, "\"Gain ([1-8])\" = NUM")) {
                insist(gain[2].toDouble() >= 0 && gain[2].toDouble() <= 10, label);
                sum += at(node + ":In " + gain[1]) * Complex(gain[2].toDouble());
            }
            return sum;
        }
        Wire input = at(node + ":In");
        if (label.startsWith("bq_raw")) {
            const QStringList entry = firstIn(label, R"(\{ rate = NUM (.*?)\})");
            insist(entry[1].toDouble() == audition.sampleRateHz, label);
            return input * biquadGains<float>(audition, numbersIn(entry[2]));
        }
        if (label.startsWith("delay"))
            return input * delayGains(audition, std::floor(numbersIn(label).back() * audition.sampleRateHz));
        if (label == "copy")
            return input;
        const QStringList file = firstIn(
            label, R"re(^convolver config = \{ filename = "(.*)" channel = NUM(?: gain = NUM)? \}$)re");
        return input * wavGains(audition, file[1], file[2].toInt()) * Complex(file.value(3, "1").toDouble());
    }
};

/// @param names Of the wires, where a layout gave them any.
Wires throughPan(const Audition& audition, const QStringList& parts, const Wires& wires,
                 const QStringList& names)
{
    Wires mixed;
    for (const QString& part : parts.mid(1)) {
        const QStringList gains = firstIn(part, R"(^c(\d+)([=<])(.*)$)");
        insist(gains[1].toULong() == mixed.size(), part);
        double count = 0;
        const Wire sum = sumOfTerms(audition, gains[3], [&](const QString& name) {
            const qsizetype place = name.front() == 'c' ? name.mid(1).toInt() : names.indexOf(name);
            const bool isThere = place >= 0 && place < std::ssize(wires);
            count += isThere ? 1 : 0;
            return isThere ? wires[place] : audition.silence();
        });
        mixed.emplace_back(sum / Complex(gains[2] == "<" ? std::max(count, 1.0) : 1));
    }
    return mixed;
}

Wire ffmpegGains(const Audition& audition, const QString& filter)
{
    if (const auto delay = wholly(filter, R"(adelay=delays=(\d+)S:all=1)"); !delay.empty())
        return delayGains(audition, delay[1].toDouble());
    if (const auto volume = wholly(filter, "volume=volume=NUM:precision=double"); !volume.empty())
        return audition.silence() + Complex(volume[1].toDouble());
    return biquadGains(audition, numbersIn(firstIn(filter, "^biquad=(b0=.*):precision=f64$")[1]));
}

/// Tangent, damping, and the gains of the low, band and high outputs.
Wire faustSectionGains(const Audition& audition, const QString& arguments)
{
    const std::vector<double> c =
        mapped(numbersIn(arguments), [](double value) -> double { return static_cast<float>(value); });
    return gainsOf(audition, [&](Complex z) {
        const Complex s = (1.0 - z) / (1.0 + z) / c.at(0);
        return (c.at(2) + s * (c.at(3) + s * c.at(4))) / (1.0 + s * (c.at(1) + s));
    });
}

Wire cEqualizerGains(const Audition& audition, const QString& text, int number)
{
    const QString name = "polewright_eq" + QString::number(number);
    const std::vector<double> taps = numbersIn(firstIn(text, name + R"(_taps\[\] = \{(.*?)\};)")[1]);
    const QStringList design = firstIn(text, R"(\{NUM, NUM, NUM, )" + name + "_taps");
    Wire sections = audition.silence();
    for (const QStringList& row :
         matchesIn(firstIn(text, name + R"(_sections\[\]\[4\] = \{[^\n]*(.*?)\};)")[1], R"(\{(.*?)\})")) {
        const std::vector<double> c = numbersIn(row[1]);
        sections += biquadGains(audition, {c.at(0), c.at(1), 0, c.at(2), c.at(3)});
    }
    return (tapGains(audition, taps) + sections * delayGains(audition, design[2].toDouble())) *
           delayGains(audition, design[1].toDouble());
}

/// Such as "input 1 (FL), input 4 (LFE) at 10.00 dB".
Wire routedByHand(const Audition& audition, const QString& routes)
{
    Wire sum = audition.silence();
    for (const QString& route : routes.split(", ")) {
        const QStringList parts = firstIn(route, R"(^input NUM(?: \(\w+\))?(?: at NUM dB)?$)");
        sum += wireAt(audition.inputs(), parts[1].toInt() - 1) * gainOfDb(parts.value(2));
    }
    return sum;
}

template <class Number = double>
Wire cascadeGains(const Audition& audition, const std::vector<double>& numbers, std::ptrdiff_t each,
                  double sign)
{
    insist(std::ssize(numbers) % each == 0 && !numbers.empty(), "a part of a biquad");
    Wire gains = audition.silence() + Complex(1);
    for (auto first = numbers.begin(); first != numbers.end(); first += each)
        gains *= biquadGains<Number>(audition, {first, first + each}, sign);
    return gains;
}

Wire pathGains(const Audition& audition, const QString& format, int number, bool isAlone)
{
    if (format == "fir-wav")
        return wavGains(audition, "eq.txt", number - 1);
    if (format == "cmsis")
        return cascadeGains<float>(
            audition,
            numbersIn(firstIn(audition.text("eq.txt"),
                              QString(R"(eq%1_coefficients\[\] = \{(.*?)\};)").arg(number))[1]),
            5, -1);
    const QString text =
        linesWithout(audition.text(isAlone ? "eq.txt" : QString("eq-%1.txt").arg(number)), "#").join('\n');
    if (format == "fir-text")
        return tapGains(audition,
                        mapped(text.split('\n'), [](const QString& line) { return line.toDouble(); }));
    if (format == "sos")
        return cascadeGains(audition, numbersIn(text), 6, 1);
    if (format == "sox") {
        const QStringList parts = firstIn(text, R"(^rate -v \d+( biquad .*?)(?: pad (\d+)s)?$)");
        return cascadeGains(audition, numbersIn(parts[1]), 6, 1) *
               delayGains(audition, parts.value(2).toDouble());
    }
    std::vector<double> words = mapped(matchesIn(text, "0x(\\w{8})"), [](const QStringList& word) {
        return std::ldexp(static_cast<std::int32_t>(word[1].toUInt(nullptr, 16)), -24);
    });
    for (std::size_t first = 0; first + 4 < words.size(); first += 5) {
        std::swap(words[first], words[first + 2]);
        std::swap(words[first + 3], words[first + 4]);
    }
    return cascadeGains(audition, words, 5, -1);
}

void addToOutput(Wires& outputs, const QString& number, const Wire& wire)
{
    outputs.resize(std::max<std::size_t>(outputs.size(), number.toUInt()), Wire(wire.size()));
    outputs.at(number.toInt() - 1) += wire;
}

} // namespace

Wires Audition::inputs() const
{
    Wires wires(music.size(), silence());
    for (std::size_t channel = 0; channel < wires.size(); ++channel)
        wires[channel][std::slice(placeOf(channel, 0), frequenciesHz.size(), 1)] = 1;
    return wires;
}

QString Audition::text(const QString& name) const
{
    insist(files.contains(name), "a missing " + name);
    return files[name];
}

Wires hearEqualizerApo(const Audition& audition, const QString& name)
{
    ApoDevice device(audition);
    bool isActive = true;
    bool wasMet = false;
    for (const QString& line : linesWithout(audition.text(name), "#")) {
        const QStringList condition = wholly(line, "(?:Else)?If: (sampleRate ==|outputChannelCount <) NUM");
        if (!condition.empty() || line == "Else:") {
            const double number = condition.value(2).toDouble();
            isActive =
                !wasMet && (condition.empty() ||
                            (condition[1].endsWith('<') ? static_cast<double>(audition.music.size()) < number
                                                        : audition.sampleRateHz == number));
            wasMet = wasMet || isActive;
        } else if (line == "EndIf:") {
            isActive = true;
        } else if (isActive) {
            device.take(line);
        }
    }
    return device.outputs();
}

Wires hearCamillaDsp(const Audition& audition, const QString& name, int version)
{
    const QString text = linesWithout(audition.text(name), "#").join('\n') + '\n';
    const QStringList devices = firstIn(
        text,
        QString(
            R"(^devices:\n  samplerate: NUM\n  chunksize: \d+\n  capture: \{type: Stdin, channels: NUM, format: %1\}\n)"
            R"(  playback: \{type: Stdout, channels: NUM, format: %1\}\nfilters:)")
            .arg(version < 4 ? "FLOAT32LE" : "F32_LE"));
    insist(devices[1].toDouble() == audition.sampleRateHz && devices[2].toULong() == audition.music.size(),
           devices[0]);
    QMap<QString, Wire> filters;
    for (const QStringList& filter :
         matchesIn(text, R"(\n  (\w+):\n    type: (\w+)\n    parameters: \{([^\n]*)\})"))
        filters[filter[1]] = camillaGains(audition, filter[2], filter[3]);
    Wires wires = audition.inputs();
    for (const QString& step : text.section("\npipeline:", 1).trimmed().mid(2).split("\n  - ")) {
        if (const auto mixer = wholly(step, R"(\{type: Mixer, name: (\w+)\})"); !mixer.empty()) {
            wires = throughCamillaMixer(audition, text, mixer[1], wires);
            continue;
        }
        const QStringList own = firstIn(
            step, QString(R"(^type: Filter\n    %1\n    description: [^\n]*\n    names:\n      - (.*)$)")
                      .arg(version == 2 ? "channel: NUM" : R"(channels: \[NUM\])"));
        for (const QString& filter : own[2].split("\n      - ")) {
            insist(filters.contains(filter), filter);
            wires.at(own[1].toInt()) *= filters[filter];
        }
    }
    insist(wires.size() == devices[3].toULong(), "a pipeline for other channels than the device's");
    return wires;
}

Wires hearPipeWire(const Audition& audition, const QString& name)
{
    const QString text = linesWithout(audition.text(name), "#").join(' ').simplified();
    PipeWireText graph{audition};
    for (const QStringList& node :
         matchesIn(text, R"(name = (\w+) label = (.*?) \} (?=\{ type = builtin|\] links))")) {
        insist(!graph.labels.contains(node[1]), node[1]);
        graph.labels[node[1]] = node[2];
    }
    for (const QStringList& link : matchesIn(text, R"re(\{ output = "(.*?)" input = "(.*?)" \})re")) {
        insist(!graph.links.contains(link[2]), "two links into " + link[2]);
        graph.links[link[2]] = link[1];
    }
    const auto listIn = [&](const QString& pattern) {
        return firstIn(text, pattern + R"( = \[ (.*?) \])")[1].remove('"').split(' ');
    };
    insist(firstIn(text, "audio.rate = NUM")[1].toDouble() == audition.sampleRateHz &&
               text.contains("stream.dont-remix = true"),
           "another rate, or a remix");
    const QStringList ports = listIn(" inputs");
    const QStringList positions = listIn("capture.props.*?audio.position");
    insist(ports.size() == positions.size(), "other ports than channels");
    for (qsizetype i = 0; i < ports.size(); ++i) {
        const auto position =
            speakerPositionNamed(QString(positions[i]).replace(QRegularExpression("^R"), "B").toStdString());
        graph.known[ports[i]] =
            wireAt(audition.inputs(), std::ranges::find(audition.music, position) - audition.music.begin());
    }
    QStringList played = listIn("playback.props.*?audio.position");
    insist(played.removeDuplicates() == 0 && played.size() == listIn(" outputs").size(),
           "other ports than channels");
    return mapped(listIn(" outputs"), [&](const QString& port) { return graph.at(port); });
}

Wires hearFfmpeg(const Audition& audition, const QString& name)
{
    const QStringList chains = audition.text(name).remove('\n').split(';');
    const QStringList head = firstIn(
        chains.front(), R"(^aformat=sample_fmts=dblp:sample_rates=NUM[^,]*,pan=([^,]*),asplit=(\d+))");
    const QStringList tail = firstIn(chains.back(), R"(^((?:\[\w+\])+)amerge=inputs=(\d+),pan=(.*)$)");
    insist(head[1].toDouble() == audition.sampleRateHz && head[3].toInt() == chains.size() - 2 &&
               head[3] == tail[2],
           chains.front());
    QStringList names;
    for (const std::optional<SpeakerPosition>& position : audition.music)
        names << QString::fromStdString(position ? nameOf(*position) : "");
    const Wires inputs = throughPan(audition, head[2].split('|'), audition.inputs(), names);
    QMap<QString, Wire> paths;
    for (const QString& chain : chains.mid(1, chains.size() - 2)) {
        const QStringList parts = firstIn(chain, R"(^\[in\d+\]pan=([^,]*),(.*)\[(\w+)\]$)");
        Wire& wire = paths[parts[3]] = throughPan(audition, parts[1].split('|'), inputs, {}).at(0);
        for (const QString& filter : parts[2].split(','))
            wire *= ffmpegGains(audition, filter);
    }
    const Wires merged =
        mapped(matchesIn(tail[1], "\\w+"), [&](const QStringList& label) { return paths[label[0]]; });
    return throughPan(audition, tail[3].split('|'), merged, {});
}

Wires hearFaust(const Audition& audition, const QString& name)
{
    const QString text = linesWithout(audition.text(name), "//").join(' ').simplified();
    const QStringList process = firstIn(text, R"(process\((.*?)\) = (.*);$)");
    const QStringList inputs = process[1].split(", ");
    insist(inputs.size() == std::ssize(audition.music), process[1]);
    Wires outputs;
    for (const QString& sum : process[2].split(QRegularExpression(R"(, (?=\(|0,))"))) {
        Wire& output = outputs.emplace_back(audition.silence());
        for (const QStringList& path : matchesIn(sum, R"(\(([^:(]*) ((?:: section\(.*?\) )*): (eq\d+)\))")) {
            Wire wire = sumOfTerms(audition, path[1], [&](const QString& input) {
                return wireAt(audition.inputs(), inputs.indexOf(input));
            });
            for (const QStringList& section : matchesIn(path[2], R"(\((.*?)\))"))
                wire *= faustSectionGains(audition, section[1]);
            const QString terms = firstIn(text, path[3] + R"(\(x\) = (.*?);)")[1];
            for (const QStringList& tap : matchesIn(terms, R"(\(NUM\) \* \(x @ NUM\))"))
                output += wire * delayGains(audition, tap[2].toDouble()) * Complex(tap[1].toDouble());
            for (const QStringList& section : matchesIn(terms, R"(\(x @ NUM : section\((.*?)\)\))"))
                output += wire * delayGains(audition, section[1].toDouble()) *
                          faustSectionGains(audition, section[2]);
        }
    }
    return outputs;
}

Wires hearC(const Audition& audition, const QString& name)
{
    const QString text = audition.text(name);
    insist(firstIn(text, "MATRIX_INPUTS NUM")[1].toULong() == audition.music.size(), "other inputs");
    const QList<QStringList> rows =
        matchesIn(firstIn(text, R"(polewright_crossovers\[\]\[5\] = \{(.*?)\};)")[1], R"(\{(.*?)\})");
    Wires outputs(firstIn(text, "MATRIX_OUTPUTS NUM")[1].toInt(), audition.silence());
    for (const QStringList& output : matchesIn(text, R"(output\[NUM\] = (.*?);)")) {
        for (const QStringList& path : matchesIn(
                 output[2], R"(paths\[NUM\], (?:polewright_matrix_protect\(matrix, NUM, NUM, )?(.*?)\))")) {
            Wire wire = sumOfTerms(audition, path[4], [&](const QString& input) {
                return wireAt(audition.inputs(), input.mid(6).chopped(1).toInt());
            });
            for (const QStringList& row : rows.mid(path[2].toInt(), path[3].toInt()))
                wire *= biquadGains(audition, numbersIn(row[1]));
            outputs.at(output[1].toInt()) += wire * cEqualizerGains(audition, text, path[1].toInt() + 1);
        }
    }
    return outputs;
}

Wires hearMiniDsp(const Audition& audition, const QString& name)
{
    const auto loaded = [&](const QString& file, std::size_t slotCount) {
        const std::vector<double> numbers = numbersIn(audition.text(file));
        insist(numbers.size() == 5 * slotCount, "another number of biquads in " + file);
        return cascadeGains<float>(audition, numbers, 5, -1);
    };
    Wires outputs;
    for (const QString& entry : audition.text(name).trimmed().split("\n\n").mid(1)) {
        const QStringList set = firstIn(
            entry,
            R"re(^Output NUM: [^\n]*\n  Routing: ([^\n]*)\n  Crossover: (?:none|load "(.*?)"[^\n]*)\n  PEQ: load "(.*?)"\n)re"
            R"(  Gain: (-?\d+\.\d) dB\n  Delay: NUM ms [^\n]*\n  Polarity: (normal|inverted)$)");
        Wire wire = routedByHand(audition, set[2]) * loaded(set[4], 10) * gainOfDb(set[5]) *
                    Complex(set[7] == "normal" ? 1 : -1) *
                    delayGains(audition, std::round(set[6].toDouble() * audition.sampleRateHz / 1000));
        if (!set[3].isEmpty())
            wire *= loaded(set[3], 8);
        addToOutput(outputs, set[1], wire);
    }
    return outputs;
}

Wires hearPathsApart(const Audition& audition, const QString& format, const QStringList& remarks)
{
    const QString told = remarks.join('\n');
    const QList<QStringList> routes =
        matchesIn(told, "Route channel NUM of this export from ([^\n]*) to output NUM");
    Wires outputs;
    for (const QStringList& route : routes) {
        const double delayMs =
            matchesIn(told, "Channel " + route[1] + ": enter a delay of NUM ms").value(0).value(1).toDouble();
        addToOutput(outputs, route[3],
                    routedByHand(audition, route[2]) *
                        pathGains(audition, format, route[1].toInt(), routes.size() == 1) *
                        delayGains(audition, std::round(delayMs * audition.sampleRateHz / 1000)));
    }
    return outputs;
}

} // namespace polewright::test
