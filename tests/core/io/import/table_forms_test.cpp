// Any table, written in any of the forms that people save, reads back equal.
#include "core/io/measurement/measurement_file.h"
#include "tests/support/fixtures.h"

#include <QStringEncoder>

#include <random>

namespace polewright::test {
namespace {

/// A seeded table, and a seeded way to write it.
class SavedTable {
public:
    explicit SavedTable(unsigned seed) : random(seed)
    {
        const int count = 12 + below(300);
        double levelDb = below(2) * 80.0;
        for (int i = 0; i < count; ++i) {
            levelDb += (below(201) - 100) / 100.0;
            rows.push_back({std::round(2000 * std::pow(1000, i / (count - 1.0))) / 100, levelDb,
                            std::remainder(-47.25 * i, 360)});
        }
    }

    QByteArray bytes()
    {
        const QString separator = pick({"\t", " ", "   ", ",", ", ", ";"});
        const bool isSpaced = separator.trimmed().isEmpty() && separator != "\t";
        m_mark = pick({".", ","});
        m_group = isSpaced ? pick({"", "'"}) : pick({"", m_mark == "." ? "," : ".", "\u00A0", "'"});
        m_minus = pick({"-", "\u2212"});
        m_decimals = 2 + below(4);
        const bool isQuoted = (separator.contains(',') && (m_mark == "," || m_group == ",")) || below(5) == 0;
        const bool hasHeadings = below(4) > 0;
        const double unitHz = hasHeadings && below(4) == 0 ? 1000 : 1;
        const QString ending = isSpaced ? "" : separator.repeated(below(3));
        const auto lineOf = [&](const QStringList& cells) {
            const QStringList used = cells.mid(0, hasPhase ? 3 : 2);
            return (isQuoted ? '"' + used.join('"' + separator + '"') + '"' : used.join(separator)) + ending;
        };

        QStringList lines;
        for (const auto& [frequencyHz, levelDb, degrees] : rowsWithExtras()) {
            lines << lineOf(
                {textOf(frequencyHz / unitHz, unitHz > 1 ? 3 : 0), textOf(levelDb, 0), textOf(degrees, 0)});
            if (below(50) == 0)
                lines << ending;
        }
        if (below(4) == 0)
            std::ranges::reverse(lines);
        if (hasHeadings) {
            // Two statements, so that every compiler draws the choices in the same order.
            const QString headings = lineOf({unitHz > 1 ? "Freq[kHz]" : pick({"Frequency(Hz)", "Hz"}),
                                             "SPL(dB)", pick({"Phase(°)", "PHASE"})});
            lines.prepend(pick({"", "* ", "# "}) + headings);
        }
        if (below(2) == 0)
            lines.prepend(pick({"Küche, links", "2 m from the wall", "Left speaker 2024", "* 96 ppo"}) +
                          ending);
        const QString lineEnd = pick({"\n", "\r\n", "\r"});
        return encoded(lines.join(lineEnd) + lineEnd.repeated(below(3)));
    }

    std::mt19937 random;
    std::vector<std::array<double, 3>> rows;
    bool hasPhase = below(2) == 0;

private:
    int below(int count) { return static_cast<int>(random() % count); }
    QString pick(const QStringList& choices) { return choices[below(static_cast<int>(choices.size()))]; }

    /// Perhaps with one at 0 Hz, and one twice.
    std::vector<std::array<double, 3>> rowsWithExtras()
    {
        std::vector<std::array<double, 3>> written = rows;
        if (below(4) == 0)
            written.insert(written.begin(), {0, -3, 0});
        if (below(4) == 0)
            written.insert(written.begin() + 5, written[5]);
        return written;
    }

    [[nodiscard]] QString textOf(double number, int moreDecimals) const
    {
        QStringList parts = QString::number(std::abs(number), 'f', m_decimals + moreDecimals).split('.');
        if (parts[0].size() > 3)
            parts[0].insert(parts[0].size() - 3, m_group);
        return (number < 0 ? m_minus : "") + parts.join(m_mark);
    }

    QByteArray encoded(QString text)
    {
        using Encoder = QStringEncoder;
        const Encoder::Encoding encoding =
            std::array{Encoder::Utf8, Encoder::Utf16LE, Encoder::Utf16BE, Encoder::Latin1}.at(below(4));
        if (encoding == Encoder::Latin1)
            return text.replace("\u2212", "-").toLatin1();
        return Encoder(encoding, below(2) == 0 ? Encoder::Flag::WriteBom : Encoder::Flag::Default)
            .encode(text);
    }

    QString m_mark;
    QString m_group;
    QString m_minus;
    int m_decimals = 0;
};

} // namespace

class TableFormsTest : public QObject {
    Q_OBJECT

private slots:
    static void everyFormReadsBackEqual()
    {
        const Scratch scratch;
        for (unsigned seed = 0; seed < 2000; ++seed) {
            SavedTable saved(seed);
            const QByteArray bytes = saved.bytes();
            const QByteArray shown =
                "seed " + QByteArray::number(seed) + ": " + QByteArray(bytes).replace('\0', "").left(200);
            Spectrum read;
            const QString error = errorOf([&] {
                const auto path = scratch.with(seed % 2 == 0 ? "Ölçüm İ.TXT" : "a.csv", bytes);
                read = std::get<Spectrum>(readCurveFile(path).measurement.data);
            });
            QVERIFY2(error.isEmpty() && read.values.size() == saved.rows.size() &&
                         read.hasPhase == saved.hasPhase,
                     error.toUtf8() + shown);
            for (std::size_t i = 0; i < saved.rows.size(); ++i) {
                const auto [frequencyHz, levelDb, degrees] = saved.rows[i];
                const Complex wanted = std::polar(dbToGain(levelDb), saved.hasPhase ? degrees * pi / 180 : 0);
                QVERIFY2(std::abs(read.frequenciesHz[i] / frequencyHz - 1) +
                                 std::abs(read.values[i] / wanted - 1.0) <
                             1e-9,
                         shown);
            }
        }
    }
};

POLEWRIGHT_TEST(TableFormsTest)

} // namespace polewright::test

#include "table_forms_test.moc"
