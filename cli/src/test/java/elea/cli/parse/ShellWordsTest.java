package elea.cli.parse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class ShellWordsTest {
    @Test
    void followsTheShellsQuoting() {
        assertThat(ShellWords.split(" a\t'b \"c' \"d \\\"e\\n\" f\\ g '' h'i'j#k # comment"))
                .containsExactly("a", "b \"c", "d \"e\\n", "f g", "", "hij#k");
    }

    @Test
    void refusesAnOpenQuote() {
        assertThatThrownBy(() -> ShellWords.split("check 'a b")).hasMessageContaining("never closed");
    }

    @net.jqwik.api.Property(seed = "1", tries = 300)
    void undoesQuoting(@ForAll @Size(max = 5) List<String> words) {
        String line = words.stream()
                .map(word -> "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" "));
        assertThat(ShellWords.split(line)).isEqualTo(words);
    }
}
