package elea.product.linear;

import java.util.Arrays;

/** An immutable sum of a constant and of variables with whole coefficients. */
public final class Sum {
    public static final Sum ZERO = new Sum(new int[0], new long[0], 0);

    // In ascending order of the variables, and without zeros.
    final int[] variables;
    final long[] coefficients;
    final long constant;

    private Sum(int[] variables, long[] coefficients, long constant) {
        this.variables = variables;
        this.coefficients = coefficients;
        this.constant = constant;
    }

    static Sum of(int variable) {
        return new Sum(new int[] {variable}, new long[] {1}, 0);
    }

    public Sum plus(long value) {
        return value == 0 ? this : new Sum(variables, coefficients, Math.addExact(constant, value));
    }

    public Sum plus(Sum other) {
        return plus(other, 1);
    }

    public Sum minus(Sum other) {
        return plus(other, -1);
    }

    private Sum plus(Sum other, int sign) {
        int[] names = new int[variables.length + other.variables.length];
        long[] factors = new long[names.length];
        int size = 0;
        for (int i = 0, j = 0; i < variables.length || j < other.variables.length; ) {
            int own = i < variables.length ? variables[i] : Integer.MAX_VALUE;
            int foreign = j < other.variables.length ? other.variables[j] : Integer.MAX_VALUE;
            names[size] = Math.min(own, foreign);
            factors[size] =
                    (own <= foreign ? coefficients[i++] : 0) + (foreign <= own ? sign * other.coefficients[j++] : 0);
            size += factors[size] == 0 ? 0 : 1;
        }
        return new Sum(
                Arrays.copyOf(names, size),
                Arrays.copyOf(factors, size),
                Math.addExact(constant, sign * other.constant));
    }
}
