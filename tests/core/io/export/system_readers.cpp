// Scripts, source code, and formats whose paths the user routes.
#include "core/base/message.h"
#include "core/base/text.h"
#include "core/io/sound/sound_file.h"
#include "core/signal/curve.h"
#include "tests/core/io/export/reader_parts.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace polewright::test {
namespace {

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

/// Read in place, since a system has millions of them.
std::vector<double> tapsOnLines(const QByteArray& text)
{
    insist(text.endsWith('\n'), "no taps, or an unfinished line");
    std::vector<double> taps;
    for (std::string_view rest(text.constData(), text.size()); !rest.empty();) {
        const std::string_view line = rest.substr(0, rest.find('\n'));
        const std::optional<double> tap = parseNumber(line);
        if (!tap)
            insist(false, QString::fromStdString(std::string(line)));
        taps.push_back(tap.value_or(0));
        rest.remove_prefix(line.size() + 1);
    }
    return taps;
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
    const QString name = isAlone ? "eq.txt" : QString("eq-%1.txt").arg(number);
    if (format == "fir-text")
        return tapGains(audition, tapsOnLines(audition.files[name]));
    const QString text = linesWithout(audition.text(name), "#").join('\n');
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
    Wire inputs = audition.silence() + Complex(1);
    for (const QString& entry : audition.text(name).trimmed().split("\n\n").mid(1)) {
        if (const QStringList own = matchesIn(entry, R"re(^PEQ of input NUM: load "(.*)"$)re").value(0);
            !own.empty()) {
            const std::slice place(audition.placeOf(own[1].toInt() - 1, 0), audition.frequenciesHz.size(), 1);
            inputs[place] = Wire(loaded(own[2], 10)[place]);
            continue;
        }
        const QStringList set = firstIn(
            entry,
            R"re(^Output NUM: [^\n]*\n  Routing: ([^\n]*)\n  Crossover: (?:none|load "(.*?)"[^\n]*)\n  PEQ: load "(.*?)"\n)re"
            R"(  Gain: (-?\d+\.\d) dB\n  Delay: NUM ms [^\n]*\n  Polarity: (normal|inverted)$)");
        Wire wire = inputs * routedByHand(audition, set[2]) * loaded(set[4], 10) * gainOfDb(set[5]) *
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

std::vector<Wire> hearConvolver(const Audition& audition, const QString& name)
{
    const QStringList lines = audition.text(name).trimmed().split('\n');
    const std::vector<double> head = numbersIn(lines.front());
    insist(head.size() == 4 && head[0] == audition.sampleRateHz &&
               head[1] == static_cast<double>(audition.music.size()) && lines.size() % 4 == 3,
           lines.front());
    std::vector outputs(static_cast<std::size_t>(head[2]), audition.silence());
    insist(numbersIn(lines[1]) == std::vector<double>(audition.music.size()) &&
               numbersIn(lines[2]) == std::vector<double>(outputs.size()),
           "delays");
    for (qsizetype i = 3; i < lines.size(); i += 4) {
        for (const QString& input : lines[i + 2].split(' '))
            outputs.at(wholly(lines[i + 3], R"((\d+)\.0)").at(1).toUInt()) +=
                audition.inputs().at(wholly(input, R"((\d+)\.0)").at(1).toUInt()) *
                wavGains(audition, lines[i], lines[i + 1].toInt());
    }
    return outputs;
}

} // namespace polewright::test
