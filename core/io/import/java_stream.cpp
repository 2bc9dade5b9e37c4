// Java Object Serialization Specification, chapter 6.
#include "core/io/import/java_stream.h"

#include "core/base/message.h"

#include <algorithm>
#include <bit>

namespace polewright {
namespace {

constexpr int deepestJavaObject = 200;
constexpr std::size_t mostJavaBaseClasses = 32;
constexpr std::size_t mostJavaValues = 4'000'000;

enum class JavaCode : std::uint8_t {
    Null = 0x70,
    Reference,
    ClassDescription,
    Object,
    String,
    Array,
    Class,
    Block,
    EndOfBlocks,
    Reset,
    LongBlock,
    Exception,
    LongString,
    Proxy,
    Enum
};

std::uint64_t bigEndian(std::string_view bytes)
{
    std::uint64_t value = 0;
    for (const char byte : bytes)
        value = value << 8U | static_cast<unsigned char>(byte);
    return value;
}

/// 0 for an object or an array.
std::size_t javaSizeOf(char type)
{
    constexpr std::string_view types = "BZCSFIDJ";
    const std::size_t place = types.find(type);
    return place == std::string_view::npos ? 0 : std::size_t{1} << (place / 2);
}

double javaNumber(char type, std::string_view bytes)
{
    const std::uint64_t bits = bigEndian(bytes);
    if (type == 'F')
        return std::bit_cast<float>(static_cast<std::uint32_t>(bits));
    if (type == 'D')
        return std::bit_cast<double>(bits);
    const std::size_t spareBits = 64 - 8 * bytes.size();
    return static_cast<double>(static_cast<std::int64_t>(bits << spareBits) >> spareBits);
}

struct JavaClass {
    std::string_view name;
    bool writesMore = false; ///< After its fields.
    std::vector<std::pair<char, std::string_view>> fields;
    const JavaClass* base = nullptr;
};

class JavaParser {
public:
    JavaParser(std::string_view bytes, const std::filesystem::path& path) : m_bytes(bytes), m_path(path) {}

    JavaStream parse()
    {
        if (bigEndian(take(4)) != 0xACED0005)
            fail();
        while (m_place < m_bytes.size()) {
            if (const JavaObject* object = content().object)
                m_stream.outermost.push_back(object);
        }
        return std::move(m_stream);
    }

private:
    struct Handle {
        const JavaObject* object = nullptr;
        const JavaClass* type = nullptr;
    };

    [[noreturn]] void fail() const
    {
        throw Error("%1 is damaged at byte %2. Save or copy it again.", m_path, m_place);
    }

    std::string_view take(std::uint64_t count)
    {
        if (count > m_bytes.size() - m_place)
            throw Error("%1 is cut off, or damaged at byte %2. Save or copy it again.", m_path, m_place);
        m_place += count;
        return m_bytes.substr(m_place - count, count);
    }

    std::string_view takeCounted(std::size_t lengthBytes) { return take(bigEndian(take(lengthBytes))); }

    void countValue()
    {
        if (++m_values > mostJavaValues)
            throw Error("%1 holds more than the limit of %2 values. Save fewer measurements in a file.",
                        m_path, mostJavaValues);
    }

    JavaObject& newObject(std::string_view className)
    {
        m_stream.objects.push_back({className});
        m_handles.push_back({&m_stream.objects.back()});
        return m_stream.objects.back();
    }

    void skipAnnotations()
    {
        while (static_cast<JavaCode>(take(1).front()) != JavaCode::EndOfBlocks) {
            --m_place;
            content();
        }
    }

    const JavaClass& requiredClass()
    {
        const JavaClass* type = content().type;
        if (type == nullptr)
            fail();
        return *type;
    }

    Handle classDescription()
    {
        constexpr unsigned writeMethod = 1;
        constexpr unsigned externalBlocks = 8;
        JavaClass& type = m_classes.emplace_back();
        m_handles.push_back({nullptr, &type});
        type.name = takeCounted(2);
        take(8); // Its version.
        type.writesMore = (bigEndian(take(1)) & (writeMethod | externalBlocks)) != 0;
        for (std::uint64_t left = bigEndian(take(2)); left > 0; --left) {
            const char code = take(1).front();
            type.fields.emplace_back(code, takeCounted(2));
            countValue();
            if (javaSizeOf(code) == 0)
                content();
        }
        skipAnnotations();
        type.base = content().type;
        return {nullptr, &type};
    }

    Handle instance()
    {
        std::vector<const JavaClass*> lineage{&requiredClass()};
        while (lineage.back()->base != nullptr) {
            lineage.push_back(lineage.back()->base);
            if (lineage.size() > mostJavaBaseClasses)
                fail();
        }
        JavaObject& object = newObject(lineage.front()->name);
        for (std::size_t i = lineage.size(); i-- > 0;) {
            // A class that is still being described may gain fields meanwhile.
            for (const auto& [code, name] : std::vector(lineage[i]->fields)) {
                countValue();
                const std::size_t size = javaSizeOf(code);
                object.fields.push_back(size > 0 ? JavaObject::Field{name, javaNumber(code, take(size))}
                                                 : JavaObject::Field{name, NAN, content().object});
            }
            if (lineage[i]->writesMore)
                skipAnnotations();
        }
        return {&object};
    }

    Handle array()
    {
        JavaObject& object = newObject(requiredClass().name);
        const std::uint64_t count = bigEndian(take(4));
        const std::size_t size = object.className.size() == 2 ? javaSizeOf(object.className[1]) : 0;
        object.elements = take(count * size);
        for (std::uint64_t i = 0; size == 0 && i < count; ++i)
            content();
        return {&object};
    }

    Handle contentOf(JavaCode code)
    {
        using enum JavaCode;
        switch (code) {
        case Null:
            return {};
        case Reference: {
            const std::uint64_t index = bigEndian(take(4)) - 0x7E0000;
            if (index >= m_handles.size())
                fail();
            return m_handles[index];
        }
        case ClassDescription:
            return classDescription();
        case Object:
            return instance();
        case Array:
            return array();
        case String:
        case LongString: {
            JavaObject& object = newObject({});
            object.text = takeCounted(code == String ? 2 : 8);
            return {&object};
        }
        case Class:
            return {&newObject(requiredClass().name)};
        case Enum: {
            JavaObject& object = newObject(requiredClass().name);
            if (const JavaObject* constant = content().object)
                object.text = constant->text;
            return {&object};
        }
        case Block:
        case LongBlock:
            takeCounted(code == Block ? 1 : 4);
            return {};
        case Reset:
            m_handles.clear();
            return {};
        default:
            fail();
        }
    }

    Handle content()
    {
        countValue();
        if (++m_depth > deepestJavaObject)
            fail();
        const Handle handle = contentOf(static_cast<JavaCode>(take(1).front()));
        --m_depth;
        return handle;
    }

    std::string_view m_bytes;
    const std::filesystem::path& m_path;
    std::size_t m_place = 0;
    std::size_t m_values = 0;
    int m_depth = 0;
    std::deque<JavaClass> m_classes;
    std::vector<Handle> m_handles;
    JavaStream m_stream;
};

} // namespace

const JavaObject* JavaObject::objectIn(std::string_view name) const
{
    const auto field = std::ranges::find(fields, name, &Field::name);
    return field != fields.end() ? field->object : nullptr;
}

std::optional<double> JavaObject::numberIn(std::string_view name) const
{
    const JavaObject* box = objectIn(name);
    const std::vector<Field>& own = box != nullptr ? box->fields : fields;
    const auto field = std::ranges::find(own, box != nullptr ? "value" : name, &Field::name);
    return field != own.end() && std::isfinite(field->number) ? std::optional(field->number) : std::nullopt;
}

std::string_view JavaObject::textIn(std::string_view name) const
{
    const JavaObject* object = objectIn(name);
    return object != nullptr ? object->text : std::string_view();
}

std::vector<double> JavaObject::numbersIn(std::string_view name) const
{
    const JavaObject* array = objectIn(name);
    if (array == nullptr || (array->className != "[F" && array->className != "[D"))
        return {};
    const char type = array->className[1];
    const std::size_t size = javaSizeOf(type);
    std::vector<double> numbers(array->elements.size() / std::max<std::size_t>(size, 1));
    for (std::size_t i = 0; i < numbers.size(); ++i)
        numbers[i] = javaNumber(type, array->elements.substr(i * size, size));
    return numbers;
}

JavaStream parseJavaStream(std::string_view bytes, const std::filesystem::path& path)
{
    return JavaParser(bytes, path).parse();
}

} // namespace polewright
