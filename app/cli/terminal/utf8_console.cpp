#include "app/cli/terminal/utf8_console.h"

#ifdef _WIN32
#include <fcntl.h>
#include <io.h>
#include <windows.h>

#include <initializer_list>

namespace polewright {

Utf8Console::Utf8Console() : m_usualCodePage(GetConsoleOutputCP())
{
    SetConsoleOutputCP(CP_UTF8);
    for (const int stream : {1, 2}) // The same bytes as on every system, with no carriage returns.
        static_cast<void>(_setmode(stream, _O_BINARY));
}

// The console outlives the program.
Utf8Console::~Utf8Console()
{
    SetConsoleOutputCP(m_usualCodePage);
}

} // namespace polewright
#endif
