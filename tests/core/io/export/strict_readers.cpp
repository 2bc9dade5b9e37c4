#include "tests/core/io/export/strict_readers.h"

#include "core/base/message.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>

#include <array>
#include <utility>

namespace polewright::test {
namespace {

/// b0, b1, b2, a1, a2, with the standard sign.
using Five = std::array<double, 5>;

void demand(bool isMet, const QString& what)
{
    if (!isMet)
        throw Error("The consumer would not take: %1", what.left(200).toStdString());
}

/// The captures, if the whole text fits. In the pattern, NUM stands for a number with a decimal point.
QStringList fitted(QString pattern, const QString& text)
{
    pattern.replace("NUM", R"((-?\d+(?:\.\d+)?(?:e[-+]\d+)?))");
    return QRegularExpression(QRegularExpression::anchoredPattern(pattern)).match(text).capturedTexts();
}

Five fiveOf(const QStringList& captures, int first)
{
    Five numbers{};
    for (int i = 0; i < 5; ++i)
        numbers.at(i) = captures.at(first + i).toDouble();
    return numbers;
}

ImpulseResponse unitImpulse(double sampleRateHz)
{
    return {cutFrames(std::array{1.0}, 0, readerFrames), sampleRateHz};
}

/// Direct form I, with coefficients and state of the given type.
template <class Number>
void runBiquad(std::vector<double>& samples, const Five& five)
{
    std::array<Number, 5> c{};
    std::ranges::transform(five, c.begin(), [](double value) { return static_cast<Number>(value); });
    std::array<Number, 4> past{};
    for (double& sample : samples) {
        const auto x = static_cast<Number>(sample);
        Number y = c[0] * x + c[1] * past[0] + c[2] * past[1] - c[3] * past[2] - c[4] * past[3];
        y = std::abs(y) < 1e-30 ? 0 : y;
        past = {x, past[0], y, past[2]};
        sample = y;
    }
}

/// Integer coefficients, added feedback, and a state with twice their precision. A stage that passes full
/// scale would clip.
void runFixedBiquad(std::vector<double>& samples, const std::array<qint64, 5>& words, int fractionBits)
{
    std::array<double, 4> past{};
    for (double& sample : samples) {
        double sum = static_cast<double>(words[0]) * sample;
        for (std::size_t i = 0; i < past.size(); ++i)
            sum += static_cast<double>(words.at(i + 1)) * past.at(i);
        const double y = std::ldexp(std::trunc(std::ldexp(sum, fractionBits)), -2 * fractionBits);
        if (std::abs(y) > 1)
            demand(false, "a stage that clips");
        past = {sample, past[0], y, past[2]};
        sample = y;
    }
}

void scaleByDb(std::vector<double>& samples, double gainDb)
{
    for (double& sample : samples)
        sample *= std::pow(10, gainDb / 20);
}

void delayBy(std::vector<double>& samples, double frames)
{
    samples = cutFrames(samples, -std::lround(frames), samples.size());
}

/// The Audio EQ Cookbook's formulas.
Five cookbookFive(const QString& kind, double angleRad, double gainDb, double q)
{
    const double a = std::pow(10, gainDb / 40);
    const double alpha = std::sin(angleRad) / (2 * q);
    const double s = kind == "HSC" ? -1 : 1;
    const double c = s * std::cos(angleRad);
    const double r = 2 * std::sqrt(a) * alpha;
    const std::array<double, 6> k =
        kind == "PK" ? std::array{1 + alpha * a, -2 * c, 1 - alpha * a, 1 + alpha / a, -2 * c, 1 - alpha / a}
                     : std::array{a * (a + 1 - (a - 1) * c + r),  2 * s * a * (a - 1 - (a + 1) * c),
                                  a * (a + 1 - (a - 1) * c - r),  a + 1 + (a - 1) * c + r,
                                  -2 * s * (a - 1 + (a + 1) * c), a + 1 + (a - 1) * c - r};
    return {k[0] / k[3], k[1] / k[3], k[2] / k[3], k[4] / k[3], k[5] / k[3]};
}

/// @param place The channel's among the chosen ones.
void runApoFilter(ImpulseResponse& response, const QString& line, qsizetype place, const FirLoader& load)
{
    if (const auto iir = fitted("Filter: ON IIR Order 2 Coefficients NUM NUM NUM 1\\.0 NUM NUM", line);
        !iir.empty()) {
        runBiquad<double>(response.samples, fiveOf(iir, 1));
    } else if (
        const auto band = fitted(
            R"(Filter \d+: ON (PK|LSC|HSC) Fc (\d{1,5}(?:\.\d\d?)?) Hz Gain ([-.\d]{1,6}) dB Q ([.\d]{1,6}))",
            line);
        !band.empty()) {
        runBiquad<double>(response.samples,
                          cookbookFive(band[1], 2 * pi * band[2].toDouble() / response.sampleRateHz,
                                       band[3].toDouble(), band[4].toDouble()));
    } else if (const auto preamp = fitted("Preamp: NUM dB", line); !preamp.empty()) {
        scaleByDb(response.samples, preamp[1].toDouble());
    } else if (const auto delay = fitted("Delay: NUM samples", line); !delay.empty()) {
        delayBy(response.samples, delay[1].toDouble());
    } else {
        const QStringList file = fitted("Convolution: ([^\"`]+)", line);
        demand(!file.empty(), line);
        const std::vector<Signal> channels = load(file[1]);
        demand(channels.front().sampleRateHz == response.sampleRateHz, line);
        response = channels[place % channels.size()];
    }
    for (double& sample : response.samples)
        sample = static_cast<float>(sample);
}

QJsonObject withKeys(const QJsonValue& value, QStringList keys)
{
    keys.sort();
    demand(value.toObject().keys() == keys, "the keys " + value.toObject().keys().join(' '));
    return value.toObject();
}

double numberIn(const QJsonValue& value)
{
    demand(value.isDouble(), "a text for a number: " + value.toString());
    return value.toDouble();
}

void runCamillaFilter(ImpulseResponse& response, const QJsonValue& value, const FirLoader& load)
{
    const QJsonObject filter = withKeys(value, {"type", "parameters"});
    if (filter["type"] == "Biquad") {
        const QJsonObject p = withKeys(filter["parameters"], {"type", "b0", "b1", "b2", "a1", "a2"});
        const Five five{numberIn(p["b0"]), numberIn(p["b1"]), numberIn(p["b2"]), numberIn(p["a1"]),
                        numberIn(p["a2"])};
        demand(p["type"] == "Free" && std::abs(five[4]) < 1 && std::abs(five[3]) < 1 + five[4],
               "this biquad");
        runBiquad<double>(response.samples, five);
    } else if (filter["type"] == "Gain") {
        const double gainDb = numberIn(withKeys(filter["parameters"], {"gain"}).value("gain"));
        demand(std::abs(gainDb) <= 150, "this gain");
        scaleByDb(response.samples, gainDb);
    } else if (filter["type"] == "Delay") {
        const QJsonObject p = withKeys(filter["parameters"], {"delay", "unit"});
        demand(p["unit"] == "samples", "this unit");
        delayBy(response.samples, numberIn(p["delay"]));
    } else {
        const QJsonObject p = withKeys(filter["parameters"], {"type", "filename", "channel"});
        demand(filter["type"] == "Conv" && p["type"] == "Wav", "this filter");
        response.samples = load(p["filename"].toString()).at(p["channel"].toInt()).samples;
    }
}

/// Without the lines that are only a comment.
QStringList codeLines(const QString& text, const QString& marker)
{
    demand(text.endsWith('\n'), "a last line without an end");
    QStringList lines = text.split(QRegularExpression("\\R", QRegularExpression::UseUnicodePropertiesOption),
                                   Qt::SkipEmptyParts);
    lines.removeIf([&](const QString& line) { return line.trimmed().startsWith(marker); });
    return lines;
}

} // namespace

ImpulseResponse runEqualizerApo(const QString& text, int channel, double sampleRateHz, const FirLoader& load)
{
    ImpulseResponse response = unitImpulse(sampleRateHz);
    bool isInIf = false;
    bool isActive = true;
    qsizetype place = 0;
    for (const QString& line : codeLines(text, "#")) {
        if (const auto condition = fitted("(If|ElseIf): sampleRate == NUM", line); !condition.empty()) {
            demand(std::exchange(isInIf, true) == (condition[1] == "ElseIf"), line);
            isActive = condition[2].toDouble() == sampleRateHz;
        } else if (line == "EndIf:") {
            demand(std::exchange(isInIf, false), line);
            isActive = true;
        } else if (const auto chosen = fitted(R"(Channel: (all|\d+(?: \d+)*))", line); !chosen.empty()) {
            place = chosen[1] == "all" ? channel - 1 : chosen[1].split(' ').indexOf(QString::number(channel));
        } else if (isActive && place >= 0) {
            runApoFilter(response, line, place, load);
        }
    }
    demand(!isInIf, "an If without its end");
    return response;
}

ImpulseResponse runCamillaDsp(const QByteArray& json, int version, int channel, double sampleRateHz,
                              const FirLoader& load)
{
    const QJsonObject root = withKeys(QJsonDocument::fromJson(json).object(), {"filters", "pipeline"});
    ImpulseResponse response = unitImpulse(sampleRateHz);
    for (const auto& value : root["pipeline"].toArray()) {
        QStringList keys{"type", "description", "names"};
        if (version == 2 || value.toObject().contains("channels"))
            keys << (version == 2 ? "channel" : "channels");
        const QJsonObject step = withKeys(value, keys);
        demand(step["type"] == "Filter" && step["description"].isString(), "this step");
        if (version == 2 ? step["channel"] != channel
                         : !step["channels"].toArray({channel}).contains(channel))
            continue;
        for (const auto& name : step["names"].toArray())
            runCamillaFilter(response, root["filters"][name.toString()], load);
    }
    return response;
}

ImpulseResponse runPipeWireBiquads(const QString& text, int channel, double sampleRateHz)
{
    const QString graph = codeLines(text, "#").join(' ').simplified();
    demand(graph.count('{') == graph.count('}') && graph.count('[') == graph.count(']'),
           "unbalanced brackets");
    const auto portOf = [&](const QString& list) {
        const QStringList ports =
            fitted(".* " + list + R"( = \[ (.*?) \].*)", graph).value(1).remove('"').split(' ');
        return ports[channel % ports.size()];
    };
    ImpulseResponse response = unitImpulse(sampleRateHz);
    for (QString node = portOf("inputs").section(':', 0, 0);;) {
        const QString head = ".*\\{ type = builtin name = " + node + " label = ";
        if (const auto raw = fitted(head + R"(bq_raw config = \{ coefficients = \[(.*?)\] \} \}.*)", graph);
            !raw.empty()) {
            const auto entry = fitted(
                QString(R"(.*\{ rate = %1 b0 = NUM b1 = NUM b2 = NUM a0 = 1\.0 a1 = NUM a2 = NUM \}.*)")
                    .arg(sampleRateHz),
                raw[1]);
            demand(!entry.empty(), "a biquad for another rate");
            runBiquad<float>(response.samples, fiveOf(entry, 1));
        } else {
            const auto delay = fitted(
                head +
                    R"re(delay config = \{ "max-delay" = NUM \} control = \{ "Delay \(s\)" = NUM \} \}.*)re",
                graph);
            demand(!delay.empty() && delay[2].toDouble() <= delay[1].toDouble(), node);
            delayBy(response.samples, delay[2].toDouble() * sampleRateHz);
        }
        if (node + ":Out" == portOf("outputs"))
            return response;
        node = fitted(".*\\{ output = \"" + node + R"(:Out" input = "(\w+):In" \}.*)", graph).value(1);
        demand(!node.isEmpty(), "a missing link");
    }
}

ImpulseResponse runMiniDsp(const QString& text, int slotCount, double sampleRateHz)
{
    const QStringList lines = text.trimmed().split(",\n");
    demand(lines.size() == 6L * slotCount, "another number of biquads");
    ImpulseResponse response = unitImpulse(sampleRateHz);
    for (int k = 0; k < slotCount; ++k) {
        const QString biquad = lines.mid(6L * k, 6).join(' ');
        const QStringList numbers =
            fitted(QString("biquad%1 b0=NUM b1=NUM b2=NUM a1=NUM a2=NUM").arg(k + 1), biquad);
        demand(!numbers.empty(), biquad);
        const auto [b0, b1, b2, a1, a2] = fiveOf(numbers, 1);
        runBiquad<float>(response.samples, {b0, b1, b2, -a1, -a2});
    }
    return response;
}

ImpulseResponse runSigmaDsp(const QString& text, int fractionBits, double sampleRateHz)
{
    const int bits = fractionBits == 23 ? 28 : 32;
    std::vector<qint64> words;
    for (const QString& line : codeLines(text, "#")) {
        const QStringList hex = fitted("0x([0-9A-F]{8}) #.*", line);
        demand(!hex.empty() && hex[1].toLongLong(nullptr, 16) >> bits == 0, line);
        const qint64 word = hex[1].toLongLong(nullptr, 16);
        words.push_back(word - (word >> (bits - 1) << bits));
    }
    demand(!words.empty() && words.size() % 5 == 0, "a part of a biquad");
    ImpulseResponse response = unitImpulse(sampleRateHz);
    for (auto w = words.begin(); w != words.end(); w += 5)
        runFixedBiquad(response.samples,
                       bits == 28 ? std::array{w[0], w[1], w[2], w[3], w[4]}
                                  : std::array{w[2], w[1], w[0], w[4], w[3]},
                       fractionBits);
    return response;
}

ImpulseResponse runCmsis(const QString& text, int channel, double sampleRateHz)
{
    const QString code = codeLines(text, "//").join(' ');
    const auto defined = [&](const char* name) {
        return fitted(QString(R"(.*#define POLEWRIGHT_EQ%1_%2 (\d+) .*)").arg(channel).arg(name), code)
            .value(1)
            .toInt();
    };
    const QStringList array = fitted(
        QString(R"(.*static const (\w+) polewright_eq%1_coefficients\[\] = \{(.*?), \};.*)").arg(channel),
        code);
    demand(!array.empty(), "a missing array");
    const QStringList numbers = QString(array[2]).remove('f').split(',');
    demand(numbers.size() == 5L * defined("STAGES"), "another number of stages");
    ImpulseResponse response = unitImpulse(sampleRateHz);
    for (int first = 0; first < numbers.size(); first += 5) {
        const auto [b0, b1, b2, a1, a2] = fiveOf(numbers, first);
        if (array[1] == "int32_t") {
            demand(peakValue(std::array{b0, b1, b2, a1, a2}) <= INT32_MAX, "a word beyond 32 bits");
            runFixedBiquad(response.samples,
                           {qRound64(b0), qRound64(b1), qRound64(b2), qRound64(a1), qRound64(a2)},
                           31 - defined("POST_SHIFT"));
        } else {
            (array[1] == "float" ? runBiquad<float> : runBiquad<double>)(response.samples,
                                                                         {b0, b1, b2, -a1, -a2});
        }
    }
    delayBy(response.samples, defined("DELAY_SAMPLES"));
    return response;
}

} // namespace polewright::test
