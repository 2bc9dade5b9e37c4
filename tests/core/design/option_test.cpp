#include "audio/take/measure_options.h"
#include "core/acoustics/crossover_options.h"
#include "core/design/settings/options.h"
#include "core/io/export/options.h"
#include "core/io/import/read_options.h"
#include "tests/support/fixtures.h"

namespace polewright::test {
namespace {

template <class Settings>
void verifyDefaultsReadBack(std::span<const Option<Settings>> table)
{
    for (const Option<Settings>& option : table) {
        Settings settings;
        option.parse(settings, option.format({}));
        QCOMPARE(option.format(settings), option.format({}));
        QCOMPARE(&optionNamed(table, option.name), &option);
    }
}

} // namespace

class OptionTest : public QObject {
    Q_OBJECT

private slots:
    static void everyOptionHasItsOwnNameAndReadsWhatItWrites()
    {
        verifyDefaultsReadBack(designOptions());
        verifyDefaultsReadBack(measureOptions());
        verifyDefaultsReadBack(exportOptions());
        verifyDefaultsReadBack(readOptionTable());
        verifyDefaultsReadBack(crossoverOptions());
    }

    static void anOptionKnowsWhenItApplies()
    {
        QVERIFY(!designOption("latency").applies({}));
        QVERIFY(designOption("latency").applies({.phase = PhaseMode::Mixed}));
        QVERIFY(isOwnOption(designOption("lambda"), "warped"));
        QVERIFY(!isOwnOption(designOption("lambda"), "custom"));
        QVERIFY(!isOwnOption(designOption("sections"), "warped"));
        QVERIFY(!exportOption("taps").applies({.format = "camilladsp"}));
        QVERIFY(exportOption("taps").applies({.format = "camilladsp", .form = ExportForm::Fir}));
    }
};

POLEWRIGHT_TEST(OptionTest)

} // namespace polewright::test

#include "option_test.moc"
