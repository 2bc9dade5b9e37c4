#include "tests/app/program.h"

#include <QDir>

namespace polewright::test {

class RealDesignsTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase()
    {
        SKIP_ALL_UNLESS(QDir(sharedFile("data")).exists(),
                        "The real measurements in ../shared/data are absent");
    }

    static void theMethodsReachTheirScores()
    {
        const Scratch scratch;
        const QStringList names{"predetermined", "ripple", "warped", "multiband", "custom"};
        const std::array limitsDb{0.37, 0.30, 0.070, 0.085, 0.085};
        const Finished scored =
            runProgram(scratch, QStringList{"/usr/bin/python3", sharedFile("tools/score.py"),
                                            commandLineProgram(), sharedFile("data/cases.tsv")} +
                                    names);
        VERIFY_SUCCEEDS(scored);
        const QByteArrayList means = scored.output.trimmed().split('\n').back().split('\t');
        QCOMPARE(means.size(), 6);
        for (int i = 0; i < 5; ++i)
            VERIFY_AT_MOST(means[i + 1].toDouble(), limitsDb.at(i));
    }

    static void everyMethodIsStableOnEveryFile_data()
    {
        QTest::addColumn<QString>("file");
        for (const QString folder : {"data/rooms", "data/speakers"}) {
            for (const QFileInfo& file :
                 QDir(sharedFile(folder)).entryInfoList({"*.wav", "*.txt", "*.frd", "*.csv"})) {
                if (!file.fileName().contains("holmimpulse")) // Impulse responses as text are not read.
                    QTest::newRow(qPrintable(file.fileName())) << file.filePath();
            }
        }
    }

    static void everyMethodIsStableOnEveryFile()
    {
        QFETCH(QString, file);
        const Scratch scratch;
        for (const int sections : {2, 20, 121}) {
            const QJsonArray rows =
                runCli(scratch, QString("compare --json --sections %1").arg(sections), {file})
                    .json()["methods"]
                    .toArray();
            QCOMPARE(rows.size(), 6);
            for (const QJsonValue row : rows) {
                QCOMPARE(row["sections"].toArray().size(), sections);
                QVERIFY(row["peak_gain_db"].toDouble(100) <= 6.001);
                for (const QJsonValue section : row["sections"].toArray()) {
                    const double a2 = section["a2"].toDouble(2);
                    QVERIFY(section["b0"].isDouble() && section["b1"].isDouble() && a2 < 1 &&
                            std::abs(section["a1"].toDouble(2)) < 1 + a2);
                }
            }
        }
    }
};

POLEWRIGHT_TEST(RealDesignsTest)

} // namespace polewright::test

#include "real_designs_test.moc"
