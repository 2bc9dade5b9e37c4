#pragma once

namespace polewright {

/// While it lives, a Windows console shows the output as UTF-8, as other systems' terminals always do. The
/// arguments are UTF-8 through the program's manifest.
class Utf8Console {
#ifdef _WIN32
public:
    Utf8Console();
    ~Utf8Console();
    Utf8Console(const Utf8Console&) = delete;
    Utf8Console& operator=(const Utf8Console&) = delete;

private:
    unsigned m_usualCodePage;
#endif
};

} // namespace polewright
