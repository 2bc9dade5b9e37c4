#include "app/reference/reference.h"
#include "core/base/text.h"

namespace polewright {
namespace {

/// What a shell needs to know of a flag.
struct Flag {
    std::string name;
    std::string summary;
    bool hasValue = false;
    std::string words; ///< Values to offer, between spaces.
    bool takesFile = false;
};

bool isPlaceholder(std::string_view syntax)
{
    return syntax != toLowerAscii(syntax);
}

Flag flagOf(const Parameter& parameter)
{
    Flag flag{parameter.name, std::string(split(parameter.help, '\n').front()),
              parameter.kind != Parameter::Kind::Switch};
    std::vector<std::string> words;
    for (const auto& alternatives : {split(parameter.choices, ','), split(parameter.syntax, '|')}) {
        for (const std::string_view word : alternatives) {
            if (!word.empty() && !isPlaceholder(word))
                words.emplace_back(trim(word));
        }
    }
    flag.words = join(words, " ");
    // A file's placeholder says so, or has an ending as in EQ.json.
    for (const char* sign : {"FILE", "FOLDER", "INPUT", ".json", ".wav", ".csv", ".pdf", ".pwproj"})
        flag.takesFile = flag.takesFile || contains(parameter.syntax, sign);
    return flag;
}

std::vector<Flag> flagsOf(const Command& command)
{
    std::vector<Flag> flags{{"--help", "List the options"}};
    for (const Parameter& parameter : command.parameters) {
        if (parameter.isFlag())
            flags.push_back(flagOf(parameter));
    }
    return flags;
}

/// With a backslash before each of the special characters.
std::string escaped(std::string_view text, std::string_view special)
{
    std::string result;
    for (const char c : text) {
        if (special.find(c) != std::string_view::npos)
            result += '\\';
        result += c;
    }
    return result;
}

std::string quotedForZsh(std::string_view text)
{
    return '"' + escaped(text, "\"\\$`") + '"';
}

std::string quotedForFish(std::string_view text)
{
    return '\'' + escaped(text, "'\\") + '\'';
}

std::string zshArgument(const Flag& flag)
{
    std::string action = flag.words.empty() ? " " : '(' + flag.words + ')';
    if (flag.takesFile)
        action = flag.words.empty() ? "_files" : "_alternative 'names:name:" + action + "' files:file:_files";
    return quotedForZsh('*' + flag.name + '[' + escaped(flag.summary, "[]:") + ']' +
                        (flag.hasValue ? ":value:" + action : ""));
}

} // namespace

std::string bashCompletion(std::span<const Command> commands)
{
    std::string names;
    std::string values;
    std::string flags;
    for (const Command& command : commands) {
        names += command.name + ' ';
        flags += "    " + command.name + "\\ *) [[ $word != -* ]] || words='";
        for (const Flag& flag : flagsOf(command)) {
            flags += flag.name + ' ';
            if (!flag.words.empty())
                values += "    '" + command.name + ' ' + flag.name + "') words='" + flag.words + "' ;;\n";
        }
        flags += "' ;;\n";
    }
    return R"(# shellcheck shell=bash
# Where no word fits, bash completes a file's name.
_polewright_cli() {
    local word=$2 words=
    case ${COMP_WORDS[1]}\ $3 in
)" + values +
           flags + "    esac\n    ((COMP_CWORD > 1)) || words='" + names + R"(--help --version'
    mapfile -t COMPREPLY < <(compgen -W "$words" -- "$word")
}
complete -o default -F _polewright_cli polewright-cli
)";
}

std::string zshCompletion(std::span<const Command> commands)
{
    std::string script = "#compdef polewright-cli\nlocal -a names=(\n";
    for (const Command& command : commands)
        script += "    " + quotedForZsh(command.name + ':' + command.summary) + '\n';
    script += R"()
if ((CURRENT == 2)); then
    _describe command names
    return
fi
shift words
((CURRENT--))
case $words[1] in
)";
    for (const Command& command : commands) {
        script += command.name + ") _arguments \\\n";
        for (const Flag& flag : flagsOf(command))
            script += "    " + zshArgument(flag) + " \\\n";
        script += "    '*:file:_files' ;;\n";
    }
    return script + "esac\n";
}

std::string fishCompletion(std::span<const Command> commands)
{
    std::string script;
    for (const Command& command : commands) {
        script += "complete -c polewright-cli -n __fish_use_subcommand -f -a " + command.name + " -d " +
                  quotedForFish(command.summary) + '\n';
        for (const Flag& flag : flagsOf(command)) {
            script += "complete -c polewright-cli -n 'contains " + command.name +
                      " (commandline -opc)[2]' -l " + flag.name.substr(2);
            if (flag.hasValue)
                script += flag.takesFile ? " -r" : " -x";
            if (!flag.words.empty())
                script += " -a '" + flag.words + '\'';
            script += " -d " + quotedForFish(flag.summary) + '\n';
        }
    }
    return script;
}

} // namespace polewright
