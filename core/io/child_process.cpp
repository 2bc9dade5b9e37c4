#include "core/io/child_process.h"

#include "core/base/text.h"

#include <algorithm>
#include <array>
#include <cstdlib>

#ifdef _WIN32
#include <windows.h>
#else
#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>
#endif
#ifdef __APPLE__
extern char** environ;
#endif

namespace polewright {

#ifdef _WIN32
namespace {

/// The inverse of CommandLineToArgvW: backslashes are doubled only before a quotation mark.
std::wstring quotedForWindows(const std::string& word)
{
    std::wstring text = L"\"";
    std::size_t backslashes = 0;
    for (const wchar_t c : pathFromUtf8(word).wstring()) {
        text.append(c == L'"' ? backslashes + 1 : 0, L'\\');
        text += c;
        backslashes = c == L'\\' ? backslashes + 1 : 0;
    }
    return text.append(backslashes, L'\\') + L"\" ";
}

} // namespace

std::optional<ProgramResult> runProgram(std::vector<std::string> words, std::size_t mostBytes)
{
    // CreateProcess would look in the current folder first, which may hold anyone's files.
    std::array<wchar_t, 4096> program{};
    const wchar_t* folders = _wgetenv(L"PATH");
    const DWORD length = folders == nullptr ? 0
                                            : SearchPathW(folders, pathFromUtf8(words.front()).c_str(),
                                                          L".exe", program.size(), program.data(), nullptr);
    SECURITY_ATTRIBUTES inherited{sizeof inherited, nullptr, TRUE};
    HANDLE reading = nullptr;
    STARTUPINFOW start{.cb = sizeof start, .dwFlags = STARTF_USESTDHANDLES};
    if (length == 0 || length >= program.size() ||
        CreatePipe(&reading, &start.hStdOutput, &inherited, 0) == 0)
        return {};
    SetHandleInformation(reading, HANDLE_FLAG_INHERIT, 0);
    std::wstring line;
    for (const std::string& word : words)
        line += quotedForWindows(word);
    PROCESS_INFORMATION child{};
    const bool hasStarted = CreateProcessW(program.data(), line.data(), nullptr, nullptr, TRUE,
                                           CREATE_NO_WINDOW, nullptr, nullptr, &start, &child) != 0;
    CloseHandle(start.hStdOutput);
    ProgramResult result;
    std::vector<char> block(1 << 16);
    for (DWORD count = 0;
         result.output.size() <= mostBytes && ReadFile(reading, block.data(), 1 << 16, &count, nullptr) != 0;)
        result.output.append(block.data(), count);
    CloseHandle(reading);
    if (!hasStarted)
        return {};
    DWORD status = 1;
    WaitForSingleObject(child.hProcess, INFINITE);
    GetExitCodeProcess(child.hProcess, &status);
    CloseHandle(child.hProcess);
    CloseHandle(child.hThread);
    result.hasSucceeded = status == 0;
    return result;
}
#else
std::optional<ProgramResult> runProgram(std::vector<std::string> words, std::size_t mostBytes)
{
    std::vector<char*> arguments;
    arguments.reserve(words.size() + 1);
    for (std::string& word : words)
        arguments.push_back(word.data());
    arguments.push_back(nullptr);
    std::array<int, 2> ends{};
    if (pipe(ends.data()) != 0)
        return {};
    for (const int end : ends)
        fcntl(end, F_SETFD, FD_CLOEXEC);
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, ends[1], STDOUT_FILENO);
    posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, "/dev/null", O_WRONLY, 0);
    pid_t child = 0;
    const bool hasStarted =
        posix_spawnp(&child, words.front().c_str(), &actions, nullptr, arguments.data(), environ) == 0;
    posix_spawn_file_actions_destroy(&actions);
    close(ends[1]);
    ProgramResult result;
    std::vector<char> block(1 << 16);
    while (result.output.size() <= mostBytes) {
        const ssize_t count = read(ends[0], block.data(), block.size());
        if (count == 0 || (count < 0 && errno != EINTR))
            break;
        result.output.append(block.data(), std::max<ssize_t>(count, 0));
    }
    close(ends[0]);
    if (!hasStarted)
        return {};
    int status = 0;
    while (waitpid(child, &status, 0) < 0 && errno == EINTR) {
    }
    result.hasSucceeded = status == 0;
    return result;
}
#endif

} // namespace polewright
