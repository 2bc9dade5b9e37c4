#pragma once

#include "core/io/import/read_options.h"

#include <filesystem>
#include <map>
#include <memory>

namespace polewright {

/// A configuration names a file that it may not read unless the user names it too.
class FileOutsideFolder : public Error {
public:
    FileOutsideFolder(const std::filesystem::path& configuration, std::filesystem::path outside);

    std::filesystem::path file;
};

/// The files that a configuration names. They must lie under its folder, or be allowed by the user.
class NamedFiles {
public:
    using Taps = std::shared_ptr<const std::vector<double>>;
    struct Responses {
        double sampleRateHz = 0;
        std::vector<Taps> channels;
    };

    /// @param allowed Files or folders.
    NamedFiles(std::filesystem::path configuration, std::vector<std::filesystem::path> allowed);

    /// Takes a name as Windows would. One from another computer is looked for by its last part.
    /// @param by The file that names it. @throws FileOutsideFolder, or Error with the cause alone.
    [[nodiscard]] std::filesystem::path find(std::string_view name, const std::filesystem::path& by) const;
    /// Each file is read once. @throws Error
    const Responses& responsesIn(const std::filesystem::path& file, const ReadOptions& options = {});

private:
    std::filesystem::path m_configuration;
    std::vector<std::filesystem::path> m_allowed;
    std::map<std::filesystem::path, Responses> m_responses;
};

} // namespace polewright
