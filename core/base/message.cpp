#include "core/base/message.h"

#include "core/base/text.h"

#include <atomic>

namespace polewright {
namespace {

std::atomic<Translate> messageTranslation{nullptr};

} // namespace

void setMessageTranslation(Translate translate)
{
    messageTranslation = translate;
}

std::string Message::text() const
{
    const Translate translate = messageTranslation;
    const std::string pattern = translate != nullptr ? translate(m_pattern) : m_pattern;
    std::string result;
    for (std::size_t i = 0; i < pattern.size(); ++i) {
        const char next = i + 1 < pattern.size() ? pattern[i + 1] : ' ';
        const auto argument = static_cast<std::size_t>(next - '1');
        if (pattern[i] == '%' && argument < m_arguments.size()) {
            result += m_arguments[argument];
            ++i;
        } else {
            result += pattern[i];
        }
    }
    return result;
}

std::string Message::toText(const std::filesystem::path& path)
{
    return toUtf8(path);
}

std::string Message::toText(double number)
{
    return formatNumber(number);
}

} // namespace polewright
