#include "tests/support/lab.h"

namespace polewright::test {
namespace {

LabResult converted(const std::string& text, const char* form, const char* way = "least-squares")
{
    return runLab("convert", {"filter.txt", {}, text}, {{"from", form}, {"by", way}, {"rate", "48000"}});
}

double gapFrom(const LabResult& result, const std::function<Complex(Complex)>& ofDelay)
{
    double gap = 0;
    for (const double hz : {0.0, 40.0, 700.0, 2500.0, 11'000.0, 23'000.0}) {
        const Complex wanted = ofDelay(std::polar(1.0, -toAngleRad(hz, 48'000)));
        gap = std::max(gap, std::abs(result.channels.front().filter.responseAt(hz) / wanted - 1.0));
    }
    return gap;
}

} // namespace

class ConvertTest : public QObject {
    Q_OBJECT

private slots:
    static void everyFormKeepsItsMagnitudeAndPhase()
    {
        const auto poles = [](Complex q) { return 1.0 - 1.8 * q + 0.9 * q * q; };
        for (const char* way : {"least-squares", "fractions"}) {
            VERIFY_AT_MOST(
                gapFrom(converted("# longer above\nb 2 1 0 0 4\na 2 -3.6 1.8", "direct", way),
                        [&](Complex q) { return (1.0 + 0.5 * q + 2.0 * std::pow(q, 4)) / poles(q); }),
                1e-9);
            VERIFY_AT_MOST(gapFrom(converted("1,0.5,0,1,-1.8,0.9\n1,0,0.25,2,1,0", "sos", way),
                                   [&](Complex q) {
                                       return (1.0 + 0.5 * q) * (1.0 + 0.25 * q * q) / poles(q) / (2.0 + q);
                                   }),
                           1e-9);
            VERIFY_AT_MOST(gapFrom(converted("-0.5\n0.9+0.3j 0.2 0.9-0.3j\n3", "zpk", way),
                                   [&](Complex q) {
                                       return 3.0 * q * q * (1.0 + 0.5 * q) / poles(q) / (1.0 - 0.2 * q);
                                   }),
                           1e-9);
            VERIFY_AT_MOST(
                gapFrom(converted("fir 0.5 0.25 1\n1 0.5 -1.8 0.9", "parallel", way),
                        [&](Complex q) { return 0.5 + 0.25 * q + q * q + (1.0 + 0.5 * q) / poles(q); }),
                1e-9);
        }
    }

    static void aCombOfOrder200IsConverted()
    {
        std::string text = "1 0.3\n1";
        for (int n = 1; n < 200; ++n)
            text += " 0";
        const LabResult result = converted(text + " -0.5", "direct");
        QCOMPARE(result.channels.front().filter.sections.size(), 100U);
        VERIFY_AT_MOST(
            gapFrom(result, [](Complex q) { return (1.0 + 0.3 * q) / (1.0 - 0.5 * std::pow(q, 200)); }),
            1e-9);
    }

    static void repeatedPolesAreHandledOrNamed()
    {
        const std::string twice = "1 0 0 1 -1.8 0.9\n1 0 0 1 -1.8 0.9";
        const LabResult result = converted(twice, "sos");
        VERIFY_AT_MOST(gapFrom(result, [](Complex q) { return std::pow(1.0 - 1.8 * q + 0.9 * q * q, -2); }),
                       1e-3);
        VERIFY_CONTAINS(QString::fromStdString(result.warnings.at(0).text()), "repeated pole at 2458");
        VERIFY_REFUSED(converted(twice, "sos", "fractions"), "repeated pole at 2458");
    }

    static void badSourcesAreNamed()
    {
        VERIFY_REFUSED(converted("1\n1 0 1.21", "direct"),
                       "filter.txt is unstable: its pole at 12000.0 Hz has a radius of 1.1,");
        VERIFY_REFUSED(converted("1\n\n1 nan", "direct"), "filter.txt, line 3");
        VERIFY_REFUSED(converted("1\n0.5+0.5j\n1", "zpk"), "line 2: 0.5 0.5j has no conjugate");
        VERIFY_REFUSED(converted("0,5; -0,25\n1", "direct"),
                       "line 1: the numbers seem to have decimal commas");
        VERIFY_REFUSED(converted("1 0 0 0 1 1", "sos"), "a0 is not 0");
    }
};

POLEWRIGHT_TEST(ConvertTest)

} // namespace polewright::test

#include "convert_test.moc"
