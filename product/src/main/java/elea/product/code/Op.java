package elea.product.code;

/**
 * The instructions of the {@link Machine}. Operands follow an instruction in the code; what it pops is in brackets. A
 * {@code site} is the index of the syntax to blame for a fault.
 */
final class Op {
    /** value */
    static final int PUSH = 0;
    /** cell */
    static final int LOAD = 1;
    /** [cell] */
    static final int LOAD_AT = 2;
    /** low, high, stride, site [cell, index]: pushes the cell moved on by the index. */
    static final int INDEX = 3;
    /** site [cell, value] */
    static final int STORE = 4;
    /** operator, site [left, right] */
    static final int BINARY = 5;
    /** cell, set: pushes whether the cell's value is in the set. */
    static final int MEMBER = 6;
    /** target */
    static final int JUMP = 7;
    /** target [value] */
    static final int JUMP_IF_ZERO = 8;
    /** site, target: a jump back, which counts against the limit on loops. */
    static final int LOOP = 9;
    /** target */
    static final int CALL = 10;

    static final int RETURN = 11;
    /** first cell, count */
    static final int CLEAR = 12;
    /** site */
    static final int FAIL = 13;
    /** site [clock, clock, bound]: emits a clock constraint. */
    static final int COMPARE = 14;
    /** site [clock, source, offset] */
    static final int SET_CLOCK = 15;
    /** [value]: ends with false if the value is 0. */
    static final int REQUIRE = 16;
    /** cell, low, high: ends with false unless the cell's value is in the range. */
    static final int REQUIRE_RANGE = 17;
    /** site [clock, rate] */
    static final int RATE = 18;

    /** Ends with true. */
    static final int HALT = 19;

    private Op() {}
}
