package elea.cli.parse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ValuesTest {
    @ParameterizedTest
    @CsvSource({"90s,90000", "90,90000", "250ms,250", "1.5m,90000", "2H,7200000", ".5s,500"})
    void readsTimes(String text, long millis) {
        assertThat(Values.duration("--time-limit", text)).isEqualTo(Duration.ofMillis(millis));
    }

    @ParameterizedTest
    @CsvSource({"4g,4294967296", "512MB,536870912", "1.5k,1536", "2GiB,2147483648", "1000,1000"})
    void readsSizes(String text, long bytes) {
        assertThat(Values.size("--memory-limit", text)).isEqualTo(bytes);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "s", "0", "-1s", "1e3", "1.2.3s", "5 days", "4g"})
    void refusesWhatIsNoTime(String text) {
        assertThatThrownBy(() -> Values.duration("--time-limit", text))
                .hasMessage("--time-limit does not take `" + text + "`");
    }

    @Test
    void aHugeLimitDoesNotWrap() {
        assertThat(Values.duration("--time-limit", "9".repeat(40) + "h").toDays())
                .isGreaterThan(10_000);
    }
}
