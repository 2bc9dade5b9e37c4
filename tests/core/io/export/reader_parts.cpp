#include "tests/core/io/export/reader_parts.h"

#include "core/base/message.h"
#include "core/io/sound/sound_file.h"
#include "core/signal/curve.h"

#include <QFileInfo>
#include <QRegularExpression>

#include <numeric>

namespace polewright::test {

void insist(bool isMet, const QString& what)
{
    if (!isMet)
        throw Error("The player would not take: %1", what.left(200).toStdString());
}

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

Wire gainsOf(const Audition& audition, const std::function<Complex(Complex)>& response)
{
    Wire gains = audition.silence();
    const std::size_t count = audition.frequenciesHz.size();
    for (std::size_t k = 0; k < count; ++k)
        gains[std::slice(k, audition.music.size(), count)] =
            response(std::polar(1.0, -2 * pi * audition.frequenciesHz[k] / audition.sampleRateHz));
    return gains;
}

Wire delayGains(const Audition& audition, double frames)
{
    return gainsOf(audition, [&](Complex z) { return std::pow(z, frames); });
}

Wire tapGains(const Audition& audition, const std::vector<double>& taps)
{
    return gainsOf(audition, [&](Complex z) {
        // Horner's rule on whole blocks, since on single taps each step would wait for the last.
        constexpr std::size_t blockTaps = 128;
        std::array<Complex, blockTaps + 1> powers{1};
        for (std::size_t k = 1; k < powers.size(); ++k)
            powers[k] = powers[k - 1] * z;
        Complex sum;
        for (std::size_t left = (taps.size() + blockTaps - 1) / blockTaps; left > 0; --left) {
            const std::span rest = std::span(taps).subspan((left - 1) * blockTaps);
            sum = std::transform_reduce(rest.begin(),
                                        rest.begin() + std::min<std::ptrdiff_t>(std::ssize(rest), blockTaps),
                                        powers.begin(), sum * powers.back());
        }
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

} // namespace polewright::test
