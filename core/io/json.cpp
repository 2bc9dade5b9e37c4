#include "core/io/json.h"

#include "core/base/limits.h"
#include "core/base/text.h"

namespace polewright {

bool isNestedTooDeep(std::string_view text)
{
    // The parser's own hook for this takes quadratic time in a long list of objects.
    int depth = 0;
    bool isInString = false;
    for (std::size_t i = 0; i < text.size(); ++i) {
        if (text[i] == '\\')
            ++i;
        else if (text[i] == '"')
            isInString = !isInString;
        else if (!isInString && (text[i] == ']' || text[i] == '}'))
            --depth;
        else if (!isInString && (text[i] == '[' || text[i] == '{') && ++depth > limits::jsonDepth)
            return true;
    }
    return false;
}

Json parseJson(std::string_view text, const std::filesystem::path& path)
{
    if (isNestedTooDeep(text))
        throw Error("%1 is nested deeper than the limit of %2 levels, so Polewright did not save it.", path,
                    limits::jsonDepth);
    try {
        return Json::parse(text);
    } catch (const Json::parse_error& error) {
        const std::string_view before = text.substr(0, error.byte);
        throw Error(
            "%1, line %2: the file is cut off, or is not valid JSON. Mend it there, or make the file again.",
            path, std::ranges::count(before, '\n') + (before.ends_with('\n') ? 0 : 1));
    } catch (const Json::out_of_range&) {
        throw Error("%1 holds a number that is not finite. Mend it, or make the file again.", path);
    }
}

JsonField JsonField::operator[](const char* key) const
{
    if (!has(key))
        fail(Message("\"%1\" is missing", key));
    return {m_json->at(key), *m_path, m_place.empty() ? key : m_place + '.' + key};
}

std::vector<JsonField> JsonField::items() const
{
    if (!m_json->is_array())
        fail(Message("this is not a list"));
    std::vector<JsonField> fields;
    for (const Json& item : *m_json)
        fields.emplace_back(item, *m_path, m_place + '[' + std::to_string(fields.size()) + ']');
    return fields;
}

double JsonField::number() const
{
    if (!m_json->is_number())
        fail(Message("this is not a finite number"));
    return m_json->get<double>();
}

double JsonField::numberIn(double lowest, double highest) const
{
    if (number() < lowest || number() > highest)
        fail(Message("the limits are %1 to %2", lowest, highest));
    return number();
}

int JsonField::wholeNumberIn(int lowest, int highest) const
{
    const auto whole = static_cast<int>(numberIn(lowest, highest));
    if (whole != number())
        fail(Message("this is not a whole number"));
    return whole;
}

bool JsonField::isTrue() const
{
    if (!m_json->is_boolean())
        fail(Message("it must be one of: %1", "true, false"));
    return m_json->get<bool>();
}

std::vector<double> JsonField::numbers() const
{
    if (!m_json->is_array() || !std::ranges::all_of(*m_json, &Json::is_number)) {
        for (const JsonField& item : items())
            static_cast<void>(item.number()); // It names the place.
    }
    return m_json->get<std::vector<double>>();
}

std::string JsonField::text() const
{
    if (!m_json->is_string())
        fail(Message("this is not text"));
    return m_json->get<std::string>();
}

std::string JsonField::word() const
{
    return toLowerAscii(trim(text()));
}

void JsonField::fail(const Message& cause) const
{
    if (m_place.empty())
        throw Error("%1: %2. Mend the file, or make it again.", *m_path, cause);
    throw Error("%1, at %2: %3. Mend the file, or make it again.", *m_path, m_place, cause);
}

} // namespace polewright
