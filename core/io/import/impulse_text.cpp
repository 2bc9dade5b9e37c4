#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/io/import/table_columns.h"
#include "core/io/import/text_readers.h"
#include "core/signal/curve.h"

namespace polewright {
namespace {

constexpr double longestLeadSeconds = 100;

/// The number on one of REW's lines "value // label".
std::optional<double> labelledValue(const TextSource& source, std::string_view label)
{
    const std::size_t found = source.head.find("// " + std::string(label));
    if (found == std::string_view::npos)
        return std::nullopt;
    std::string_view line = source.head.substr(0, found);
    line.remove_prefix(line.rfind('\n') + 1);
    const auto number = numberWithEitherMark(line.substr(line.starts_with('"') ? 1 : 0));
    return number && std::isfinite(*number) ? number : std::nullopt;
}

std::optional<double> rateInHeader(const TextSource& source)
{
    if (const std::optional<double> seconds = labelledValue(source, "sample interval"))
        return 1 / *seconds;
    for (const char* words : {"samplerate", "sample rate", "samplingrate", "sampling rate",
                              "sampling frequency", "sample_rate", "fs =", "fs:", "fs="}) {
        std::string_view rest = source.after(words).value_or("");
        rest.remove_prefix(std::min(rest.find_first_of("0123456789"), rest.size()));
        // Whether it is 44.1 kHz or 44.100 Hz, a small number is thousands.
        if (const auto rate = numberWithEitherMark(rest.substr(
                0, std::min(rest.find_first_not_of("0123456789.,"), rest.find_last_of("0123456789") + 1))))
            return *rate < 1000 ? 1000 * *rate : *rate;
    }
    return std::nullopt;
}

/// Times are printed with few digits, so a usual rate that is near is meant.
double nearestUsualRate(double rateHz)
{
    for (const double usualHz :
         {8000, 16'000, 22'050, 32'000, 44'100, 48'000, 88'200, 96'000, 176'400, 192'000}) {
        if (std::abs(rateHz / usualHz - 1) < 0.002)
            return usualHz;
    }
    return std::round(rateHz);
}

/// @param startSeconds The first sample's time.
void takeSamples(Reading& reading, std::vector<double> samples, std::optional<double> ownRateHz,
                 double startSeconds, const TextSource& source)
{
    if (!ownRateHz && !source.options.sampleRateHz)
        throw AmbiguousFile("%1 holds samples, but does not tell their rate. Give it with --input-rate.",
                            source.path);
    const double rateHz = nearestUsualRate(ownRateHz.value_or(source.options.sampleRateHz.value_or(0)));
    if (!limits::isSampleRate(rateHz))
        throw Error("%1 has a sample rate of %2 Hz, outside the limits of %3 to %4 Hz. Resample it.",
                    source.path, rateHz, limits::lowestRateHz, limits::highestRateHz);
    if (samples.size() > limits::frames)
        throw Error("%1 has more than the limit of %2 frames. Trim it.", source.path, limits::frames);
    if (const double peak = peakValue(samples); peak < limits::faintestPeak || peak > limits::largestSample)
        throw Error("%1 is silent, or its samples are no sound. Export it again.", source.path);
    if (startSeconds > 0 && startSeconds < 1) {
        const std::size_t frames = toFrames(startSeconds, rateHz) + 1;
        samples.insert(samples.begin(), frames, 0.0);
        startSeconds -= static_cast<double>(frames) / rateHz;
    }
    reading.measurement.take.timeZeroSeconds =
        startSeconds < 0 && startSeconds > -longestLeadSeconds ? -startSeconds : 0;
    reading.measurement.data = ImpulseResponse{std::move(samples), rateHz};
}

/// A list saved by a spreadsheet has quotes, or separators after its one cell.
std::optional<double> loneNumber(std::string_view line)
{
    line.remove_prefix(std::min(line.find_first_not_of(" \t\""), line.size()));
    return numberWithEitherMark(line.substr(0, line.find_last_not_of(" \t\",;") + 1));
}

/// MLSSA puts a zero, the sample interval in milliseconds and the count above the samples.
/// @return The rate that they tell.
std::optional<double> dropCountingHeader(std::vector<double>& samples)
{
    if (samples.size() < 8 || samples[2] != static_cast<double>(samples.size() - 3) || samples[1] <= 0 ||
        samples[1] >= 1)
        return std::nullopt;
    const double rateHz = 1000 / samples[1];
    samples.erase(samples.begin(), samples.begin() + 3);
    return rateHz;
}

/// No audio rate has a step in seconds that could be another's step in milliseconds.
double stepSecondsOf(double step, const std::string& heading)
{
    if (contains(heading, "µs") || contains(heading, "(us)") || contains(heading, "[us]"))
        return step / 1e6;
    const bool saysSeconds = contains(heading, "(s)") || contains(heading, "[s]");
    return !saysSeconds && step > 1.1 / limits::lowestRateHz ? step / 1000 : step;
}

bool namesTime(const std::string& heading)
{
    return !contains(heading, "hz") && !contains(heading, "freq") &&
           (heading.starts_with("time") || heading.starts_with("zeit") || heading.starts_with("temps") ||
            heading == "t" || heading.starts_with("t (") || heading.starts_with("t[") ||
            heading.starts_with("t(") || heading == "s" || heading == "ms");
}

} // namespace

bool isSampleList(const TextSource& source)
{
    if (contains(source.head, "impulse response data") && contains(source.head, "// "))
        return true;
    // "20,5" could be a row too, but the first column of a table is sorted.
    std::vector<double> wholeParts;
    std::size_t others = 0;
    bool hasComma = false;
    for (std::size_t i = 0; i < source.lines.size(); i += 1 + source.lines.size() / 1000) {
        if (const std::optional<double> number = loneNumber(source.lines[i])) {
            wholeParts.push_back(std::trunc(*number));
            hasComma = hasComma || contains(source.lines[i], ",");
        } else if (beginsWithNumber(source.lines[i])) {
            ++others;
        }
    }
    const bool couldBeRows = hasComma && !wholeParts.empty() && std::ranges::max(wholeParts) > 1;
    return wholeParts.size() >= 8 + 10 * others && !couldBeRows;
}

Reading readSampleList(const TextSource& source)
{
    const std::optional<double> claimed = labelledValue(source, "response length");
    if (claimed > static_cast<double>(limits::frames))
        throw Error("%1 claims %2 frames, more than the limit of %3. Trim it.", source.path,
                    formatFixed(claimed.value_or(0), 0), limits::frames);
    std::vector<double> samples;
    std::optional<std::size_t> strayLine;
    for (std::size_t i = 0; i < source.lines.size(); ++i) {
        const std::optional<double> sample = loneNumber(source.lines[i]);
        if (!sample && !samples.empty() && !isCommentOrBlank(source.lines[i]))
            strayLine = strayLine.value_or(i);
        if (sample && (strayLine || !std::isfinite(*sample)))
            throw Error("%1, line %2: \"%3\" is not a finite number. Mend or remove that line.", source.path,
                        strayLine.value_or(i) + 1, excerpt(trim(source.lines[strayLine.value_or(i)])));
        if (sample)
            samples.push_back(*sample);
    }
    if (claimed > static_cast<double>(samples.size()) && !source.options.ignoresLength)
        throw AmbiguousFile("%1 is cut off: it ends after %2 of its %3 samples. Copy or export it again, or "
                            "give --ignore-length.",
                            source.path, samples.size(), formatFixed(claimed.value_or(0), 0));
    if (const auto peak = labelledValue(source, "peak value");
        peak && contains(source.head, "ir is normali")) {
        for (double& sample : samples)
            sample *= std::abs(*peak);
    }
    Reading reading{.kind = claimed ? translatable("an impulse response as text, from REW")
                                    : translatable("an impulse response as text"),
                    .curves = {""}};
    reading.choose(source.options, source.path);
    const std::optional<double> countedRateHz = dropCountingHeader(samples);
    takeSamples(reading, std::move(samples), countedRateHz ? countedRateHz : rateInHeader(source),
                labelledValue(source, "start time").value_or(0), source);
    return reading;
}

bool holdsSamples(const NumberTable& table)
{
    const std::string heading = headingOf(table, 0);
    if (heading.starts_with("sample") || namesTime(heading) ||
        namesTime(toLowerAscii(table.lastHeaderLine())))
        return table.columns() == 2 || !contains(headingOf(table, 1), "hz");
    // Without headings: steps of 1 at most, under values that swing about zero.
    const std::vector<double>& times = table.sample[0];
    const std::vector<double>& values = table.sample[1];
    return heading.empty() && times.size() > 16 && !values.empty() &&
           times.back() <= static_cast<double>(table.lines.size()) &&
           (times.front() <= 0 || (times.front() == 1 && times.size() > 200)) &&
           std::ranges::min(values) < 0 && std::ranges::max(values) > 0 && peakValue(values) <= 1;
}

Reading readSampleTable(const NumberTable& table, const TextSource& source)
{
    std::vector<CurveColumns> curves;
    for (std::size_t column = 1; column < table.columns(); ++column)
        curves.push_back({{0, column}});
    nameCurves(curves, table);
    Reading reading{.kind = translatable("an impulse response as text"),
                    .curves = mapped(curves, [](const CurveColumns& curve) { return curve.name; })};
    const NumberTable::Choice choice = curves[reading.choose(source.options, source.path)].choice;
    if (contains(headingOf(table, choice.second), "db"))
        throw Error(
            "%1 holds levels in dB over time, which are no samples. Export the impulse response itself.",
            source.path);
    const std::vector<NumberTable::Row> rows = table.read(choice, source.path);
    if (rows.size() < 2)
        throw Error("%1 holds fewer than two samples. Export it again.", source.path);
    const double step = (rows.back().first - rows.front().first) / static_cast<double>(rows.size() - 1);
    for (std::size_t i = 1; i < rows.size(); ++i) {
        if (step <= 0 || std::abs(rows[i].first - rows[i - 1].first - step) > 0.9 * step)
            throw Error(
                "%1, line %2: the samples are not evenly spaced in time. Export the impulse response again.",
                source.path, rows[i].line);
    }

    const bool isNumbered = std::abs(step - 1) < 1e-6;
    const std::optional<double> rateHz =
        isNumbered ? rateInHeader(source) : 1 / stepSecondsOf(step, headingOf(table, 0));
    if (const auto last = numberWithEitherMark(source.after("last sample number in file:").value_or(""));
        last > rows.back().first && !source.options.ignoresLength)
        throw AmbiguousFile("%1 is cut off: it ends at sample %2 of %3. Copy or export it again, or give "
                            "--ignore-length.",
                            source.path, rows.back().first, last.value_or(0));
    const double framesBefore = rows.front().first / step;
    reading.columns =
        Message(isNumbered ? "1 the sample's number, %1 its value" : "1 the time, %1 the sample's value",
                choice.second + 1)
            .text();
    takeSamples(reading, mapped(rows, [](const NumberTable::Row& row) { return row.second; }), rateHz,
                framesBefore / rateHz.value_or(source.options.sampleRateHz.value_or(1)), source);
    return reading;
}

} // namespace polewright
