// Usage: write_reference FOLDER DATE
// Runs during the build. The man pages go into FOLDER/man1, which must exist.
#include "app/cli/commands.h"
#include "app/reference/reference.h"
#include "core/io/files.h"

#include <iostream>

int main(int argc, char** argv)
{
    using namespace polewright;
    if (argc != 3) {
        std::cerr << "Usage: write_reference FOLDER DATE\n";
        return 2;
    }
    try {
        const std::filesystem::path folder = argv[1];
        const std::vector<Command> commands = allCommands();
        writeWholeFile(folder / "man1/polewright-cli.1", overviewManPage(commands, argv[2]));
        for (const Command& command : commands)
            writeWholeFile(folder / ("man1/polewright-cli-" + command.name + ".1"),
                           commandManPage(command, argv[2]));
        writeWholeFile(folder / "polewright-cli.zsh", zshCompletion(commands));
        writeWholeFile(folder / "polewright-cli.fish", fishCompletion(commands));
        writeWholeFile(folder / "polewright-cli.bash", bashCompletion(commands));
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
    return 0;
}
