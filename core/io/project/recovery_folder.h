#pragma once

#include "core/io/project/project.h"

#include <map>

namespace polewright {

/// Unsaved work as an unpacked project, which outlasts a crash. Each measurement is written once, so keeping
/// up with an edit costs little however large the project is.
class RecoveryFolder {
public:
    struct Summary {
        std::size_t measurements = 0;
        std::filesystem::path projectPath; ///< Empty if the work was never saved.
        std::string projectStamp;          ///< Of that file, when it was last opened or saved.
    };

    explicit RecoveryFolder(std::filesystem::path folder) : m_folder(std::move(folder)) {}

    /// The old state or the new one is there, whole, whenever this is interrupted. @throws Error
    void keep(const Project& project, const Summary& summary);
    void clear();

    /// Nothing if it holds no work.
    [[nodiscard]] std::optional<Summary> summary() const;
    /// @throws Error
    [[nodiscard]] OpenedProject open() const;

private:
    std::filesystem::path m_folder;
    std::map<std::shared_ptr<const Measurement>, std::string> m_names;
    std::size_t m_nextNumber = 1;
};

} // namespace polewright
