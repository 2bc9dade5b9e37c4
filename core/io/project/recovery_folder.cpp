#include "core/io/project/recovery_folder.h"

#include "core/base/text.h"
#include "core/io/files.h"
#include "core/io/json.h"
#include "core/io/project/entries.h"
#include "core/io/text_file.h"

#include <set>

namespace polewright {
namespace {

constexpr const char* recoverySummaryName = "summary.json";

class FolderSource final : public EntrySource {
public:
    explicit FolderSource(std::filesystem::path folder) : m_folder(std::move(folder)) {}

    [[nodiscard]] std::vector<std::string> names() const override
    {
        std::vector<std::string> found;
        std::error_code ignored;
        for (const auto& entry : std::filesystem::recursive_directory_iterator(m_folder, ignored)) {
            const std::u8string name = entry.path().lexically_relative(m_folder).generic_u8string();
            if (entry.is_regular_file(ignored))
                found.emplace_back(name.begin(), name.end());
        }
        return found;
    }

    std::string read(const std::string& name) override
    {
        std::ifstream stream = openForReading(m_folder / pathFromUtf8(name));
        const std::uintmax_t bytes = std::filesystem::file_size(m_folder / pathFromUtf8(name));
        requireRoomFor(name, bytes, m_readBytes, m_folder);
        return readUpTo(stream, bytes);
    }

private:
    std::filesystem::path m_folder;
    std::uint64_t m_readBytes = 0;
};

/// A disk that ignores letter case lists a new file under the name that its folder had first, so a file that
/// is listed under no kept name may still be a kept one.
void removeAllBut(const std::filesystem::path& folder, std::set<std::string> kept)
{
    std::vector<std::filesystem::path> others;
    for (const std::string& name : FolderSource(folder).names()) {
        if (kept.erase(name) == 0)
            others.push_back(folder / pathFromUtf8(name));
    }
    std::error_code ignored;
    for (const std::filesystem::path& other : others) {
        const auto isSameFile = [&](const std::string& unlisted) {
            return std::filesystem::equivalent(other, folder / pathFromUtf8(unlisted), ignored);
        };
        if (std::ranges::none_of(kept, isSameFile))
            std::filesystem::remove(other, ignored);
    }
}

} // namespace

void RecoveryFolder::keep(const Project& project, const Summary& summary)
{
    decltype(m_names) names;
    std::vector<Entry> entries = entriesOf(project, [&](const auto& measurement, const std::string& usual) {
        if (names.contains(measurement)) // The lab may hold a loudspeaker's position too.
            return names[measurement];
        // The index holds all that an edit changes, so only new data need a new file.
        auto known = m_names.find(measurement);
        if (known == m_names.end())
            known = std::ranges::find_if(m_names, [&](const auto& entry) {
                return entry.first->id == measurement->id && entry.first->data == measurement->data;
            });
        return names[measurement] =
                   known != m_names.end() ? known->second : usual + '-' + std::to_string(m_nextNumber++);
    });
    m_names = std::move(names);
    const Json json{{"measurements", summary.measurements},
                    {"project", toUtf8(summary.projectPath)},
                    {"stamp", summary.projectStamp}};
    entries.push_back({recoverySummaryName, [&] { return toText(json); }});
    std::ranges::rotate(entries, entries.begin() + 1); // The index last, once all that it names is there.

    std::set<std::string> kept;
    std::error_code ignored;
    for (const Entry& entry : entries) {
        const std::filesystem::path path = m_folder / pathFromUtf8(entry.name);
        kept.insert(entry.name);
        if (entry.name.starts_with("measurements/") && std::filesystem::exists(path, ignored))
            continue;
        std::filesystem::create_directories(path.parent_path(), ignored);
        writeWholeFile(path, entry.bytes());
    }
    removeAllBut(m_folder, std::move(kept));
}

void RecoveryFolder::clear()
{
    std::error_code ignored;
    std::filesystem::remove(m_folder / recoverySummaryName, ignored);
    std::filesystem::remove_all(m_folder, ignored);
    m_names.clear();
}

std::optional<RecoveryFolder::Summary> RecoveryFolder::summary() const
{
    try {
        const std::filesystem::path path = m_folder / recoverySummaryName;
        const Json json = parseJson(readTextFile(path), path);
        const JsonField field(json, path);
        return Summary{static_cast<std::size_t>(field["measurements"].numberIn(0, 1e9)),
                       pathFromUtf8(field["project"].text()), field["stamp"].text()};
    } catch (const Error&) {
        // A take may have been written just before the crash.
        const auto count = std::ranges::count_if(FolderSource(m_folder).names(), [](const std::string& name) {
            return name.starts_with("measurements/") && !name.ends_with(".tmp");
        });
        return count > 0 ? std::optional(Summary{static_cast<std::size_t>(count)}) : std::nullopt;
    }
}

OpenedProject RecoveryFolder::open() const
{
    FolderSource source(m_folder);
    return readEntries(source, m_folder);
}

} // namespace polewright
