#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/io/files.h"
#include "core/io/import/equalizer/equalizer_text.h"
#include "core/io/import/text_readers.h"
#include "core/io/measurement/take_record.h"

namespace polewright {
namespace {

/// A spreadsheet may have put each word of a header into a cell of its own.
std::string searchableHead(std::string_view text)
{
    constexpr std::size_t headBytes = 65'536;
    std::string head;
    for (const char c : toLowerAscii(text.substr(0, headBytes))) {
        if (c != ' ' && c != '\t')
            head += c;
        else if (!head.ends_with(' '))
            head += ' ';
    }
    return head;
}

/// As REW tells it.
TimingReference timingIn(const TextSource& source)
{
    const std::string_view rest = source.after("dbfs using ").value_or("");
    if (!contains(rest, "timing reference"))
        return TimingReference::None;
    return contains(rest, "loopback") ? TimingReference::Loopback : TimingReference::Acoustic;
}

/// As VituixCAD tells it: "Right window = 5,021 ms, Tukey 0.25".
std::optional<double> gateMsIn(const TextSource& source)
{
    const std::string_view rest = source.after("right window =").value_or("");
    const std::optional<double> ms = numberWithEitherMark(trim(rest.substr(0, rest.find("ms"))));
    return contains(rest, "ms") && ms >= 0.01 && ms <= 1e6 ? ms : std::nullopt;
}

/// Smaart and Open Sound Meter put stars in place of the level and the phase.
bool isBlankedRow(std::string_view line)
{
    const std::size_t star = line.find('*');
    if (star == std::string_view::npos || !beginsWithNumber(line))
        return false;
    constexpr std::string_view between = " \t,;\"";
    const std::size_t next = line.find_first_not_of(between, star + 1);
    return contains(between, line.substr(star - 1, 1)) && next != std::string_view::npos && next > star + 1 &&
           line[next] == '*' && line.find_first_not_of("0123456789. \t,;\"") == star;
}

Reading readAnyKind(const TextSource& source)
{
    if (std::ranges::any_of(source.lines, [](std::string_view line) {
            return line.size() < 20 && trim(line) == "BREAKPOINTS";
        }))
        return readDiracTarget(source);
    if (isSampleList(source))
        return readSampleList(source);
    const bool isInKilohertz = source.options.hertzPerUnit.has_value() || contains(source.head, "khz") ||
                               contains(source.head, "time") || contains(source.head, "sample");
    const auto tables = findTables(
        source.lines, findDialect(source.lines, source.options.decimalMark, isInKilohertz, source.path));
    return !tables.empty() && holdsSamples(tables.front()) ? readSampleTable(tables.front(), source)
                                                           : readResponseTables(tables, source);
}

} // namespace

std::optional<std::string_view> TextSource::after(std::string_view words) const
{
    const std::size_t found = head.find(words);
    if (found == std::string_view::npos)
        return std::nullopt;
    const std::string_view rest = head.substr(found + words.size());
    return rest.substr(0, rest.find('\n'));
}

Reading readMeasurementText(std::string text, const ReadOptions& options, const std::filesystem::path& path)
{
    constexpr std::size_t headerLines = 1000;
    if (static_cast<std::size_t>(std::ranges::count(text, '\n')) > limits::frames + headerLines)
        throw Error("%1 has more lines than the limit of %2 frames. Trim it.", path, limits::frames);
    if (endingOf(path) == ".zma")
        throw Error("%1 holds an impedance, in ohms. Give the frequency response, such as a .frd file.",
                    path);
    text = withPlainSigns(std::move(text));
    if (const std::optional<Message> kind = equalizerKindOf(text))
        throw Error(
            "%1 is an equalizer (%2), not a measurement. Import it as an equalizer: compare --against "
            "scores it, and export converts it.",
            path, *kind);
    std::vector<std::string_view> lines = split(text, '\n');
    std::size_t blanked = 0;
    for (std::string_view& line : lines) {
        const bool isBlanked = isBlankedRow(line);
        blanked += isBlanked ? 1 : 0;
        line = isBlanked ? "" : withoutOuterQuotes(line);
    }
    const std::string head = searchableHead(text);
    const TextSource source{lines, head, options, path};
    Reading reading = readAnyKind(source);
    if (blanked > 0)
        reading.doubts.emplace_back("%1 row(s) are blanked, as for too little coherence, and are left out.",
                                    blanked);
    reading.measurement.take.timing = timingIn(source);
    if (reading.measurement.impulseResponse() == nullptr)
        reading.measurement.take.gateMs = gateMsIn(source);
    applyTakeRecordIn(reading.measurement, lines, path);
    return reading;
}

} // namespace polewright
