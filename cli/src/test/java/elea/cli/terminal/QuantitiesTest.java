package elea.cli.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class QuantitiesTest {
    @Test
    void printsNumbers() {
        assertThat(Stream.of(0L, 999L, 1000L, 1234567L).map(Quantities::grouped))
                .containsExactly("0", "999", "1,000", "1,234,567");
        assertThat(Quantities.decimal(0.0449, 2)).isEqualTo("0.04");
    }
}
