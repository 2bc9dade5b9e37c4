#include "core/filter/structures/tapped_filter.h"
#include "core/filter/structures/warped_iir.h"
#include "core/lab/model/structures.h"
#include "core/signal/numerics/fft.h"
#include "tests/support/lab.h"

namespace polewright::test {

class ModelTest : public QObject {
    Q_OBJECT

private slots:
    static void aWarpedAndAPlainFilterEachTakeTheirEndOfTheBand()
    {
        // Three taps of treble behind a resonance in the bass, which neither part could follow alone.
        const Cascade bass = Cascade().peak(90, 9, 2);
        const std::vector<double> response = convolve(bass.impulseResponse(16'384).samples,
                                                      std::vector{1.0, 0.0, 0.0, -0.5, 0.0, 0.0, 0.0, 0.3});
        const auto errorDbOf = [&](const char* structure) {
            return std::get<ModelFigures>(
                       runLab("model", {"", {labPath(ImpulseResponse{response, 48'000})}},
                              {{"structure", structure}, {"sections", "10"}, {"fit", "frequency"}})
                           .figures)
                .errorDb;
        };
        VERIFY_AT_MOST(errorDbOf("warped-linear"), 0.1);
        QCOMPARE_GT(std::min(errorDbOf("warped-fir"), errorDbOf("fir")), 0.4);
    }

    static void repeatedPolesModelAResonanceThatComesThreeTimes()
    {
        const Cascade thrice = Cascade().peak(1000, 8, 3).peak(1000, 8, 3).peak(1000, 8, 3);
        const PolePair pair = thrice.poles.front();
        StructurePlan plan{ModelStructure::RepeatedKautz, 48'000, 1, 3, 0, {pair}, 3};
        plan.repeatPoles();
        const ParallelFilter model = fitStructureInTime(plan, thrice.impulseResponse().samples, {}).filter;
        VERIFY_AT_MOST(meanDbBetween(model, [&](double hz) { return thrice.at(hz); }, {20, 20'000}), 0.001);
        const LabResult found = runLab("model", {"", {labPath(thrice.impulseResponse())}},
                                       {{"structure", "repeated-kautz"}, {"sections", "6"}, {"blocks", "3"}});
        const PoleSet poles = std::get<TappedFilter>(found.ownForm.value_or(OwnForm())).poles;
        QVERIFY(poles.size() == 6 && poles[0] == poles[2] && poles[1] == poles[5]);
    }

    static void theKautzAndLaguerreBasesAreOrthonormal()
    {
        const PoleSet poles = polesAtAngles(std::array{0.02, 0.05, 0.2, 0.21, 1.0, 2.8});
        for (const TappedFilter& filter : {TappedFilter{48'000, 3, Backbone::Kautz, poles},
                                           TappedFilter{48'000, 0, Backbone::Laguerre, {}, 9, 0.8}}) {
            const std::size_t size = filter.size();
            std::vector<double> products(size * size);
            TapRunner runner(filter);
            for (int n = 0; n < 20'000; ++n) {
                const std::span<const double> taps = runner.step(n == 0 ? 1 : 0);
                for (std::size_t k = 0; k < products.size(); ++k)
                    products[k] += taps[k / size] * taps[k % size];
            }
            for (std::size_t k = 0; k < products.size(); ++k)
                VERIFY_NEAR(products[k], k / size == k % size ? 1 : 0, 1e-8);
        }
    }

    static void kautzAndParallelFitsOnTheSamePolesAreEqual()
    {
        const auto fitAs = [](const char* structure) {
            return runLab("model", {"room", {labPath(noisyRoom(2))}},
                          {{"structure", structure},
                           {"method", "predetermined"},
                           {"sections", "12"},
                           {"fir-taps", "30"}})
                .channels.front()
                .filter;
        };
        const ParallelFilter parallel = fitAs("parallel");
        const ParallelFilter kautz = fitAs("kautz");
        for (const double hz : {10.0, 63.0, 400.0, 3100.0, 19'000.0})
            VERIFY_AT_MOST(std::abs(kautz.responseAt(hz) / parallel.responseAt(hz) - 1.0), 1e-8);
    }

    static void aWarpedIirFilterRunsInItsOwnStructure()
    {
        const ParallelFilter filter{48'000, {0.5}, {{1, -0.3, {-1.9, 0.93}}, {0.2, 0.1, {-0.5, 0.6}}}};
        const Signal response{WarpedIirFilter::of(filter, 0.75).impulseResponse(4000), 48'000};
        for (const double hz : {30.0, 1300.0, 9000.0})
            VERIFY_AT_MOST(std::abs(fourierAt(response, hz) / filter.responseAt(hz) - 1.0), 1e-9);
    }

    static void aSystemOfItsOrderIsRecovered()
    {
        const Cascade system = Cascade().peak(900, 9, 2).peak(4000, -6, 1).peak(11'000, 5, 3);
        const LabInput input{"system", {labPath(system.impulseResponse(4096))}};
        for (const LabOptionTexts& options :
             std::vector<LabOptionTexts>{{{"method", "system"}},
                                         {{"method", "bu"}},
                                         {{"method", "bu-warped"}},
                                         {{"method", "system"}, {"fit", "frequency"}},
                                         {{"method", "system"}, {"fit", "magnitude"}},
                                         {{"method", "system"}, {"structure", "undelayed"}},
                                         {{"structure", "warped-iir"}},
                                         {{"structure", "iir"}}}) {
            LabOptionTexts all = options;
            all.insert({{"sections", "3"}, {"fir-taps", "1"}});
            const LabResult result = runLab("model", input, all);
            VERIFY_AT_MOST(meanDbBetween(result.channels.front().filter,
                                         [&](double hz) { return system.at(hz); }, {30, 19'000}),
                           0.02);
        }
    }

    static void eachStructureEqualizes()
    {
        const Cascade system = Cascade().peak(1500, 8, 1).peak(7000, 5, 1);
        for (const char* structure :
             {"parallel", "kautz", "laguerre", "warped-fir", "warped-iir", "fir", "iir"}) {
            const ParallelFilter filter =
                runLab("model", {"system", {labPath(system.impulseResponse(4096))}},
                       {{"structure", structure}, {"equalize", "on"}, {"sections", "24"}})
                    .channels.front()
                    .filter;
            const Complex level = filter.responseAt(500) * system.at(500);
            VERIFY_AT_MOST(
                meanDbBetween(filter, [&](double hz) { return level / system.at(hz); }, {500, 12'000}), 0.5);
        }
    }

    static void theGraphicEqualizerPassesThroughItsSliders()
    {
        for (const int sliders : {10, 31}) {
            std::string gains = "12";
            for (int k = 1; k < sliders; ++k)
                gains += k % 2 == 0 ? ":12" : ":-12";
            const FilterChannel channel = runLab("graphic", {}, {{"gains", gains}}).channels.front();
            for (int k = 0; k < sliders; ++k) {
                const double hz = 1000 * std::pow(10, sliders == 10 ? 0.3 * (k - 5) : 0.1 * (k - 17));
                VERIFY_NEAR(gainToDb(std::abs(channel.filter.responseAt(hz))), k % 2 == 0 ? 12 : -12, 1);
            }
            QCOMPARE_LE(channel.filterWithGain().peakGainDb(), 0);
        }
        VERIFY_CONTAINS(errorOf([] { runLab("graphic", {}, {{"gains", "1:2:3"}}); }), "3 gains");
    }
};

POLEWRIGHT_TEST(ModelTest)

} // namespace polewright::test

#include "model_test.moc"
