#include "core/io/import/equalizer/named_files.h"

#include "core/base/text.h"
#include "core/base/utf8.h"
#include "core/io/import/cells.h"
#include "core/io/sound/sound_file.h"
#include "core/signal/curve.h"

#include <algorithm>

namespace polewright {
namespace {

namespace fs = std::filesystem;

fs::path resolved(const fs::path& path)
{
    std::error_code ignored;
    return fs::weakly_canonical(fs::absolute(path, ignored), ignored);
}

fs::path inAnyCase(fs::path folder, const fs::path& name)
{
    std::error_code ignored;
    for (const fs::path& part : name) {
        fs::path next = folder / part;
        for (fs::directory_iterator entry(folder, ignored);
             !fs::exists(next, ignored) && entry != fs::directory_iterator(); entry.increment(ignored)) {
            if (toLowerAscii(toUtf8(entry->path().filename())) == toLowerAscii(toUtf8(part)))
                next = entry->path();
        }
        folder = next;
    }
    return folder;
}

} // namespace

FileOutsideFolder::FileOutsideFolder(const std::filesystem::path& configuration,
                                     std::filesystem::path outside)
    : Error("%1 names %2, which lies outside its folder. To have that read, give it with --include.",
            configuration, outside),
      file(std::move(outside))
{
}

NamedFiles::NamedFiles(std::filesystem::path configuration, std::vector<std::filesystem::path> allowed)
    : m_configuration(std::move(configuration)), m_allowed(std::move(allowed))
{
    std::ranges::transform(m_allowed, m_allowed.begin(), resolved);
    std::error_code ignored;
    m_allowed.push_back(resolved(fs::absolute(m_configuration, ignored).parent_path()));
}

std::filesystem::path NamedFiles::find(std::string_view name, const std::filesystem::path& by) const
{
    std::string text = asValidUtf8(std::string(withoutOuterQuotes(trim(name))));
    std::ranges::replace(text, '\\', '/');
    const fs::path given = pathFromUtf8(text);
    std::error_code ignored;
    const fs::path folder = fs::absolute(by, ignored).parent_path();
    std::vector<fs::path> candidates;
    if (!text.starts_with("//")) // Even a look at a network share would tell its owner.
        candidates.push_back(inAnyCase(folder, given));
    if (text.starts_with('/') || contains(text, ":")) {
        candidates.push_back(inAnyCase(folder, given.filename()));
        for (const fs::path& allowed : m_allowed)
            candidates.push_back(allowed.filename() == given.filename() ? allowed
                                                                        : allowed / given.filename());
    }
    for (const fs::path& candidate : candidates) {
        fs::path file = resolved(candidate);
        if (!fs::is_regular_file(file, ignored))
            continue;
        if (std::ranges::none_of(m_allowed, [&](const fs::path& allowed) {
                return std::ranges::mismatch(allowed, file).in1 == allowed.end();
            }))
            throw FileOutsideFolder(m_configuration, file);
        return file;
    }
    throw Error("the file \"%1\" is missing", printable(text.substr(0, 200)));
}

const NamedFiles::Responses& NamedFiles::responsesIn(const std::filesystem::path& file,
                                                     const ReadOptions& options)
{
    if (!m_responses.contains(file)) {
        SoundFile sound = readSoundFile(file, {}, options);
        Responses& responses = m_responses[file] = {sound.channels.front().sampleRateHz};
        for (Signal& channel : sound.channels)
            responses.channels.push_back(
                std::make_shared<const std::vector<double>>(std::move(channel.samples)));
    }
    return m_responses.at(file);
}

} // namespace polewright
