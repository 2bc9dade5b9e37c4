#include "core/base/option_text.h"
#include "core/base/parallel_for.h"
#include "core/base/text.h"
#include "tests/support/fixtures.h"

namespace polewright::test {

class BaseTest : public QObject {
    Q_OBJECT

private slots:
    static void messagesNeverExpandTheirArguments()
    {
        QCOMPARE(Message("%2 in %1, 100%", "a%2.wav", 1.5).text(), "1.5 in a%2.wav, 100%");
    }

    static void numbersReadBackExactly()
    {
        for (const double number : whiteNoise(100, 1))
            QVERIFY(parseNumber(formatNumber(number * 1e-7, 17)) == number * 1e-7);
        QCOMPARE(formatFixed(-0.0001, 2), "0.00");
        QVERIFY(parseNumber("+.5") == 0.5);
        for (const char* text : {"", "1 2", "1,5", "12dB", "+-1", "++1", " 1", "0x10", "1e"})
            QVERIFY2(!parseNumber(text), text);
        QVERIFY(parseNumber("5e-324") > 0.0);
        for (const char* text : {"1e999", "1e-999"})
            QVERIFY2(std::isnan(parseNumber(text).value_or(0)), text);
    }

    static void typedNumbersAreChecked()
    {
        VERIFY_REFUSED(parseNumberIn("nan", {0, 1}), "not a number");
        VERIFY_REFUSED(parseNumberIn("inf", {0, 1}), "from 0 to 1");
        VERIFY_REFUSED(parseWholeNumberIn("2.5", {0, 9}), "whole number");
        QVERIFY(!parseNumberOr("off", " Off", {0, 1}));
    }

    static void parallelWorkVisitsEachIndexOnceAndReportsTheFirstFailure()
    {
        std::vector<int> visits(1000);
        const auto work = [&](std::size_t i) {
            ++visits[i];
            if (i % 100 == 17)
                throw Error("failed at %1.", i);
        };
        VERIFY_REFUSED(parallelFor(visits.size(), work), "at 17.");
        QCOMPARE(std::ranges::count(visits, 1), 1000);
    }

    static void typedNumbersTakeACommaAndAK()
    {
        for (const auto& [text, number] : {std::pair("2k", 2000.0),
                                           {"1,5K", 1500},
                                           {" 0,707 ", 0.707},
                                           {"\u22123,5", -3.5},
                                           {"44.1k", 44'100},
                                           {"1,250k", 1250}})
            QCOMPARE(parseNumberIn(text, {-10, 1e5}), number);
        QCOMPARE(parseNumberIn("1,414", {0, 100}), 1.414);
        QCOMPARE(parseNumberIn("1,25K", {0, 1e7}), 1250.0); // The K is no third digit of a group.
        for (const char* text : {"1,414", "k", "1,2,3", "1e3k"})
            QVERIFY_THROWS_EXCEPTION(UsageError, parseNumberIn(text, {0, 1e7}));
    }
};

POLEWRIGHT_TEST(BaseTest)

} // namespace polewright::test

#include "base_test.moc"
