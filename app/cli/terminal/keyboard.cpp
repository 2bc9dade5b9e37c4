#include "app/cli/terminal/keyboard.h"

#ifdef _WIN32
#include <conio.h>
#include <io.h>
#else
#include <poll.h>
#include <termios.h>
#include <unistd.h>
#endif

namespace polewright {

#ifdef _WIN32

Keyboard::Keyboard(bool /*readsPipes*/) : m_isOpen(_isatty(0) != 0) {}

std::optional<char> Keyboard::nextKey() const
{
    return m_isOpen && _kbhit() != 0 ? std::optional(static_cast<char>(_getch())) : std::nullopt;
}

#else

// A job in the background would be stopped for touching the terminal.
Keyboard::Keyboard(bool readsPipes) : m_isOpen(isatty(0) != 0 ? tcgetpgrp(0) == getpgrp() : readsPipes)
{
    termios usual{};
    if (!m_isOpen || tcgetattr(0, &usual) != 0)
        return;
    termios direct = usual;
    direct.c_lflag &= ~static_cast<tcflag_t>(ICANON | ECHO);
    direct.c_cc[VMIN] = 1;
    tcsetattr(0, TCSANOW, &direct);
    m_restore = [usual] { tcsetattr(0, TCSANOW, &usual); };
}

std::optional<char> Keyboard::nextKey() const
{
    pollfd input{0, POLLIN, 0};
    if (!m_isOpen || poll(&input, 1, 0) <= 0)
        return std::nullopt;
    char key = 0;
    return read(0, &key, 1) == 1 ? key : 'q';
}

#endif

Keyboard::~Keyboard()
{
    if (m_restore)
        m_restore();
}

} // namespace polewright
