#pragma once

#include <cstddef>
#include <functional>

namespace polewright {

/// One worker's way through the stages, for one block after another: work(block, stage). It returns false
/// from stage 0 once there are no more blocks.
using PipelineWorker = std::function<bool(std::size_t block, std::size_t stage)>;

/// Passes blocks through stages on several cores. Each stage sees the blocks one at a time and in order. A
/// block stays with one worker, and so in one core's cache. The first exception ends it, and is rethrown.
void runPipeline(std::size_t stages, const std::function<PipelineWorker()>& makeWorker);

} // namespace polewright
