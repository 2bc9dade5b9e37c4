#include "app/cli/command.h"

#include "core/base/limits.h"
#include "core/base/message.h"
#include "core/base/text.h"
#include "core/io/files.h"

namespace polewright {

std::vector<Arguments::Values> Arguments::groups(const std::string& name) const
{
    return has(name) ? m_given.at(name) : std::vector<Values>();
}

Arguments::Values Arguments::values(const std::string& name) const
{
    Values all;
    for (const Values& group : groups(name))
        all.insert(all.end(), group.begin(), group.end());
    return all;
}

std::string Arguments::text(const std::string& name) const
{
    const Values all = values(name);
    return all.empty() ? "" : all.back();
}

std::filesystem::path Arguments::path(const std::string& name) const
{
    return pathFromUtf8(text(name));
}

std::optional<double> Arguments::number(const std::string& name, NumberRange range) const
{
    std::optional<double> number;
    parse(name, [&](std::string_view text) { number = parseNumberIn(text, range); });
    return number;
}

std::optional<double> Arguments::sampleRateHz() const
{
    std::optional<double> rateHz;
    parse("--rate", [&](std::string_view text) {
        rateHz = parseWholeNumberIn(text, {limits::lowestRateHz, limits::highestRateHz});
    });
    return rateHz;
}

int Arguments::channel(const std::string& name) const
{
    int channel = 1;
    parse(name, [&](std::string_view text) { channel = parseWholeNumberIn(text, {1, limits::channels}); });
    return channel;
}

void Arguments::parse(const std::string& name, const std::function<void(std::string_view)>& parser) const
{
    try {
        if (has(name))
            parser(text(name));
    } catch (const UsageError& error) {
        throw UsageError("%1: %2", name, error.what());
    }
}

std::filesystem::path Arguments::outputPath(const std::string& name, std::size_t number) const
{
    std::filesystem::path output = number > 0 ? numberedPath(path(name), number) : path(name);
    requireNoInput(output, name);
    requireWritable(output);
    return output;
}

void Arguments::requireNoInput(const std::filesystem::path& output, const std::string& name) const
{
    for (const auto& entry : m_given) {
        for (const std::string& value : values(entry.first)) {
            std::error_code ignored;
            if (entry.first != name && std::filesystem::equivalent(output, pathFromUtf8(value), ignored))
                throw Error("%1 is also an input, and would be overwritten. Choose another name for %2.",
                            output, name);
        }
    }
}

Parameters joined(std::initializer_list<Parameters> lists)
{
    Parameters all;
    for (const Parameters& list : lists)
        all.insert(all.end(), list.begin(), list.end());
    return all;
}

Parameter jsonSwitch()
{
    return {"--json", "", "Print the result as JSON", Parameter::Kind::Switch};
}

} // namespace polewright
