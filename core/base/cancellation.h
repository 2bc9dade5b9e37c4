#pragma once

#include <atomic>
#include <exception>
#include <memory>

namespace polewright {

class Cancelled : public std::exception {
public:
    [[nodiscard]] const char* what() const noexcept override { return "Cancelled."; }
};

/// Asks long work to stop. Copies share one flag; any thread may use them.
class Cancellation {
public:
    void request() const noexcept { m_flag->store(true); }
    [[nodiscard]] bool isRequested() const noexcept { return m_flag->load(); }

    void throwIfRequested() const
    {
        if (isRequested())
            throw Cancelled();
    }

private:
    std::shared_ptr<std::atomic<bool>> m_flag = std::make_shared<std::atomic<bool>>(false);
};

} // namespace polewright
