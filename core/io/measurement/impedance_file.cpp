#include "core/io/measurement/impedance_file.h"

#include "core/base/text.h"
#include "core/base/utf8.h"
#include "core/io/files.h"
#include "core/io/import/number_table.h"
#include "core/io/import/rew_file.h"
#include "core/io/measurement/measurement_file.h"
#include "core/io/measurement/take_record.h"
#include "core/io/text_file.h"

namespace polewright {

bool isImpedancePath(const std::filesystem::path& path)
{
    return endingOf(path) == ".zma";
}

Reading readImpedanceFile(const std::filesystem::path& path, const ReadOptions& options)
{
    if (isRewFile(path)) {
        Reading reading = readRewFile(path, options);
        if (!reading.measurement.isImpedance)
            throw Error("%1 is no impedance. Give a ZMA file, or measure one.", path);
        return reading;
    }
    if (!isTextFile(path))
        throw Error("%1 is not text. Export the impedance as a ZMA file.", path);
    const std::string text = withPlainSigns(readTextFile(path));
    const std::vector<std::string_view> lines = split(text, '\n');
    const std::vector<NumberTable> tables =
        findTables(lines, findDialect(lines, options.decimalMark, false, path));
    if (tables.size() > 1)
        throw Error("%1, line %2: the frequencies start over. Give each impedance a file.", path,
                    tables[1].linesBefore + tables[1].firstRow + 1);
    const bool hasThird = !tables.empty() && tables.front().columns() > 2;
    Spectrum ohms{.hasPhase = hasThird};
    for (const NumberTable::Row& row :
         tables.empty() ? std::vector<NumberTable::Row>()
                        : tables.front().read(
                              {.third = hasThird ? std::optional<std::size_t>(2) : std::nullopt}, path)) {
        const double frequencyHz = row.first * options.hertzPerUnit.value_or(1);
        const double lastHz = ohms.frequenciesHz.empty() ? 0 : ohms.frequenciesHz.back();
        if (frequencyHz < lastHz || frequencyHz > 1e7)
            throw Error(
                "%1, line %2: %3 is no frequency above the one before. The first column must rise, in Hz.",
                path, row.line, row.first);
        if (frequencyHz < std::max(lastHz * (1 + 1e-9), 1e-3))
            continue;
        if (row.second <= 0 || row.second >= 1e15)
            throw Error("%1, line %2: %3 is no impedance. The second column must be in ohms.", path, row.line,
                        row.second);
        ohms.frequenciesHz.push_back(frequencyHz);
        ohms.values.push_back(std::polar(row.second, std::fmod(row.third.value_or(0), 360) * pi / 180));
        ohms.hasPhase = ohms.hasPhase && row.third;
    }
    if (ohms.values.size() < 2)
        throw Error(
            "%1 holds no table of frequencies and ohms. It needs two rows or more, such as \"100 7.5 -20\".",
            path);
    if (!ohms.hasPhase)
        ohms = spectrumFromPowers(ohms.frequenciesHz, ohms.powers());
    Reading reading{.measurement = {.name = asValidUtf8(toUtf8(path.filename())),
                                    .data = std::move(ohms),
                                    .isImpedance = true},
                    .kind = translatable("an impedance"),
                    .curves = {""}};
    applyTakeRecordIn(reading.measurement, lines, path);
    return reading;
}

Reading readAnyMeasurementFile(const std::filesystem::path& path, const ReadOptions& options)
{
    if (options.rawFormat.empty() && isRewFile(path))
        return readRewFile(path, options);
    return isImpedancePath(path) ? readImpedanceFile(path, options) : readMeasurementFile(path, options);
}

void writeImpedanceFile(const std::filesystem::path& path, const Measurement& impedance)
{
    expects(impedance.isImpedance);
    if (!isImpedancePath(path))
        throw UsageError("%1 is no name for an impedance. End it in .zma.", path);
    const auto& ohms = std::get<Spectrum>(impedance.data);
    std::string text = "* " + std::string(takeRecordLabel) + takeRecordText({&impedance, 1}) +
                       (ohms.hasPhase ? "\n* Freq(Hz) Z(Ohms) Phase(degrees)\n" : "\n* Freq(Hz) Z(Ohms)\n");
    for (std::size_t i = 0; i < ohms.values.size(); ++i) {
        text += formatFixed(ohms.frequenciesHz[i], 6) + ' ' +
                formatFixed(std::max(std::abs(ohms.values[i]), 1e-6), 6);
        text += (ohms.hasPhase ? ' ' + formatFixed(std::arg(ohms.values[i]) * 180 / pi, 4) : "") + '\n';
    }
    writeWholeFile(path, text);
}

} // namespace polewright
