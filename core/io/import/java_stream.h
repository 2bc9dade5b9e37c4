#pragma once

#include <cmath>
#include <deque>
#include <filesystem>
#include <optional>
#include <string_view>
#include <vector>

namespace polewright {

/// A string, an enum's constant, an array or an instance. It points into the stream's bytes.
struct JavaObject {
    struct Field {
        std::string_view name;
        double number = NAN;
        const JavaObject* object = nullptr;
    };

    std::string_view className;
    std::string_view text;
    std::string_view elements; ///< Of an array of numbers, as they are stored.
    std::vector<Field> fields; ///< With those of its base classes.

    // Each gives nothing for a field that is missing or of another type.
    [[nodiscard]] const JavaObject* objectIn(std::string_view name) const;
    /// Also a boolean, and either in its box.
    [[nodiscard]] std::optional<double> numberIn(std::string_view name) const;
    [[nodiscard]] std::string_view textIn(std::string_view name) const;
    /// An array of floats or doubles.
    [[nodiscard]] std::vector<double> numbersIn(std::string_view name) const;
};

/// The objects of a Java serialization stream, as data only. The bytes must outlive it.
struct JavaStream {
    std::deque<JavaObject> objects;
    std::vector<const JavaObject*> outermost;
};

inline constexpr std::string_view javaSignature = "\xAC\xED";

/// @param path Only for messages. @throws Error naming the byte.
JavaStream parseJavaStream(std::string_view bytes, const std::filesystem::path& path);

} // namespace polewright
