#pragma once

#include <bit>
#include <cstdint>
#include <string>
#include <vector>

// The pieces of a Java serialization stream. Each object describes its class anew, so that no handles are
// needed.
namespace polewright::test::java {

inline std::string bigEndian(std::uint64_t value, unsigned bytes)
{
    std::string text;
    while (bytes-- > 0)
        text += static_cast<char>(value >> (8 * bytes));
    return text;
}

inline std::string counted(const std::string& text)
{
    return bigEndian(text.size(), 2) + text;
}

struct Field {
    char type;
    std::string name;
    std::string bytes;
};

inline std::string classOf(const std::string& name, const std::vector<Field>& fields = {})
{
    std::string bytes = 'r' + counted(name) + bigEndian(1, 8) + '\2' + bigEndian(fields.size(), 2);
    for (const Field& field : fields)
        bytes +=
            field.type + counted(field.name) + (field.type == 'L' ? 't' + counted("Ljava/lang/Object;") : "");
    return bytes + "xp";
}

inline Field number(const std::string& name, double value)
{
    return {'D', name, bigEndian(std::bit_cast<std::uint64_t>(value), 8)};
}

inline Field text(const std::string& name, const std::string& value)
{
    return {'L', name, 't' + counted(value)};
}

inline Field constant(const std::string& name, const std::string& value)
{
    return {'L', name, '~' + classOf("Kind") + 't' + counted(value)};
}

inline Field floats(const std::string& name, const std::vector<double>& values)
{
    Field field{'L', name, 'u' + classOf("[F") + bigEndian(values.size(), 4)};
    for (const double value : values)
        field.bytes += bigEndian(std::bit_cast<std::uint32_t>(static_cast<float>(value)), 4);
    return field;
}

inline Field object(const std::string& name, const std::string& className, const std::vector<Field>& fields)
{
    Field whole{'L', name, 's' + classOf(className, fields)};
    for (const Field& field : fields)
        whole.bytes += field.bytes;
    return whole;
}

inline std::string streamOf(const std::string& contents)
{
    return bigEndian(0xACED0005, 4) + contents;
}

} // namespace polewright::test::java
