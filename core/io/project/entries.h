#pragma once

#include "core/io/project/project.h"

#include <functional>

// A project as named files, whether they lie in a zip archive or in a folder.
namespace polewright {

inline constexpr const char* projectFormatName = "polewright-project";
inline constexpr int projectFormatVersion = 3;
inline constexpr const char* projectIndexName = "project.json";

struct Entry {
    std::string name;
    std::function<std::string()> bytes; ///< Made when they are needed, so that not all are in memory at once.
};

/// The name of a measurement's entry without its ending, given the usual one.
using EntryNamer =
    std::function<std::string(const std::shared_ptr<const Measurement>&, const std::string& usual)>;

/// The index first. Only the measurements' entries lie under "measurements/".
std::vector<Entry> entriesOf(const Project& project, const EntryNamer& nameOf = {});

/// Something that refuses a whole project, where other errors cost one entry.
class ProjectRefused : public Error {
public:
    using Error::Error;
};

class EntrySource {
public:
    virtual ~EntrySource() = default;

    [[nodiscard]] virtual std::vector<std::string> names() const = 0;
    /// @throws Error with the cause alone if it is missing or damaged. @throws ProjectRefused
    [[nodiscard]] virtual std::string read(const std::string& name) = 0;
};

/// All that is whole. @param path Only for messages. @throws Error if nothing is, or it is from a newer
/// version.
OpenedProject readEntries(EntrySource& source, const std::filesystem::path& path,
                          const Cancellation& cancellation = {});

/// @throws ProjectRefused if the name leads out of the project.
void requireInnerName(std::string_view name, const std::filesystem::path& path);
/// @param totalBytes What was unpacked so far, which grows by the entry. @throws ProjectRefused naming the
/// limit.
void requireRoomFor(std::string_view name, std::uint64_t bytes, std::uint64_t& totalBytes,
                    const std::filesystem::path& path);

} // namespace polewright
