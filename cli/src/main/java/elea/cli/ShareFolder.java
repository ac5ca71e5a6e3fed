package elea.cli;

import elea.cli.commands.Commands;
import elea.cli.help.Completions;
import elea.cli.help.HelpPage;
import elea.cli.help.ManPage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** Writes the man page and the shell completions from what the commands declare. The build runs it for the archive. */
public final class ShareFolder {
    private ShareFolder() {}

    /** Writes into the folder that its one argument names. */
    public static void main(String[] arguments) throws IOException {
        Path share = Path.of(arguments[0]);
        List<HelpPage> commands = Commands.helpPages();
        write(share.resolve("man/man1/elea.1"), ManPage.of(Commands.version(), Commands.HELP, commands));
        write(share.resolve("bash-completion/completions/elea"), Completions.bash(commands));
        write(share.resolve("zsh/site-functions/_elea"), Completions.zsh(commands));
        write(share.resolve("fish/vendor_completions.d/elea.fish"), Completions.fish(commands));
    }

    private static void write(Path file, String text) throws IOException {
        Files.createDirectories(Objects.requireNonNull(file.getParent()));
        Files.writeString(file, text);
    }
}
