#include "core/base/pipeline.h"

#include "core/base/parallel_for.h"

#include <algorithm>
#include <atomic>
#include <condition_variable>
#include <mutex>
#include <thread>
#include <vector>

namespace polewright {
namespace {

/// For each stage, the block whose turn it is.
class Turnstiles {
public:
    explicit Turnstiles(std::size_t stages) : m_turns(stages) {}

    /// False if the pipeline has failed.
    bool awaitTurn(std::size_t block, std::size_t stage)
    {
        const auto isDue = [&] { return m_turns[stage] == block || m_hasFailed; };
        // Most waits are shorter than falling asleep and waking up.
        for (int tries = 0; tries < 200 && !isDue(); ++tries)
            std::this_thread::yield();
        std::unique_lock lock(m_mutex);
        m_changed.wait(lock, isDue);
        return !m_hasFailed;
    }

    void pass(std::size_t stage)
    {
        const std::scoped_lock lock(m_mutex);
        ++m_turns[stage];
        m_changed.notify_all();
    }

    void fail()
    {
        const std::scoped_lock lock(m_mutex);
        m_hasFailed = true;
        m_changed.notify_all();
    }

private:
    std::vector<std::atomic<std::size_t>> m_turns;
    std::atomic<bool> m_hasFailed{false};
    std::mutex m_mutex;
    std::condition_variable m_changed;
};

} // namespace

void runPipeline(std::size_t stages, const std::function<PipelineWorker()>& makeWorker)
{
    constexpr std::size_t mostWorkers = 8;
    Turnstiles turnstiles(stages);
    std::atomic<std::size_t> nextBlock{0};
    const auto passBlock = [&](const PipelineWorker& work) {
        const std::size_t block = nextBlock++;
        for (std::size_t stage = 0; stage < stages; ++stage) {
            if (!turnstiles.awaitTurn(block, stage))
                return false;
            const bool exists = work(block, stage);
            turnstiles.pass(stage);
            if (!exists)
                return false;
        }
        return true;
    };
    parallelFor(std::min(stages, mostWorkers), [&](std::size_t /*worker*/) {
        try {
            const PipelineWorker work = makeWorker();
            while (passBlock(work)) {
            }
        } catch (...) {
            turnstiles.fail();
            throw;
        }
    });
}

} // namespace polewright
