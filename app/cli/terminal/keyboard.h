#pragma once

#include <functional>
#include <optional>

namespace polewright {

/// Single keys from the terminal, without Enter, for as long as it lives.
class Keyboard {
public:
    /// @param readsPipes Otherwise it leaves any other standard input to the script that calls us.
    explicit Keyboard(bool readsPipes);
    ~Keyboard();
    Keyboard(const Keyboard&) = delete;
    Keyboard& operator=(const Keyboard&) = delete;

    [[nodiscard]] bool isOpen() const { return m_isOpen; }
    /// Never waits. The end of the input reads as 'q'.
    [[nodiscard]] std::optional<char> nextKey() const;

private:
    bool m_isOpen;
    std::function<void()> m_restore;
};

} // namespace polewright
