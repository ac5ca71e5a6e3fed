package elea.frontend.network;

/** The binary operators, with Java's meaning. Division by 0 and a negative shift are run-time errors. */
public enum Operator {
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    REMAINDER,
    SHIFT_LEFT,
    SHIFT_RIGHT,
    BIT_AND,
    BIT_OR,
    BIT_XOR,
    MIN,
    MAX,
    EQUAL,
    NOT_EQUAL,
    LESS,
    AT_MOST,
    GREATER,
    AT_LEAST;

    /** Whether the operator has a result for this right operand. */
    public boolean accepts(int right) {
        return switch (this) {
            case DIVIDE, REMAINDER -> right != 0;
            case SHIFT_LEFT, SHIFT_RIGHT -> right >= 0;
            default -> true;
        };
    }

    /** The result, which may lie beyond 32 bits. Requires {@link #accepts}. */
    public long apply(int left, int right) {
        assert accepts(right);
        return switch (this) {
            case ADD -> (long) left + right;
            case SUBTRACT -> (long) left - right;
            case MULTIPLY -> (long) left * right;
            case DIVIDE -> (long) left / right;
            case REMAINDER -> left % right;
            case SHIFT_LEFT -> (long) left << Math.min(right, 32);
            case SHIFT_RIGHT -> left >> Math.min(right, 31);
            case BIT_AND -> left & right;
            case BIT_OR -> left | right;
            case BIT_XOR -> left ^ right;
            case MIN -> Math.min(left, right);
            case MAX -> Math.max(left, right);
            case EQUAL -> left == right ? 1 : 0;
            case NOT_EQUAL -> left != right ? 1 : 0;
            case LESS -> left < right ? 1 : 0;
            case AT_MOST -> left <= right ? 1 : 0;
            case GREATER -> left > right ? 1 : 0;
            case AT_LEAST -> left >= right ? 1 : 0;
        };
    }
}
