#include "app/cli/terminal/utf8_console.h"

#include <iostream>

int main(int argc, char** argv)
{
    [[maybe_unused]] const polewright::Utf8Console console;
    std::cout << argv[argc - 1] << '\n';
}
