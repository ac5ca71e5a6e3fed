package elea.engine.result;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;

class RationalTest {
    @Property(seed = "1")
    void isInLowestTerms(@ForAll long numerator, @ForAll @LongRange(min = 1) long denominator) {
        long divisor = BigInteger.valueOf(numerator)
                .gcd(BigInteger.valueOf(denominator))
                .longValueExact();
        Rational value = new Rational(numerator, denominator);
        assertThat(value.numerator()).isEqualTo(numerator / divisor);
        assertThat(value.denominator()).isEqualTo(denominator / divisor);
    }
}
