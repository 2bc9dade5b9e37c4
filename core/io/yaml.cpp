#include "core/io/yaml.h"

#include "core/base/limits.h"
#include "core/base/text.h"

#include <yaml-cpp/yaml.h>

namespace polewright {
namespace {

/// An alias stands for a whole tree, so a short text can hold endless values.
class YamlCopier {
public:
    explicit YamlCopier(const std::filesystem::path& path) : m_path(path) {}

    Json copyOf(const YAML::Node& node, int depth) // NOLINT(misc-no-recursion)
    {
        constexpr std::size_t mostValues = 300'000;
        m_values += 1 + (node.IsScalar() ? node.Scalar().size() / 64 : 0);
        if (m_values > mostValues || depth > limits::jsonDepth || (node.IsMap() && node.size() > 10'000))
            throw Error("%1 has too many values, or nests them too deeply.", m_path);
        if (node.IsScalar())
            return scalarOf(node);
        Json json = node.IsSequence() ? Json::array() : Json::object();
        for (const auto& entry : node) {
            if (node.IsSequence())
                json.push_back(copyOf(entry, depth + 1));
            else if (!entry.second.IsNull()) // As if it were left out.
                json[entry.first.Scalar().substr(0, 1000)] = copyOf(entry.second, depth + 1);
        }
        return node.IsNull() ? Json() : json;
    }

private:
    static Json scalarOf(const YAML::Node& node)
    {
        const std::string& text = node.Scalar();
        if (node.Tag() == "!")
            return text;
        if (const std::string word = toLowerAscii(text); word == "true" || word == "false")
            return word == "true";
        const std::optional<double> number = parseNumber(text);
        return number && std::isfinite(*number) ? Json(*number) : Json(text);
    }

    const std::filesystem::path& m_path;
    std::size_t m_values = 0;
};

} // namespace

Json parseYaml(const std::string& text, const std::filesystem::path& path)
{
    if (text.size() > 4U << 20)
        throw Error("%1 has too many values, or nests them too deeply.", path);
    try {
        return YamlCopier(path).copyOf(YAML::Load(text), 0);
    } catch (const YAML::Exception& error) {
        throw Error("%1, line %2: this is not valid YAML (%3).", path, error.mark.line + 1,
                    printable(error.msg));
    }
}

} // namespace polewright
