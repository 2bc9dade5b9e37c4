// Equalizer APO, CamillaDSP and PipeWire.
#include "core/base/message.h"
#include "core/io/sound/sound_file.h"
#include "core/signal/curve.h"
#include "tests/core/io/export/reader_parts.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace polewright::test {
namespace {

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

} // namespace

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

} // namespace polewright::test
