#pragma once

#include "ui/model/design_task.h"

#include <QWidget>

namespace polewright {

/// A finished design of the whole, with what its sums are predicted from.
struct ShownSystem {
    DesignTask task;
    SystemFilter filter;
    std::shared_ptr<const SeatSounds> sounds;
    std::optional<BassFigures> bass;
    std::vector<NumberRange> crossoverLimitsHz; ///< Where each could be, if drivers are designed together.
};

/// What the user looks at.
struct SumChoice {
    std::shared_ptr<const ShownSystem> shown;
    std::size_t input = 0;
    std::optional<std::size_t> seat; ///< Among the sounds' seats; otherwise all of them.

    bool operator==(const SumChoice&) const = default;
};

/// One of the views under Whole system.
class SystemPanel : public QWidget {
public:
    enum class Heeds : std::uint8_t { Nothing, Input, InputAndSeat, InputAndSeats };

    [[nodiscard]] virtual Heeds heeds() const = 0;
    [[nodiscard]] virtual bool suits(const ShownSystem& shown) const = 0;
    virtual void display(const SumChoice& choice) = 0;
};

} // namespace polewright
