package elea.cli.help;

import elea.cli.examples.Example;
import elea.cli.help.HelpPage.Argument;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The scripts with which shells complete commands, options, their words and file names. */
public final class Completions {
    private Completions() {}

    public static String bash(List<HelpPage> commands) {
        StringBuilder cases = new StringBuilder();
        commands.forEach(page -> {
            String name = page.name();
            List<String> options = new ArrayList<>();
            for (Argument argument : page.arguments()) {
                options.addAll(argument.names());
                if (!argument.names().isEmpty() && !argument.label().isEmpty()) {
                    String action = isFile(argument) ? "return" : "words='" + words(argument) + "'";
                    cases.append("        " + name + ":" + argument.names().get(0) + ":*) " + action + " ;;\n");
                }
            }
            cases.append("        " + name + ":*:-*) words='" + String.join(" ", options) + "' ;;\n");
        });
        return """
                # Completion of elea for bash. Where the function returns early, bash offers file names.
                _elea() {
                    local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD-1]} words
                    if [ "$current" = = ]; then
                        current=
                    elif [ "$previous" = = ]; then
                        previous=${COMP_WORDS[COMP_CWORD-2]}
                    fi
                    if [ "$COMP_CWORD" = 1 ]; then
                        words='%s --help --version'
                    else
                        case ${COMP_WORDS[1]}:$previous:$current in
                %s        example:example:*) words='%s' ;;
                        *) return ;;
                        esac
                    fi
                    compopt +o default 2>/dev/null
                    COMPREPLY=($(compgen -W "$words" -- "$current"))
                }
                complete -o default -F _elea elea
                """.formatted(names(commands), cases, examples());
    }

    public static String zsh(List<HelpPage> commands) {
        StringBuilder cases = new StringBuilder();
        commands.forEach(page -> {
            String name = page.name();
            cases.append("    " + name + ") _arguments");
            for (Argument argument : page.arguments()) {
                String words = words(argument);
                String value = argument.label().isEmpty()
                        ? ""
                        : ":" + argument.label() + ":"
                                + (isFile(argument) ? "_files" : words.isEmpty() ? " " : "(" + words + ")");
                String help = argument.help().replaceAll("[\\[\\]:]", "\\\\$0");
                for (String option : argument.names()) {
                    cases.append(" \\\n        "
                            + quoted("*" + option + (value.isEmpty() ? "" : "=") + "[" + help + "]" + value));
                }
            }
            cases.append(
                    name.equals("example")
                            ? " \\\n        '1:NAME:(" + examples() + ")' ;;\n"
                            : " \\\n        '*:FILE:_files' ;;\n");
        });
        return """
                #compdef elea
                if (( CURRENT == 2 )); then
                    compadd -- %s --help --version
                    return
                fi
                shift words
                (( CURRENT-- ))
                case $words[1] in
                %sesac
                """.formatted(names(commands), cases);
    }

    public static String fish(List<HelpPage> commands) {
        StringBuilder script = new StringBuilder("# Completion of elea for fish.\n");
        script.append("complete -c elea -n __fish_use_subcommand -f -a '" + names(commands) + "'\n");
        script.append("complete -c elea -n '__fish_seen_subcommand_from example' -f -a '" + examples() + "'\n");
        commands.forEach(page -> {
            String name = page.name();
            for (Argument argument : page.arguments()) {
                String value =
                        argument.label().isEmpty() ? "" : isFile(argument) ? " -r" : " -x -a '" + words(argument) + "'";
                for (String option : argument.names()) {
                    script.append("complete -c elea -n '__fish_seen_subcommand_from " + name + "' "
                            + (option.startsWith("--") ? "-l " + option.substring(2) : "-s " + option.substring(1))
                            + value + " -d " + quoted(argument.help()) + "\n");
                }
            }
        });
        return script.toString();
    }

    private static boolean isFile(Argument argument) {
        return argument.label().equals("FILE");
    }

    /** The values that an option takes, if they are few. A label in lower case is itself the only one. */
    private static String words(Argument argument) {
        return argument.label().matches("[a-z]+") ? argument.label() : String.join(" ", argument.words());
    }

    private static String names(List<HelpPage> commands) {
        return commands.stream().map(HelpPage::name).collect(Collectors.joining(" "));
    }

    private static String examples() {
        return Example.all().stream().map(Example::name).collect(Collectors.joining(" "));
    }

    private static String quoted(String text) {
        return "'" + text.replace("'", "'\\''") + "'";
    }
}
